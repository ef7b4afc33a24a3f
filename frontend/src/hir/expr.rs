//! Expressions, which yield values, and places, which designate variables.
//!
//! An ordinal value is computed in its base type, whatever subrange or packed type holds it in memory. The operands of
//! an operation have the same base type unless its comment says otherwise. Each node has at most one user, and operands
//! are evaluated from left to right.

use la_arena::Idx;

use super::{Const, ProcId, Range, VarId};
use crate::source::Span;
use crate::types::{FieldRef, MethodRef, TypeId};

pub type ExprId = Idx<Expr>;
pub type PlaceId = Idx<Place>;

#[derive(Debug)]
pub struct Place {
    pub kind: PlaceKind,
    pub ty: TypeId,
    pub span: Span,
}

#[derive(Debug)]
pub enum PlaceKind {
    Var(VarId),
    /// A value, put in memory so that a part of it can be selected. It is never written.
    Temporary(ExprId),
    /// The referent. NIL is a `Fault::NilDereference`.
    Deref(ExprId),
    Field {
        record: PlaceId,
        index: usize,
    },
    /// NIL is a `Fault::NilDereference`.
    ObjectField {
        object: ExprId,
        field: FieldRef,
    },
    /// `index` is a value of the index type's base. One outside the array's bounds is a `Fault::Subscript`.
    Element {
        array: PlaceId,
        index: ExprId,
    },
    /// `from` and `count` are INTEGERs. Unless they select a part of the array, that is a `Fault::Subarray`.
    Subarray {
        array: PlaceId,
        from: ExprId,
        count: ExprId,
    },
    /// An array as another array type of the same rank. A length that differs is a `Fault::Shape`.
    Reshape(PlaceId),
    /// A variable that holds an object, as a subtype that only overrides methods. Any other object is a `Fault::Narrow`.
    Narrow(PlaceId),
    /// The same bits as another type. As an open array, it has as many elements as fit. Either side may be open.
    Loophole(PlaceId),
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: TypeId,
    pub span: Span,
}

#[derive(Debug)]
pub enum ExprKind {
    Const(Const),
    Load(PlaceId),
    Call(Call),
    /// A local procedure as a value, with the activation that it belongs to.
    Closure(ProcId),

    /// An ordinal as another ordinal type, perhaps of another base. A value outside `check` is a `Fault::Range`.
    Ordinal {
        value: ExprId,
        check: Option<Range>,
    },
    /// The reference, which must be a member of this expression's type: otherwise a `Fault::Narrow`.
    Narrow(ExprId),
    /// The procedure, which must not be local: otherwise a `Fault::LocalProcedure`.
    TopLevel(ExprId),
    /// A scalar's bits as another scalar type of the same size. This also converts among a union, its tag and its cells.
    Loophole(ExprId),

    Unary(UnaryOp, ExprId),
    Binary(BinaryOp, ExprId, ExprId),
    /// Any two values can be equal or not: arrays may differ in shape, and procedures may be local. Ordinals, floats,
    /// addresses and sets are ordered too.
    Compare(Comparison, ExprId, ExprId),
    /// Evaluates its second operand only if the first is TRUE.
    And(ExprId, ExprId),
    /// Evaluates its second operand only if the first is FALSE.
    Or(ExprId, ExprId),
    /// FALSE for an element outside the set type's range.
    In {
        element: ExprId,
        set: ExprId,
    },
    /// Two or more texts, joined.
    Concat(Vec<ExprId>),
    /// An operation of Word or Long. Counts and positions are INTEGERs, which lie in their formals' ranges.
    Word(WordOp, Vec<ExprId>),
    /// An integer or a float as this expression's float type.
    Float(ExprId),
    /// A float as this expression's integer type. One that does not fit saturates, or is a `Fault::FloatToInteger`.
    Round(Rounding, ExprId),

    /// The members lie in the set type's range. A pair is the range between its two.
    Set(Vec<(ExprId, Option<ExprId>)>),
    /// In a fixed array the last item fills the rest. In an open one, items of differing shapes are a `Fault::Shape`.
    Array(Vec<ExprId>),
    /// One value for each field.
    Record(Vec<ExprId>),
    /// Allocates this expression's type, which may be opaque.
    New(New),

    /// The number of elements in the first dimension of an open array.
    Length(PlaceId),
    /// The size of an open array's elements together, in units of `unit_bits`, rounded up.
    Size {
        array: PlaceId,
        unit_bits: u32,
    },
    /// The address of a variable, or of an array's first element.
    Address(PlaceId),
    /// NIL is a member of every type, and is the only member of NULL. The type is not REFANY or ADDRESS.
    IsType(ExprId, TypeId),
    TypecodeOfValue(ExprId),
    TypecodeOfType(TypeId),

    /// What could not be checked. A program that holds one is not compiled.
    Error,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Negate,
    Abs,
    Not,
}

/// Integer arithmetic wraps. DIV and MOD round down, and by zero they are a `Fault::DivideByZero`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    /// Numbers; the union of sets; an ADDRESS and an INTEGER.
    Add,
    /// Numbers; the difference of sets; an ADDRESS and an INTEGER; two ADDRESSes.
    Subtract,
    /// Numbers; the intersection of sets.
    Multiply,
    /// Floats; the symmetric difference of sets.
    Divide,
    Div,
    /// Integers; for floats, `x - y * FLOOR(x / y)`.
    Mod,
    /// Ordinals and floats. The second operand if it is less than the first, else the first.
    Min,
    /// Ordinals and floats. The second operand if it is greater than the first, else the first.
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Floor,
    Ceiling,
    /// To the nearest integer, and from a tie to the even one.
    Nearest,
    Truncate,
}

/// Named as in the interface. `Divide` and `Mod` by zero are a `Fault::DivideByZero`. `Extract` and `Insert` of bits
/// beyond the word are a `Fault::Range`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString)]
pub enum WordOp {
    Plus,
    Times,
    Minus,
    Divide,
    Mod,
    LT,
    LE,
    GT,
    GE,
    And,
    Or,
    Xor,
    Not,
    Shift,
    LeftShift,
    RightShift,
    Rotate,
    LeftRotate,
    RightRotate,
    Extract,
    Insert,
}

#[derive(Debug)]
pub struct Call {
    pub callee: Callee,
    /// A procedure type. For a method, it leaves out the receiver.
    pub signature: TypeId,
    /// One for each formal, in the formals' order.
    pub arguments: Vec<Argument>,
}

#[derive(Debug)]
pub enum Callee {
    /// A top-level or local procedure.
    Direct(ProcId),
    /// A procedure value. NIL is a `Fault::NilProcedure`.
    Indirect(ExprId),
    /// A NIL receiver is a `Fault::NilDereference`, and a NIL method a `Fault::NilMethod`.
    Method { receiver: ExprId, method: MethodRef },
}

/// An array argument has its formal's type, by way of [`PlaceKind::Reshape`] if need be.
#[derive(Clone, Copy, Debug)]
pub enum Argument {
    /// The formal gets a copy. A READONLY formal takes this when the actual is no designator of its type.
    Value(ExprId),
    /// The formal is an alias. Only WITH is given a place that is not [`super::Body::is_addressable`].
    Place(PlaceId),
}

/// What is not given starts as its default, or else as its type's initial value.
#[derive(Debug)]
pub enum New {
    /// A reference to anything but an open array. If it is to a record, these fields are given, by index.
    Fixed(Vec<(usize, ExprId)>),
    /// An INTEGER length for each open dimension. None is negative.
    Array(Vec<ExprId>),
    Object(Vec<(FieldRef, ExprId)>),
}
