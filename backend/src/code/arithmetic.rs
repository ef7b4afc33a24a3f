//! Arithmetic on integers, floats and addresses.

use std::cell::LazyCell;

use m3_frontend::hir::{BinaryOp, ExprId, Fault, Range, Rounding};
use m3_frontend::source::Span;
use m3_frontend::types::TypeId;

use super::Code;
use crate::ir::{FloatOp, FloatTest, IntOp, IntTest, Type, Value};

impl<'ll> Code<'_, 'll> {
    pub(super) fn binary(&mut self, op: BinaryOp, left: ExprId, right: ExprId, at: Span) -> Value<'ll> {
        let (a, b) = (self.scalar(left), self.scalar(right));
        match (op, a.ty(), b.ty()) {
            (_, Type::Float | Type::Double, _) => self.float_binary(op, a, b),
            (_, Type::Pointer, Type::Pointer) => self.ir.subtract(self.ir.to_bits(a), self.ir.to_bits(b)),
            (BinaryOp::Subtract, Type::Pointer, _) => {
                self.ir.wrapping_offset(a, self.ir.subtract(self.ir.like(b, 0), b))
            }
            (_, Type::Pointer, _) => self.ir.wrapping_offset(a, b),
            (_, _, Type::Pointer) => self.ir.wrapping_offset(b, a),
            (BinaryOp::Add, ..) => self.integer(IntOp::Add, a, b, at),
            (BinaryOp::Subtract, ..) => self.integer(IntOp::Subtract, a, b, at),
            (BinaryOp::Multiply, ..) => self.integer(IntOp::Multiply, a, b, at),
            (BinaryOp::Min, ..) => self.ir.min(a, b),
            (BinaryOp::Max, ..) => self.ir.max(a, b),
            (BinaryOp::Divide | BinaryOp::Div | BinaryOp::Mod, ..) => {
                let division = Division { a, b, wants_remainder: op == BinaryOp::Mod };
                self.divide(division, self.bounds(left), self.bounds(right), at)
            }
        }
    }

    pub(super) fn negate(&mut self, operand: ExprId, at: Span) -> Value<'ll> {
        let value = self.scalar(operand);
        if value.ty().is_float() {
            self.ir.float_negate(value)
        } else {
            self.integer(IntOp::Subtract, self.ir.like(value, 0), value, at)
        }
    }

    pub(super) fn abs(&mut self, operand: ExprId, at: Span) -> Value<'ll> {
        let value = self.scalar(operand);
        if value.ty().is_float() {
            return self.ir.float_abs(value);
        }
        let result = self.ir.abs(value);
        if self.checks_overflow() {
            self.trap_unless(self.ir.test_by(IntTest::SGE, result, 0), Fault::Overflow, at);
        }
        result
    }

    fn checks_overflow(&self) -> bool {
        self.object.options.overflow_checks && !self.program.units[self.body().unit].is_library
    }

    fn integer(&mut self, op: IntOp, a: Value<'ll>, b: Value<'ll>, at: Span) -> Value<'ll> {
        if !self.checks_overflow() {
            return self.ir.op(op, a, b);
        }
        let (result, overflowed) = self.ir.overflowing(op, a, b);
        self.trap_unless(self.ir.not(overflowed), Fault::Overflow, at);
        result
    }

    fn float_binary(&self, op: BinaryOp, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        let ir = &self.ir;
        match op {
            BinaryOp::Add => ir.float_op(FloatOp::Add, a, b),
            BinaryOp::Subtract => ir.float_op(FloatOp::Subtract, a, b),
            BinaryOp::Multiply => ir.float_op(FloatOp::Multiply, a, b),
            BinaryOp::Divide | BinaryOp::Div => ir.float_op(FloatOp::Divide, a, b),
            BinaryOp::Mod => {
                let quotient = ir.float_floor(ir.float_op(FloatOp::Divide, a, b));
                ir.float_op(FloatOp::Subtract, a, ir.float_op(FloatOp::Multiply, b, quotient))
            }
            BinaryOp::Min => ir.select(ir.float_test(FloatTest::OLT, b, a), b, a),
            BinaryOp::Max => ir.select(ir.float_test(FloatTest::OGT, b, a), b, a),
        }
    }

    /// DIV and MOD round down, and the machine rounds toward zero. They agree unless an operand is negative.
    fn divide(&mut self, division: Division<'ll>, dividend: Range, divisor: Range, at: Span) -> Value<'ll> {
        let (ir, Division { a, b, wants_remainder }) = (&self.ir, division);
        match b.constant() {
            Some(power @ 1..) if power.count_ones() == 1 && wants_remainder => {
                return ir.op_by(IntOp::And, a, power - 1);
            }
            Some(power @ 1..) if power.count_ones() == 1 => {
                return ir.op_by(IntOp::ShiftRightSigned, a, power.ilog2().into());
            }
            _ if dividend.first >= 0 && divisor.first > 0 => return self.divide_naturals(division),
            Some(1..) => {
                // For a negative `a`, `a DIV b` is the complement of `NOT(a) DIV b`.
                let sign = ir.op_by(IntOp::ShiftRightSigned, a, i64::from(a.bits()) - 1);
                let quotient = ir.op(IntOp::Xor, ir.op(IntOp::UnsignedDivide, ir.op(IntOp::Xor, a, sign), b), sign);
                if !wants_remainder {
                    return quotient;
                }
                let remainder = ir.subtract(a, ir.op(IntOp::Multiply, quotient, b));
                ir.assume(ir.test(IntTest::ULT, remainder, b));
                return remainder;
            }
            _ => {}
        }
        let are_natural = ir.and(ir.test_by(IntTest::SGE, a, 0), ir.test_by(IntTest::SGT, b, 0));
        self.choose(are_natural, |code| code.divide_naturals(division), |code| code.divide_any(division, at))
    }

    fn divide_naturals(&self, Division { a, b, wants_remainder }: Division<'ll>) -> Value<'ll> {
        self.ir.op(if wants_remainder { IntOp::UnsignedRemainder } else { IntOp::UnsignedDivide }, a, b)
    }

    fn divide_any(&mut self, Division { a, b, wants_remainder }: Division<'ll>, at: Span) -> Value<'ll> {
        self.trap_unless(self.ir.test_by(IntTest::NE, b, 0), Fault::DivideByZero, at);
        let zero = self.ir.like(a, 0);
        let by_other = |code: &mut Self| {
            let ir = &code.ir;
            let remainder = ir.op(IntOp::SignedRemainder, a, b);
            let signs_differ = ir.test(IntTest::SLT, ir.op(IntOp::Xor, a, b), zero);
            let was_rounded_up = ir.and(ir.test(IntTest::NE, remainder, zero), signs_differ);
            if wants_remainder {
                ir.add(remainder, ir.select(was_rounded_up, b, zero))
            } else {
                ir.subtract(ir.op(IntOp::SignedDivide, a, b), ir.resize(was_rounded_up, a.ty()))
            }
        };
        // The machine traps if it divides the least integer by -1.
        let by_minus_one =
            |code: &mut Self| if wants_remainder { zero } else { code.integer(IntOp::Subtract, zero, a, at) };
        self.choose(self.ir.test_by(IntTest::NE, b, -1), by_other, by_minus_one)
    }

    /// A result that does not fit is an overflow. Unless those are checked it saturates, and a NaN gives the least integer.
    pub(super) fn round(&mut self, rounding: Rounding, number: ExprId, ty: TypeId, at: Span) -> Value<'ll> {
        let (x, computed, limit) = (self.scalar(number), self.computed_type(ty), -(i64::MIN as f64));
        let compare = |code: &Self, test, bound| code.ir.float_test(test, x, code.ir.float(x.ty(), bound));
        let saturate = |code: &mut Self| {
            if code.checks_overflow() {
                code.fail(Fault::FloatToInteger, at);
            }
            let [first, last] = [i64::MIN, i64::MAX].map(|bound| code.ir.int(Type::INT64, bound));
            code.ir.select(compare(code, FloatTest::OGT, 0.0), last, first)
        };
        let fits = self.ir.and(compare(self, FloatTest::OGE, -limit), compare(self, FloatTest::OLT, limit));
        let result = self.choose(fits, |code| code.round_fitting(rounding, x), saturate);
        if computed == Type::INT64 {
            return result;
        }
        let (ir, last) = (&self.ir, self.types.model().last_integer());
        let clamped = ir.max(ir.min(result, ir.like(result, last)), ir.like(result, !last));
        if self.checks_overflow() {
            self.trap_unless(ir.equal(clamped, result), Fault::FloatToInteger, at);
        }
        self.ir.resize(clamped, computed)
    }

    /// Truncates and then corrects, since the oldest x86 processors have no instruction for the other roundings.
    fn round_fitting(&self, rounding: Rounding, x: Value<'ll>) -> Value<'ll> {
        let ir = &self.ir;
        let truncated = ir.truncate_float(x, Type::INT64);
        let fraction = LazyCell::new(|| ir.float_op(FloatOp::Subtract, x, ir.to_float(truncated, x.ty())));
        let fraction_is = |test, bound| ir.resize(ir.float_test(test, *fraction, ir.float(x.ty(), bound)), Type::INT64);
        match rounding {
            Rounding::Truncate => truncated,
            Rounding::Floor => ir.subtract(truncated, fraction_is(FloatTest::OLT, 0.0)),
            Rounding::Ceiling => ir.add(truncated, fraction_is(FloatTest::OGT, 0.0)),
            Rounding::Nearest => {
                // A tie moves only from an odd integer.
                let moves = |beyond, half| {
                    ir.or(fraction_is(beyond, half), ir.and(fraction_is(FloatTest::OEQ, half), truncated))
                };
                ir.subtract(ir.add(truncated, moves(FloatTest::OGT, 0.5)), moves(FloatTest::OLT, -0.5))
            }
        }
    }
}

#[derive(Clone, Copy)]
struct Division<'ll> {
    a: Value<'ll>,
    b: Value<'ll>,
    wants_remainder: bool,
}
