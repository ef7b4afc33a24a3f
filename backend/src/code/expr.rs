//! Expressions: the dispatch, and those too small for a file of their own.

use m3_frontend::deep;
use m3_frontend::hir::{Const, ExprId, ExprKind, Fault, PlaceId, Range, UnaryOp};
use m3_frontend::source::Span;
use m3_frontend::types::{TypeId, TypeKind};

use super::place::Place;
use super::{Code, Operand};
use crate::ir::{Block, IntTest, Type, Value};
use crate::representation::Representation;
use crate::runtime::Hook;

impl<'ll> Code<'_, 'll> {
    /// An aggregate may be the very variable that `id` names, and change with it.
    pub(super) fn value(&mut self, id: ExprId) -> Operand<'ll> {
        let expr = &self.body().exprs[id];
        let (ty, at) = (expr.ty, expr.span);
        deep(|| match expr.kind {
            ExprKind::Const(ref value) => self.constant(ty, value),
            ExprKind::Load(place) => {
                let place = self.place(place);
                self.read(place)
            }
            ExprKind::Call(ref call) => self.call(call, at).expect("a call in an expression has a result"),
            ExprKind::Closure(proc) => self.closure(proc).into(),
            ExprKind::Ordinal { value, check } => self.ordinal(value, ty, check, at).into(),
            ExprKind::Narrow(reference) => self.narrow(reference, ty, at).into(),
            ExprKind::TopLevel(procedure) => self.top_level(procedure, at).into(),
            ExprKind::Loophole(value) => self.loophole(value, ty),
            ExprKind::Unary(UnaryOp::Negate, operand) => self.negate(operand, at).into(),
            ExprKind::Unary(UnaryOp::Abs, operand) => self.abs(operand, at).into(),
            ExprKind::Binary(op, a, b) if matches!(self.types.base_kind(ty), TypeKind::Set { .. }) => {
                self.combine_sets(op, a, b)
            }
            ExprKind::Binary(op, a, b) => self.binary(op, a, b, at).into(),
            ExprKind::Unary(UnaryOp::Not, _)
            | ExprKind::Compare(..)
            | ExprKind::And(..)
            | ExprKind::Or(..)
            | ExprKind::In { .. }
            | ExprKind::IsType(..) => {
                let condition = self.condition(id);
                self.ir.resize(condition, self.ir.word_type()).into()
            }
            ExprKind::Concat(ref parts) => self.concat(parts, at).into(),
            ExprKind::Word(op, ref operands) => self.word(op, operands, at).into(),
            ExprKind::Float(number) => {
                let number = self.scalar(number);
                self.ir.to_float(number, self.computed_type(ty)).into()
            }
            ExprKind::Round(rounding, number) => self.round(rounding, number, ty, at).into(),
            ExprKind::Set(ref members) => self.construct_set(ty, members),
            ExprKind::Array(ref items) => Operand::Memory(self.construct_array(ty, items, at)),
            ExprKind::Record(ref fields) => Operand::Memory(self.construct_record(ty, fields)),
            ExprKind::New(ref new) => self.new_referent(ty, new, at).into(),
            ExprKind::Length(array) => self.ask_place(array, Self::length),
            ExprKind::Size { array, unit_bits } => {
                self.ask_place(array, |code, array| code.size(array, unit_bits.into()))
            }
            ExprKind::Address(place) => self.ask_place(place, Self::first_byte),
            ExprKind::TypecodeOfValue(reference) => self.typecode_of_value(reference).into(),
            ExprKind::TypecodeOfType(ty) => self.descriptor_field(self.object.descriptor(ty), "typecode").into(),
            ExprKind::Error => panic!("a program with errors is not compiled"),
        })
    }

    pub(super) fn scalar(&mut self, expr: ExprId) -> Value<'ll> {
        self.value(expr).into_scalar()
    }

    /// The value, copied if it could change.
    pub(super) fn stable(&mut self, expr: ExprId) -> Operand<'ll> {
        self.value_before(expr, |_| true)
    }

    /// The value, copied if it could change and something `will_change` variables before it is used.
    pub(super) fn value_before(&mut self, expr: ExprId, will_change: impl FnOnce(&Self) -> bool) -> Operand<'ll> {
        match self.value(expr) {
            Operand::Memory(place) if self.is_shared(expr) && will_change(self) => {
                Operand::Memory(self.snapshot(&place))
            }
            value => value,
        }
    }

    /// Each value as it was when its turn came.
    pub(super) fn values(&mut self, exprs: &[ExprId]) -> Vec<Operand<'ll>> {
        let value = |(position, &expr): (usize, _)| {
            self.value_before(expr, |code| exprs[position + 1..].iter().any(|&later| code.has_effects(later)))
        };
        exprs.iter().enumerate().map(value).collect()
    }

    pub(super) fn pair(&mut self, a: ExprId, b: ExprId) -> (Operand<'ll>, Operand<'ll>) {
        (self.value_before(a, |code| code.has_effects(b)), self.value(b))
    }

    /// A BOOLEAN, as one bit.
    pub(super) fn condition(&mut self, id: ExprId) -> Value<'ll> {
        deep(|| match self.body().exprs[id].kind {
            ExprKind::Unary(UnaryOp::Not, operand) => {
                let operand = self.condition(operand);
                self.ir.not(operand)
            }
            ExprKind::Compare(comparison, a, b) => self.compare(comparison, a, b),
            ExprKind::And(a, b) => self.short_circuit(a, b, false),
            ExprKind::Or(a, b) => self.short_circuit(a, b, true),
            ExprKind::In { element, set } => self.is_member(element, set),
            ExprKind::IsType(reference, ty) => self.is_type(reference, ty),
            _ => {
                let value = self.scalar(id);
                self.ir.test_by(IntTest::NE, value, 0)
            }
        })
    }

    pub(super) fn branch(&mut self, condition: ExprId, yes: Block<'ll>, no: Block<'ll>) {
        deep(|| match self.body().exprs[condition].kind {
            ExprKind::Const(Const::Ordinal(value)) => self.ir.jump(if value != 0 { yes } else { no }),
            ExprKind::Unary(UnaryOp::Not, operand) => self.branch(operand, no, yes),
            ref both @ (ExprKind::And(a, b) | ExprKind::Or(a, b)) => {
                let second = self.ir.block("second");
                if matches!(both, ExprKind::And(..)) {
                    self.branch(a, second, no)
                } else {
                    self.branch(a, yes, second)
                }
                self.ir.start(second);
                self.branch(b, yes, no);
            }
            _ => {
                let condition = self.condition(condition);
                self.ir.branch(condition, yes, no);
            }
        });
    }

    /// `b`, unless `a` is `decisive`.
    fn short_circuit(&mut self, a: ExprId, b: ExprId, decisive: bool) -> Value<'ll> {
        let (result, second, done) = (self.ir.slot(Type::FLAG, ""), self.ir.block("second"), self.ir.block("done"));
        self.ir.set(result, self.ir.flag(decisive));
        if decisive {
            self.branch(a, done, second)
        } else {
            self.branch(a, second, done)
        }
        self.ir.start(second);
        let b = self.condition(b);
        self.ir.set(result, b);
        self.ir.start(done);
        self.ir.get(result)
    }

    fn ask_place(&mut self, place: PlaceId, ask: impl FnOnce(&Self, &Place<'ll>) -> Value<'ll>) -> Operand<'ll> {
        let place = self.place(place);
        ask(self, &place).into()
    }

    fn ordinal(&mut self, operand: ExprId, ty: TypeId, check: Option<Range>, at: Span) -> Value<'ll> {
        let (value, computed) = (self.scalar(operand), self.computed_type(ty));
        let widest = if computed == Type::INT64 { self.ir.resize_signed(value, computed) } else { value };
        if let Some(range) = check.filter(|range| !range.includes(self.bounds(operand))) {
            self.check_range(widest, range, Fault::Range, at);
        }
        self.ir.resize_signed(widest, computed)
    }

    fn loophole(&mut self, operand: ExprId, ty: TypeId) -> Operand<'ll> {
        let source = self.body().exprs[operand].ty;
        match (self.value(operand), self.types.stored_type(ty)) {
            (Operand::Scalar(value), Some(stored)) if value.ty() == stored => self.computed(value, ty).into(),
            (Operand::Scalar(value), Some(stored)) => {
                let bits = self.ir.resize_signed(self.ir.to_bits(value), Type::INT64);
                self.computed(self.ir.with_bits(bits, stored), ty).into()
            }
            // A set is a scalar to the language, whatever its size.
            (value, _) => {
                let place = self.in_memory(source, value);
                let copy = self.snapshot(&place);
                self.read(Place { ty, ..copy })
            }
        }
    }

    fn concat(&mut self, parts: &[ExprId], at: Span) -> Value<'ll> {
        let location = self.location(at);
        if parts.len() == 2 {
            let parts = self.values(parts);
            return self.ask_hook(Hook::Concat, parts, location);
        }
        let texts = self.program.signature(self.object.hook_procedure(Hook::ConcatMany)).formals[0].field.ty;
        let array = self.construct_array(texts, parts, at);
        self.ask_hook(Hook::ConcatMany, vec![Operand::Memory(array)], location)
    }
}
