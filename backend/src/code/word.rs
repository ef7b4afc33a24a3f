//! The operations of Word and Long.

use m3_frontend::hir::{ExprId, Fault, WordOp};
use m3_frontend::source::Span;

use super::Code;
use crate::ir::{IntOp, IntTest, Value};

impl<'ll> Code<'_, 'll> {
    pub(super) fn word(&mut self, op: WordOp, operands: &[ExprId], at: Span) -> Value<'ll> {
        let operands: Vec<_> = operands.iter().map(|&operand| self.scalar(operand)).collect();
        let x = operands[0];
        let operands: Vec<_> = operands.into_iter().map(|operand| self.ir.resize_signed(operand, x.ty())).collect();
        match (op, &operands[1..]) {
            (WordOp::Divide | WordOp::Mod, &[y]) => {
                self.trap_unless(self.ir.test_by(IntTest::NE, y, 0), Fault::DivideByZero, at)
            }
            (WordOp::Extract | WordOp::Insert, &[.., position, count]) => {
                let fits = self.ir.test_by(IntTest::ULE, self.ir.add(position, count), x.bits().into());
                self.trap_unless(fits, Fault::Range, at);
            }
            _ => {}
        }

        let ir = &self.ir;
        let with = |op| ir.op(op, x, operands[1]);
        let test = |test| ir.resize(ir.test(test, x, operands[1]), ir.word_type());
        let negated = |count| ir.subtract(ir.like(x, 0), count);
        let low_bits = |count| ir.not(self.shift(IntOp::ShiftLeft, ir.like(x, -1), count));
        match op {
            WordOp::Plus => with(IntOp::Add),
            WordOp::Times => with(IntOp::Multiply),
            WordOp::Minus => with(IntOp::Subtract),
            WordOp::Divide => with(IntOp::UnsignedDivide),
            WordOp::Mod => with(IntOp::UnsignedRemainder),
            WordOp::LT => test(IntTest::ULT),
            WordOp::LE => test(IntTest::ULE),
            WordOp::GT => test(IntTest::UGT),
            WordOp::GE => test(IntTest::UGE),
            WordOp::And => with(IntOp::And),
            WordOp::Or => with(IntOp::Or),
            WordOp::Xor => with(IntOp::Xor),
            WordOp::Not => ir.not(x),
            WordOp::Shift => {
                let (left, right) = (
                    self.shift(IntOp::ShiftLeft, x, operands[1]),
                    self.shift(IntOp::ShiftRight, x, negated(operands[1])),
                );
                ir.select(ir.test_by(IntTest::SGE, operands[1], 0), left, right)
            }
            WordOp::LeftShift => self.shift(IntOp::ShiftLeft, x, operands[1]),
            WordOp::RightShift => self.shift(IntOp::ShiftRight, x, operands[1]),
            WordOp::Rotate | WordOp::LeftRotate => ir.rotate_left(x, operands[1]),
            WordOp::RightRotate => ir.rotate_left(x, negated(operands[1])),
            WordOp::Extract => ir.and(self.shift(IntOp::ShiftRight, x, operands[1]), low_bits(operands[2])),
            WordOp::Insert => {
                let [field, mask] =
                    [operands[1], low_bits(operands[3])].map(|bits| self.shift(IntOp::ShiftLeft, bits, operands[2]));
                ir.or(ir.and(x, ir.not(mask)), ir.and(field, mask))
            }
        }
    }

    /// Zero if `count`, taken as unsigned, is the width or more.
    fn shift(&self, op: IntOp, x: Value<'ll>, count: Value<'ll>) -> Value<'ll> {
        let (ir, width) = (&self.ir, i64::from(x.bits()));
        match count.constant() {
            Some(count) if (0..width).contains(&count) => ir.op_by(op, x, count),
            Some(_) => ir.like(x, 0),
            None => ir.select(ir.test_by(IntTest::ULT, count, width), ir.op(op, x, count), ir.like(x, 0)),
        }
    }
}
