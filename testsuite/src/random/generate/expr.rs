//! Choosing expressions. Most are built to pass their checks, and a few are left to chance.

use super::{Feature, Generator};
use crate::random::operators::Operator::{self, Builtin, Symbol, Word};
use crate::random::tree::{Expr, ExprKind, Place};
use crate::random::types::{Base, Range, Type};

const RISK_ONE_IN: u32 = 30;
const RELATIONS: [&str; 6] = ["=", "#", "<", "<=", ">", ">="];

pub fn literal(base: Base, number: i128) -> Expr {
    Expr { ty: base.ty(), kind: ExprKind::Literal(number) }
}

pub fn load(place: Place) -> Expr {
    Expr { ty: place.ty.clone(), kind: ExprKind::Load(place) }
}

pub fn nil(ty: Type) -> Expr {
    Expr { ty, kind: ExprKind::Nil }
}

pub fn convert(operand: Expr, to: Range) -> Expr {
    Expr { ty: Type::Ordinal(to), kind: ExprKind::Convert(Box::new(operand)) }
}

pub fn apply(ty: Type, operator: Operator, operands: impl Into<Vec<Expr>>) -> Expr {
    Expr { ty, kind: ExprKind::Apply(operator, operands.into()) }
}

impl Generator {
    pub(super) fn constant(&mut self, ty: &Type) -> Expr {
        self.constructor(ty, |generator, ty| generator.constant(ty))
    }

    /// Like a constant, but with new referents in place of NIL. It cannot fail.
    pub(super) fn fresh_value(&mut self, ty: &Type) -> Expr {
        match ty {
            Type::Object(class) => self.allocation(*class, 0),
            Type::Ref { .. } => Expr { ty: ty.clone(), kind: ExprKind::NewReferent },
            _ => self.constructor(ty, |generator, ty| generator.fresh_value(ty)),
        }
    }

    /// An expression whose type is assignable to `ty`.
    pub(super) fn expr(&mut self, ty: &Type, depth: u32) -> Expr {
        let depth = self.spend(depth);
        let inner = depth.saturating_sub(1);
        match ty {
            _ if depth > 0 && self.has(Feature::Functions) && self.one_in(16) => self.function_call(ty),
            Type::Ordinal(range) => self.ordinal(*range, depth),
            Type::Text | Type::Object(_) | Type::Ref { .. } if self.one_in(RISK_ONE_IN) => nil(ty.clone()),
            Type::Real => self.real(depth),
            Type::Text => self.text(depth),
            Type::Object(class) if self.one_in(RISK_ONE_IN) => self.wider_object(*class, inner),
            Type::Object(class) => self.object(*class, depth),
            Type::Set(_) if depth > 0 && self.rng.bool() => {
                let operator = Symbol(self.pick(&["+", "-", "*", "/"]));
                apply(ty.clone(), operator, [self.expr(ty, inner), self.expr(ty, inner)])
            }
            Type::Array(..)
                if self.one_in(3)
                    && let Some(slice) = self.same_shape(ty, false) =>
            {
                load(slice)
            }
            _ => match self.place(false, depth, |found, _| found == ty) {
                Some(place) if !self.one_in(3) => load(place),
                _ if matches!(ty, Type::Ref { .. }) => self.fresh_value(ty),
                _ => self.constructor(ty, |generator, ty| generator.expr(ty, inner)),
            },
        }
    }

    fn constructor(&mut self, ty: &Type, part: impl Fn(&mut Self, &Type) -> Expr) -> Expr {
        let kind = match ty {
            Type::Ordinal(range) => return literal(range.base, self.number_in(*range)),
            Type::Real => return self.real_literal(),
            Type::Text => return self.text_literal(),
            Type::Object(_) | Type::Ref { .. } => ExprKind::Nil,
            Type::Set(range) => ExprKind::Set(self.up_to(3, |generator| {
                // The definition leaves open whether the ends of an empty range are checked, so VAL checks them first.
                let element = Type::Ordinal(*range);
                let first = part(generator, &element);
                if generator.rng.bool() {
                    (first, None)
                } else {
                    (convert(first, *range), Some(convert(part(generator, &element), *range)))
                }
            })),
            Type::Array(..) | Type::Record(_) => {
                let all = ty.component_count();
                // The definition leaves open whether a repeated NEW makes one object or several.
                let count = if matches!(ty, Type::Array(..)) && !ty.needs_allocation() {
                    self.rng.usize(1..=all.min(4))
                } else {
                    all
                };
                ExprKind::Aggregate((0..count).map(|position| part(self, &ty.component(position).ty)).collect())
            }
        };
        Expr { ty: ty.clone(), kind }
    }

    /// An expression whose type is assignable to `range`, and whose value is seldom outside it.
    pub(super) fn ordinal(&mut self, range: Range, depth: u32) -> Expr {
        if range == range.base.whole() || self.one_in(RISK_ONE_IN) {
            let free = self.of_base(range.base, depth);
            return if free.ty.range().overlaps(range) { free } else { convert(free, range) };
        }
        self.within(range, depth)
    }

    /// An expression whose value is certain to be in `range`, if it has one.
    pub(super) fn within(&mut self, range: Range, depth: u32) -> Expr {
        let base = range.base;
        let is_narrower = |ty: &Type, _| matches!(ty, Type::Ordinal(found) if range.includes(*found));
        match self.rng.u32(..if depth == 0 { 1 } else { 5 }) {
            1 | 2 if let Some(place) = self.place(false, depth - 1, is_narrower) => load(place),
            3 | 4 if range.count() < 1 << 30 => {
                let counting = if base == Base::Longint { base } else { self.integer };
                let operands = [self.of_base(counting, depth - 1), literal(counting, range.count())];
                let offset = apply(counting.ty(), Symbol("MOD"), operands);
                let sum = apply(counting.ty(), Symbol("+"), [offset, literal(counting, range.first)]);
                if base.is_integer() { sum } else { convert(sum, range) }
            }
            3 | 4 => {
                let raised =
                    apply(base.ty(), Builtin("MAX"), [self.of_base(base, depth - 1), literal(base, range.first)]);
                apply(base.ty(), Builtin("MIN"), [literal(base, range.last), raised])
            }
            _ => literal(base, self.number_in(range)),
        }
    }

