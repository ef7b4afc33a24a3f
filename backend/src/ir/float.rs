//! Floating-point arithmetic.
//!
//! LLVM's instructions assume rounding to the nearest and that nobody reads the exception flags, so it folds, moves and
//! drops them freely. Where that is false, each has a constrained intrinsic that stands in for it.

use inkwell::values::{BasicMetadataValueEnum, InstructionOpcode};

use super::{Builder, Built, Type, Value};

pub type FloatTest = inkwell::FloatPredicate;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FloatOp {
    Add,
    Subtract,
    Multiply,
    Divide,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FloatEnvironment {
    /// Results are rounded to the nearest, and nobody looks at the exception flags.
    Default,
    /// The program sets the rounding mode or reads the flags, so each operation must happen, and where it is written.
    Observed,
}

const ROUNDS: Option<&str> = Some("round.dynamic");

impl<'ll> Builder<'ll> {
    pub fn float(&self, ty: Type, value: f64) -> Value<'ll> {
        Value::new(self.module.llvm_type(ty).into_float_type().const_float(value))
    }

    pub fn float_op(&self, op: FloatOp, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        let (name, opcode) = match op {
            FloatOp::Add => ("fadd", InstructionOpcode::FAdd),
            FloatOp::Subtract => ("fsub", InstructionOpcode::FSub),
            FloatOp::Multiply => ("fmul", InstructionOpcode::FMul),
            FloatOp::Divide => ("fdiv", InstructionOpcode::FDiv),
        };
        // LLVM folds an exact sum of constants even so, but the sign of a zero depends on the rounding mode.
        let is_hidden =
            self.module.floats == FloatEnvironment::Observed && matches!(op, FloatOp::Add | FloatOp::Subtract);
        let a = if is_hidden { self.function_of("llvm.arithmetic.fence", &[a]) } else { a };
        self.constrained(name, &[a.ty()], &[a, b], ROUNDS)
            .unwrap_or_else(|| Value(self.llvm().build_binop(opcode, a.0, b.0, "").built()))
    }

    /// As in IEEE 754, a NaN is invalid in a test of order, but not in one of equality.
    pub fn float_test(&self, test: FloatTest, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        let name = if matches!(test, FloatTest::OEQ | FloatTest::UNE) { "fcmp" } else { "fcmps" };
        self.constrained(name, &[a.ty()], &[a, b], Some(predicate_name(test))).unwrap_or_else(|| {
            let (a, b) = (a.0.into_float_value(), b.0.into_float_value());
            Value::new(self.llvm().build_float_compare(test, a, b, "").built())
        })
    }

    pub fn float_negate(&self, a: Value<'ll>) -> Value<'ll> {
        Value::new(self.llvm().build_float_neg(a.0.into_float_value(), "").built())
    }

    pub fn float_abs(&self, a: Value<'ll>) -> Value<'ll> {
        self.function_of("llvm.fabs", &[a])
    }

    pub fn float_floor(&self, a: Value<'ll>) -> Value<'ll> {
        self.constrained("floor", &[a.ty()], &[a], None).unwrap_or_else(|| self.function_of("llvm.floor", &[a]))
    }

    /// A signed integer or another float, rounded to a float.
    pub fn to_float(&self, a: Value<'ll>, to: Type) -> Value<'ll> {
        let (name, opcode, rounding) = match (a.ty(), to) {
            (from, to) if from == to => return a,
            (Type::Float, _) => ("fpext", InstructionOpcode::FPExt, None),
            (Type::Double, _) => ("fptrunc", InstructionOpcode::FPTrunc, ROUNDS),
            _ => ("sitofp", InstructionOpcode::SIToFP, ROUNDS),
        };
        self.constrained(name, &[to, a.ty()], &[a], rounding).unwrap_or_else(|| self.cast(opcode, a, to))
    }

    /// The integer part of a float, which the caller has proved to fit.
    pub fn truncate_float(&self, a: Value<'ll>, to: Type) -> Value<'ll> {
        self.constrained("fptosi", &[to, a.ty()], &[a], None)
            .unwrap_or_else(|| self.cast(InstructionOpcode::FPToSI, a, to))
    }

    /// None in the default environment. `mode` is how the intrinsic rounds or compares, if it must be told.
    fn constrained(
        &self,
        name: &str,
        types: &[Type],
        operands: &[Value<'ll>],
        mode: Option<&str>,
    ) -> Option<Value<'ll>> {
        (self.module.floats == FloatEnvironment::Observed).then(|| {
            let notes =
                mode.into_iter().chain(["fpexcept.strict"]).map(|note| self.module.context.metadata_string(note));
            let operands = operands.iter().map(|operand| BasicMetadataValueEnum::from(operand.0));
            let arguments: Vec<_> = operands.chain(notes.map(Into::into)).collect();
            let call = self.intrinsic_call_with(&format!("llvm.experimental.constrained.{name}"), types, &arguments);
            Value(call.try_as_basic_value().basic().ok_or(name).built())
        })
    }
}

fn predicate_name(test: FloatTest) -> &'static str {
    match test {
        FloatTest::OEQ => "oeq",
        FloatTest::UNE => "une",
        FloatTest::OLT => "olt",
        FloatTest::OLE => "ole",
        FloatTest::OGT => "ogt",
        FloatTest::OGE => "oge",
        _ => panic!("{test:?} is no relation of the language"),
    }
}
