//! Sets. One that fits a word is a scalar, and a larger one is an array of words. Bits that stand for no member are zero.

use m3_frontend::hir::{BinaryOp, ExprId};
use m3_frontend::types::TypeId;

use super::place::{Place, Position};
use super::{Code, Operand};
use crate::ir::{IntOp, IntTest, Value};
use crate::representation::Representation;

impl<'ll> Code<'_, 'll> {
    pub(super) fn construct_set(&mut self, ty: TypeId, members: &[(ExprId, Option<ExprId>)]) -> Operand<'ll> {
        let bit_of = |code: &mut Self, member| {
            let member = code.scalar(member);
            code.member_bit(member, ty)
        };
        if self.types.computed_type(ty).is_some() {
            let mut set = self.ir.word(0);
            for &(first, last) in members {
                let (first, last) = (bit_of(self, first), last.map(|last| bit_of(self, last)));
                let ir = &self.ir;
                let bits = match last {
                    None => self.bit_in_word(first),
                    Some(last) => {
                        ir.select(ir.test(IntTest::SLE, first, last), self.bits_in_word(first, last), ir.word(0))
                    }
                };
                set = ir.or(set, bits);
            }
            return set.into();
        }
        let set = self.temporary(ty, "set");
        self.zero(&set);
        for &(first, last) in members {
            match (bit_of(self, first), last.map(|last| bit_of(self, last))) {
                (bit, None) => self.include_bits(&set, self.word_index(bit), self.bit_in_word(bit)),
                (first, Some(last)) => {
                    self.when(self.ir.test(IntTest::SLE, first, last), |code| code.include_range(&set, first, last))
                }
            }
        }
        Operand::Memory(set)
    }

    /// Sets the bits from `first` to `last`, which are in that order.
    pub(super) fn include_range(&mut self, set: &Place<'ll>, first: Value<'ll>, last: Value<'ll>) {
        let (first_word, last_word) = (self.word_index(first), self.word_index(last));
        self.for_each(self.ir.op_by(IntOp::Add, self.ir.subtract(last_word, first_word), 1), |code, step| {
            let (ir, index) = (&code.ir, code.ir.add(first_word, step));
            let from = ir.select(ir.equal(index, first_word), first, ir.word(0));
            let to = ir.select(ir.equal(index, last_word), last, ir.word(-1));
            code.include_bits(set, index, code.bits_in_word(from, to));
        });
    }

    pub(super) fn combine_sets(&mut self, op: BinaryOp, a: ExprId, b: ExprId) -> Operand<'ll> {
        let combine = |code: &Self, a, b| match op {
            BinaryOp::Add => code.ir.or(a, b),
            BinaryOp::Subtract => code.ir.and(a, code.ir.not(b)),
            BinaryOp::Multiply => code.ir.and(a, b),
            _ => code.ir.op(IntOp::Xor, a, b),
        };
        match self.pair(a, b) {
            (Operand::Memory(a), Operand::Memory(b)) => {
                let (a, b) = (self.whole(a), self.whole(b));
                let result = self.temporary(self.types.unpacked(a.ty), "set");
                self.for_each(self.word_count(&a), |code, index| {
                    let [a, b] = [&a, &b].map(|set| code.load(&code.set_word(set, index)));
                    code.store(&code.set_word(&result, index), combine(code, a, b));
                });
                Operand::Memory(result)
            }
            (a, b) => combine(self, a.into_scalar(), b.into_scalar()).into(),
        }
    }

    /// Whether `a` has a member that `b` lacks, and the other way round.
    pub(super) fn set_differences(&mut self, a: Operand<'ll>, b: Operand<'ll>) -> [Value<'ll>; 2] {
        let differences = |code: &Self, a, b| [code.ir.and(a, code.ir.not(b)), code.ir.and(b, code.ir.not(a))];
        let bits = match (a, b) {
            (Operand::Memory(a), Operand::Memory(b)) => {
                let (a, b, totals) =
                    (self.whole(a), self.whole(b), [(); 2].map(|()| self.ir.slot(self.ir.word_type(), "")));
                totals.iter().for_each(|&total| self.ir.set(total, self.ir.word(0)));
                self.for_each(self.word_count(&a), |code, index| {
                    let [a, b] = [&a, &b].map(|set| code.load(&code.set_word(set, index)));
                    for (total, bits) in totals.into_iter().zip(differences(code, a, b)) {
                        code.ir.set(total, code.ir.or(code.ir.get(total), bits));
                    }
                });
                totals.map(|total| self.ir.get(total))
            }
            (a, b) => differences(self, a.into_scalar(), b.into_scalar()),
        };
        bits.map(|bits| self.ir.test_by(IntTest::NE, bits, 0))
    }

    pub(super) fn is_member(&mut self, element: ExprId, set: ExprId) -> Value<'ll> {
        let ty = self.body().exprs[set].ty;
        let (member, set, range) = (self.scalar(element), self.value(set), self.types.set_range(ty));
        if range.is_empty() {
            return self.ir.flag(false);
        }
        let is_possible = if range.includes(self.bounds(element)) {
            self.ir.flag(true)
        } else {
            self.ir.is_between(member, range.first, range.last)
        };
        let bit = self.member_bit(member, ty);
        let word = match set {
            Operand::Scalar(word) => word,
            Operand::Memory(set) => {
                let set = self.whole(set);
                self.load(&self.set_word(&set, self.word_index(self.ir.select(is_possible, bit, self.ir.word(0)))))
            }
        };
        self.ir.and(is_possible, self.ir.test_by(IntTest::NE, self.ir.and(word, self.bit_in_word(bit)), 0))
    }

    fn member_bit(&self, member: Value<'ll>, set: TypeId) -> Value<'ll> {
        self.ir.resize(self.ir.op_by(IntOp::Subtract, member, self.types.set_range(set).first), self.ir.word_type())
    }

    fn word_index(&self, bit: Value<'ll>) -> Value<'ll> {
        self.ir.op_by(IntOp::ShiftRight, bit, bit.bits().ilog2().into())
    }

    fn within_word(&self, bit: Value<'ll>) -> Value<'ll> {
        self.ir.op_by(IntOp::And, bit, i64::from(bit.bits()) - 1)
    }

    fn bit_in_word(&self, bit: Value<'ll>) -> Value<'ll> {
        self.ir.op(IntOp::ShiftLeft, self.ir.word(1), self.within_word(bit))
    }

    fn bits_in_word(&self, first: Value<'ll>, last: Value<'ll>) -> Value<'ll> {
        let (ir, all) = (&self.ir, self.ir.word(-1));
        ir.and(
            ir.op(IntOp::ShiftLeft, all, self.within_word(first)),
            ir.op(IntOp::ShiftRight, all, self.within_word(ir.not(last))),
        )
    }

    fn include_bits(&self, set: &Place<'ll>, index: Value<'ll>, bits: Value<'ll>) {
        let word = self.set_word(set, index);
        self.store(&word, self.ir.or(self.load(&word), bits));
    }

    fn word_count(&self, set: &Place<'ll>) -> Value<'ll> {
        self.ir.word(self.types.least_bits(set.ty).div_ceil(self.object.word_bytes() * 8) as i64)
    }

    fn set_word(&self, set: &Place<'ll>, index: Value<'ll>) -> Place<'ll> {
        let first = self.part(set, TypeId::INTEGER, 0, Position::Element);
        self.advance(&first, index, first.bits)
    }
}