    /// An expression of `base` or any subrange of it.
    pub(super) fn of_base(&mut self, base: Base, depth: u32) -> Expr {
        let depth = self.spend(depth);
        if depth == 0 || self.one_in(5) {
            let has_base = |ty: &Type, _| matches!(ty, Type::Ordinal(found) if found.base == base);
            let place = if self.one_in(4) { None } else { self.place(false, depth, has_base) };
            return place.map_or_else(|| literal(base, self.number_in(base.whole())), load);
        }
        let inner = depth - 1;
        match self.rng.u32(..10) {
            0 => {
                let operator = Builtin(self.pick(&["MAX", "MIN"]));
                apply(base.ty(), operator, [self.of_base(base, inner), self.of_base(base, inner)])
            }
            1 if base.is_integer() => self.conversion(base, inner),
            2 if base == self.integer && self.has(Feature::Texts) => {
                let text = self.text(inner);
                self.length(text)
            }
            3 if base.is_integer() && self.has(Feature::Reals) => self.rounded(base, inner),
            2 | 3 if base == Base::Char && self.has(Feature::Texts) => self.any_character_of_text(inner),
            2 if base == Base::Boolean && self.has(Feature::Texts) => self.text_comparison(inner),
            3 | 4 if base == Base::Boolean && self.has(Feature::Objects) => self.object_test(inner),
            _ if base.is_integer() => self.arithmetic(base, inner),
            _ if base == Base::Boolean => self.condition(inner),
            _ => self.conversion(base, inner),
        }
    }

    fn conversion(&mut self, to: Base, depth: u32) -> Expr {
        let (from, target) = (self.base().whole(), to.whole());
        let common = from.base.range(from.first.max(target.first), from.last.min(target.last));
        convert(self.ordinal(common, depth), target)
    }

    fn arithmetic(&mut self, base: Base, depth: u32) -> Expr {
        let (integer, size) = (self.integer, i128::from(base.bits()));
        let mut operands = vec![self.of_base(base, depth)];
        let operator = match self.rng.u32(..12) {
            0 => self.pick(&[Symbol("-"), Builtin("ABS"), Word("Not")]),
            1..=3 => {
                let divisor = self.of_base(base, depth);
                let odd = |divisor| apply(base.ty(), Word("Or"), [divisor, literal(base, 1)]);
                operands.push(if self.one_in(3) { divisor } else { odd(divisor) });
                self.pick(&[Symbol("DIV"), Symbol("MOD"), Symbol("DIV"), Symbol("MOD"), Word("Divide"), Word("Mod")])
            }
            4 => {
                operands.push(self.ordinal(integer.range(-size - 2, size + 2), depth));
                Word(self.pick(&["Shift", "Rotate"]))
            }
            5 => {
                let inserted = self.rng.bool().then(|| self.of_base(base, depth));
                let name = if inserted.is_some() { "Insert" } else { "Extract" };
                let split = self.number_in(integer.range(0, size));
                operands.extend(inserted);
                operands.extend([split, size - split].map(|most| self.ordinal(integer.range(0, most), depth)));
                Word(name)
            }
            _ => {
                operands.push(self.of_base(base, depth));
                self.pick(&[Symbol("+"), Symbol("+"), Symbol("-"), Symbol("-"), Symbol("*"), Word("And"), Word("Xor")])
            }
        };
        apply(base.ty(), operator, operands)
    }

    fn condition(&mut self, depth: u32) -> Expr {
        let (operator, operands) = match (self.rng.u32(..9), self.pick(&self.types.clone())) {
            (0, _) => (Symbol("NOT"), vec![self.of_base(Base::Boolean, depth)]),
            (1, _) => (
                Symbol(self.pick(&["AND", "OR"])),
                self.several(2, |generator| generator.of_base(Base::Boolean, depth)),
            ),
            (2, _) => {
                let base = self.pick(&[self.integer, Base::Longint]);
                (Word(self.pick(&["LT", "GE"])), self.several(2, |generator| generator.of_base(base, depth)))
            }
            (3 | 4, set @ Type::Set(range)) => {
                let whole = range.base.whole();
                let around = range.base.range(whole.first.max(range.first - 9), whole.last.min(range.last + 9));
                (Symbol("IN"), vec![convert(self.ordinal(around, depth), whole), self.expr(&set, depth)])
            }
            (3..=5, ty) if !ty.holds(|part| *part == Type::Text) => {
                let relations = if matches!(ty, Type::Set(_)) { &RELATIONS[..] } else { &RELATIONS[..2] };
                (Symbol(self.pick(relations)), self.several(2, |generator| generator.expr(&ty, depth)))
            }
            (6, _) if self.has(Feature::Reals) => {
                (Symbol(self.pick(&RELATIONS)), self.several(2, |generator| generator.real(depth)))
            }
            _ => {
                let base = self.base();
                let left = self.of_base(base, depth);
                let right = self.ordinal(left.ty.range(), depth);
                (Symbol(self.pick(&RELATIONS)), vec![left, right])
            }
        };
        apply(Base::Boolean.ty(), operator, operands)
    }
}
