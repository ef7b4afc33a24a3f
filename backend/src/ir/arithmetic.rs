//! Constants, and the instructions that compute with integers and bits.

use inkwell::IntPredicate;
use inkwell::values::{BasicValueEnum, InstructionOpcode};

use super::{Builder, Built, Type, Value};

pub type IntTest = IntPredicate;

/// As in LLVM, division by zero and shifts by the width or more are the caller's to avoid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IntOp {
    Add,
    Subtract,
    Multiply,
    SignedDivide,
    SignedRemainder,
    UnsignedDivide,
    UnsignedRemainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    ShiftRightSigned,
}

impl<'ll> Builder<'ll> {
    /// `value` is truncated or extended by its sign.
    pub fn int(&self, ty: Type, value: i64) -> Value<'ll> {
        let ty = self.module.llvm_type(ty).into_int_type();
        let bits = ty.get_bit_width();
        Value::new(if bits < 64 {
            ty.const_int(value as u64 & ((1 << bits) - 1), false)
        } else {
            ty.const_int(value as u64, true)
        })
    }

    /// An integer as wide as an address.
    pub fn word(&self, value: i64) -> Value<'ll> {
        self.int(self.word_type(), value)
    }

    pub fn word_type(&self) -> Type {
        Type::Int(self.module.word_bits)
    }

    /// An integer as wide as `other`.
    pub fn like(&self, other: Value<'ll>, value: i64) -> Value<'ll> {
        self.int(other.ty(), value)
    }

    pub fn flag(&self, value: bool) -> Value<'ll> {
        self.int(Type::FLAG, value.into())
    }

    pub fn null(&self) -> Value<'ll> {
        self.module.null()
    }

    pub fn op(&self, op: IntOp, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        let opcode = match (op, b.constant()) {
            (IntOp::Add | IntOp::Subtract | IntOp::ShiftLeft | IntOp::ShiftRight, Some(0)) => return a,
            (IntOp::Multiply, Some(1)) => return a,
            (IntOp::Add, _) => InstructionOpcode::Add,
            (IntOp::Subtract, _) => InstructionOpcode::Sub,
            (IntOp::Multiply, _) => InstructionOpcode::Mul,
            (IntOp::SignedDivide, _) => InstructionOpcode::SDiv,
            (IntOp::SignedRemainder, _) => InstructionOpcode::SRem,
            (IntOp::UnsignedDivide, _) => InstructionOpcode::UDiv,
            (IntOp::UnsignedRemainder, _) => InstructionOpcode::URem,
            (IntOp::And, _) => InstructionOpcode::And,
            (IntOp::Or, _) => InstructionOpcode::Or,
            (IntOp::Xor, _) => InstructionOpcode::Xor,
            (IntOp::ShiftLeft, _) => InstructionOpcode::Shl,
            (IntOp::ShiftRight, _) => InstructionOpcode::LShr,
            (IntOp::ShiftRightSigned, _) => InstructionOpcode::AShr,
        };
        Value(self.llvm().build_binop(opcode, a.0, b.0, "").built())
    }

    /// [`Builder::op`] with a constant.
    pub fn op_by(&self, op: IntOp, a: Value<'ll>, b: i64) -> Value<'ll> {
        self.op(op, a, self.like(a, b))
    }

    /// A sum, difference or product that the caller has proved not to overflow, as signed integers.
    pub fn exact(&self, op: IntOp, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        let (x, y) = (a.0.into_int_value(), b.0.into_int_value());
        let result = match (op, b.constant()) {
            (IntOp::Add | IntOp::Subtract, Some(0)) | (IntOp::Multiply, Some(1)) => return a,
            (IntOp::Add, _) => self.llvm().build_int_nsw_add(x, y, ""),
            (IntOp::Subtract, _) => self.llvm().build_int_nsw_sub(x, y, ""),
            (IntOp::Multiply, _) => self.llvm().build_int_nsw_mul(x, y, ""),
            _ => panic!("{op:?} cannot overflow"),
        };
        Value::new(result.built())
    }

    /// A sum, difference or product of signed integers, and whether it overflowed.
    pub fn overflowing(&self, op: IntOp, a: Value<'ll>, b: Value<'ll>) -> (Value<'ll>, Value<'ll>) {
        let name = match op {
            IntOp::Add => "llvm.sadd.with.overflow",
            IntOp::Subtract => "llvm.ssub.with.overflow",
            IntOp::Multiply => "llvm.smul.with.overflow",
            _ => panic!("{op:?} cannot overflow"),
        };
        let fields = self.fields(self.function_of(name, &[a, b]).0);
        (fields[0], fields[1])
    }

    pub fn add(&self, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        self.op(IntOp::Add, a, b)
    }

    pub fn subtract(&self, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        self.op(IntOp::Subtract, a, b)
    }

    pub fn and(&self, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        self.op(IntOp::And, a, b)
    }

    pub fn or(&self, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        self.op(IntOp::Or, a, b)
    }

    pub fn not(&self, a: Value<'ll>) -> Value<'ll> {
        self.op_by(IntOp::Xor, a, -1)
    }

    /// The least integer is its own absolute value.
    pub fn abs(&self, a: Value<'ll>) -> Value<'ll> {
        self.function_of("llvm.abs", &[a, self.flag(false)])
    }

    pub fn min(&self, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        self.function_of("llvm.smin", &[a, b])
    }

    pub fn max(&self, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        self.function_of("llvm.smax", &[a, b])
    }

    pub fn saturating_subtract(&self, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        if b.constant() == Some(0) { a } else { self.function_of("llvm.ssub.sat", &[a, b]) }
    }

    /// `count` is taken modulo the width.
    pub fn rotate_left(&self, a: Value<'ll>, count: Value<'ll>) -> Value<'ll> {
        self.function_of("llvm.fshl", &[a, a, count])
    }

    /// Compares two integers or two pointers.
    pub fn test(&self, test: IntTest, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        let result = match a.0 {
            BasicValueEnum::PointerValue(a) => self.llvm().build_int_compare(test, a, b.0.into_pointer_value(), ""),
            _ => self.llvm().build_int_compare(test, a.0.into_int_value(), b.0.into_int_value(), ""),
        };
        Value::new(result.built())
    }

    /// [`Builder::test`] against a constant.
    pub fn test_by(&self, test: IntTest, a: Value<'ll>, b: i64) -> Value<'ll> {
        self.test(test, a, self.like(a, b))
    }

    pub fn equal(&self, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        self.test(IntTest::EQ, a, b)
    }

    pub fn is_null(&self, a: Value<'ll>) -> Value<'ll> {
        self.equal(a, self.null())
    }

    /// Whether `first <= a <= last`, for bounds in that order.
    pub fn is_between(&self, a: Value<'ll>, first: i64, last: i64) -> Value<'ll> {
        self.test_by(IntTest::ULE, self.op_by(IntOp::Subtract, a, first), last.wrapping_sub(first))
    }

    pub fn select(&self, condition: Value<'ll>, yes: Value<'ll>, no: Value<'ll>) -> Value<'ll> {
        Value(self.llvm().build_select(condition.0.into_int_value(), yes.0, no.0, "").built())
    }

    /// An integer, truncated or extended with zeros.
    pub fn resize(&self, a: Value<'ll>, to: Type) -> Value<'ll> {
        self.resize_as(a, to, false)
    }

    pub fn resize_signed(&self, a: Value<'ll>, to: Type) -> Value<'ll> {
        self.resize_as(a, to, true)
    }

    pub fn resize_as(&self, a: Value<'ll>, to: Type, is_signed: bool) -> Value<'ll> {
        let to = self.module.llvm_type(to).into_int_type();
        Value::new(self.llvm().build_int_cast_sign_flag(a.0.into_int_value(), to, is_signed, "").built())
    }

    /// The bits of a scalar, as an integer.
    pub fn to_bits(&self, a: Value<'ll>) -> Value<'ll> {
        match a.ty() {
            Type::Float => self.cast(InstructionOpcode::BitCast, a, Type::Int(32)),
            Type::Double => self.cast(InstructionOpcode::BitCast, a, Type::INT64),
            Type::Pointer => self.cast(InstructionOpcode::PtrToInt, a, self.word_type()),
            _ => a,
        }
    }

    /// The scalar with the low bits of an integer.
    pub fn with_bits(&self, bits: Value<'ll>, to: Type) -> Value<'ll> {
        match to {
            Type::Float => self.cast(InstructionOpcode::BitCast, self.resize(bits, Type::Int(32)), to),
            Type::Double => self.cast(InstructionOpcode::BitCast, self.resize(bits, Type::INT64), to),
            Type::Pointer => self.cast(InstructionOpcode::IntToPtr, bits, to),
            _ => self.resize(bits, to),
        }
    }

    pub(super) fn cast(&self, opcode: InstructionOpcode, a: Value<'ll>, to: Type) -> Value<'ll> {
        Value(self.llvm().build_cast(opcode, a.0, self.module.llvm_type(to), "").built())
    }

    /// An intrinsic that is overloaded on its first argument.
    pub(super) fn function_of(&self, name: &str, arguments: &[Value<'ll>]) -> Value<'ll> {
        Value(self.intrinsic(name, &[arguments[0].ty()], arguments).ok_or(name).built())
    }
}
