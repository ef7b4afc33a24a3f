//! The only code that touches LLVM.
//!
//! It knows nothing of Modula-3. Memory has no types here: addresses are byte offsets, and data are [`Image`]s of bytes.
//! An error from LLVM's builder is a bug of ours, and panics.

mod anchor;
mod arithmetic;
mod builder;
pub mod debug;
mod float;
mod image;
mod large;
mod machine;
mod memory;
mod module;
mod node;
mod split;
mod words;

use inkwell::basic_block::BasicBlock;
use inkwell::values::{BasicValue, BasicValueEnum, FunctionValue, InstructionOpcode};

pub use anchor::IndirectCalls;
pub use arithmetic::{IntOp, IntTest};
pub use builder::{Builder, Clauses};
pub use float::{FloatEnvironment, FloatOp, FloatTest};
pub use image::Image;
pub use inkwell::context::Context;
pub use large::LARGEST_FIXED_FRAME;
pub use machine::{Machine, host_cpu, llvm_version};
pub use memory::{Access, AliasClass, Slot};
pub use module::{Linkage, Module, Mutability};
pub use split::{Share, Symbol, SymbolKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Int(u32),
    Float,
    Double,
    Pointer,
    /// Two floats in one register. This and the arrays below only carry records across calls.
    FloatPair,
    Floats(u32),
    Doubles(u32),
    Int64s(u32),
}

impl Type {
    pub const FLAG: Self = Self::Int(1);
    pub const BYTE: Self = Self::Int(8);
    pub const INT64: Self = Self::Int(64);

    pub fn is_float(self) -> bool {
        matches!(self, Self::Float | Self::Double)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Value<'ll>(BasicValueEnum<'ll>);

impl<'ll> Value<'ll> {
    fn new(value: impl BasicValue<'ll>) -> Self {
        Self(value.as_basic_value_enum())
    }

    /// The value of an integer constant, taken as signed.
    pub fn constant(self) -> Option<i64> {
        match self.0 {
            BasicValueEnum::IntValue(int) => int.get_sign_extended_constant(),
            _ => None,
        }
    }

    pub fn is_null(self) -> bool {
        matches!(self.0, BasicValueEnum::PointerValue(pointer) if pointer.is_null())
    }

    /// Whether it is the address of something in the fixed part of the frame.
    pub fn is_stack_slot(self) -> bool {
        let slot =
            self.0.as_instruction_value().filter(|instruction| instruction.get_opcode() == InstructionOpcode::Alloca);
        slot.and_then(|slot| slot.get_operand(0)?.value()).is_some_and(|count| Value(count).constant().is_some())
    }

    /// The size of an integer.
    pub fn bits(self) -> u32 {
        self.0.into_int_value().get_type().get_bit_width()
    }

    /// The type of an integer, a float or a pointer.
    pub fn ty(self) -> Type {
        match self.0 {
            BasicValueEnum::IntValue(_) => Type::Int(self.bits()),
            BasicValueEnum::FloatValue(float) if float.get_type().get_bit_width() == 32 => Type::Float,
            BasicValueEnum::FloatValue(_) => Type::Double,
            BasicValueEnum::PointerValue(_) => Type::Pointer,
            other => panic!("{other:?} is not a scalar"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Block<'ll>(BasicBlock<'ll>);

#[derive(Clone, Copy, Debug)]
pub struct Function<'ll>(FunctionValue<'ll>);

impl<'ll> Function<'ll> {
    pub fn address(self) -> Value<'ll> {
        Value::new(self.0.as_global_value().as_pointer_value())
    }
}

/// An attribute of a function, a parameter or a result, by its name in LLVM's language reference.
#[derive(Clone, Copy, Debug)]
pub enum Attribute {
    Flag(&'static str),
    Number(&'static str, u64),
    /// One that takes a type, of which only the size in bytes matters.
    Sized(&'static str, u64),
    Text(&'static str, &'static str),
    /// An integer of so many bits lies from `first` to `last`, and some integer does not.
    Range {
        bits: u32,
        first: i64,
        last: i64,
    },
}

#[derive(Clone, Debug, Default)]
pub struct Signature {
    pub parameters: Vec<Parameter>,
    /// Several results travel as a struct.
    pub results: Vec<Type>,
    pub result_attributes: Vec<Attribute>,
    /// For a variadic function, how many of the parameters it declares.
    pub fixed_parameters: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub ty: Type,
    pub attributes: Vec<Attribute>,
}

impl From<Type> for Parameter {
    fn from(ty: Type) -> Self {
        Self { ty, attributes: Vec::new() }
    }
}

impl Signature {
    pub fn new(parameters: &[Type], results: &[Type]) -> Self {
        Self {
            parameters: parameters.iter().map(|&ty| ty.into()).collect(),
            results: results.into(),
            ..Self::default()
        }
    }
}

trait Built<T> {
    fn built(self) -> T;
}

impl<T, E: std::fmt::Debug> Built<T> for Result<T, E> {
    #[track_caller]
    fn built(self) -> T {
        self.expect("LLVM refused what the code generator built")
    }
}
