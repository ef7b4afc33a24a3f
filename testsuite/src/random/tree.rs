//! A generated program. Procedures do not recur, so each variable has one activation at a time.

use std::rc::Rc;

use super::classes::{ClassId, Hierarchy, MethodId};
use super::operators::Operator;
use super::target::Target;
use super::types::{Range, Type};

/// Numbers the variables, constants and parameters of the whole program.
pub type VariableId = usize;
/// An index into `Program::procedures`.
pub type ProcedureId = usize;

/// Only what its body leads to is printed.
#[derive(Clone)]
pub struct Program {
    pub seed: u64,
    pub target: Target,
    pub hierarchy: Hierarchy,
    pub globals: Vec<(Storage, Binding)>,
    /// Local procedures too.
    pub procedures: Vec<Procedure>,
    pub body: Vec<Statement>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Storage {
    Constant,
    Static,
    Referent,
    ObjectField,
    /// An UNTRACED REF to the view that is the initial value.
    Untraced,
}

/// The two safe modules of a program. Without `--release`, the optimizer sees one at a time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Module {
    /// It has the program's body.
    Near,
    Far,
}

#[derive(Clone)]
pub struct Binding {
    pub variable: VariableId,
    pub ty: Type,
    pub initial: Expr,
}

#[derive(Clone)]
pub struct Procedure {
    /// `None` for a local procedure.
    pub module: Option<Module>,
    pub signature: Signature,
    pub body: Statement,
}

#[derive(Clone)]
pub struct Signature {
    pub formals: Vec<Formal>,
    pub result: Option<Type>,
}

#[derive(Clone)]
pub struct Formal {
    pub variable: VariableId,
    pub mode: Mode,
    pub ty: Type,
    /// An array that is indexed from zero may be declared open.
    pub is_open: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Value,
    Var,
    Readonly,
}

#[derive(Clone)]
pub struct Place {
    pub variable: VariableId,
    pub selectors: Vec<Selector>,
    pub ty: Type,
    pub is_packed: bool,
}

#[derive(Clone)]
pub enum Selector {
    Field(usize),
    /// A field of an object, by its position among all that the class has.
    Member(usize),
    Index(Range, Box<Expr>),
    Referent,
    /// From where the expression says, so many elements.
    Subarray(Box<Expr>, usize),
    /// The same memory, by way of an UNTRACED REF that an unsafe module makes. The types are equal, or both are flat.
    View {
        from: Type,
        to: Type,
    },
}

#[derive(Clone)]
pub struct Expr {
    pub ty: Type,
    pub kind: ExprKind,
}

#[derive(Clone)]
pub enum ExprKind {
    Literal(i128),
    Real(f64),
    Text(Rc<[u16]>),
    Nil,
    Load(Place),
    /// NARROW, FLOAT or VAL, the last after ORD if the operand is no integer.
    Convert(Box<Expr>),
    /// TRUNC, FLOOR, CEILING or ROUND.
    Round(&'static str, Box<Expr>),
    Apply(Operator, Vec<Expr>),
    /// Single elements, and ranges.
    Set(Vec<(Expr, Option<Expr>)>),
    /// If an array's are too few, the last is repeated.
    Aggregate(Vec<Expr>),
    /// With values for the fields at some positions.
    New(ClassId, Vec<(usize, Expr)>),
    /// NEW of a REF type.
    NewReferent,
    IsType(Box<Expr>, ClassId),
    /// LAST of an array.
    Last(Place),
    /// Of a procedure that may allocate, but assigns and prints nothing.
    Call(ProcedureId, Vec<Expr>),
}

/// A method's first argument is the receiver.
#[derive(Clone, Copy)]
pub enum Callee {
    Procedure(ProcedureId),
    Method(MethodId),
    /// `T.m`, which ignores the receiver's own overrides.
    MethodOf(ClassId, MethodId),
}

#[derive(Clone)]
pub struct TypecaseArm {
    pub class: ClassId,
    pub variable: Option<VariableId>,
    pub body: Vec<Statement>,
}

/// An operation that has to ask a text for its length or for a character.
#[derive(Clone, Copy)]
pub enum TextUse {
    Append,
    Prepend,
    Length,
    GetChar,
}

#[derive(Clone)]
pub enum Statement {
    /// Prints a line: the tag, after numbers that stand for the value.
    Show {
        tag: usize,
        value: Expr,
    },
    Assign(Place, Expr),
    Inc(Place, Expr),
    /// Assigns a subarray to a subarray; each expression is where one starts.
    Slide {
        to: (Place, Expr),
        from: (Place, Expr),
        count: Expr,
    },
    Call {
        callee: Callee,
        arguments: Vec<Expr>,
        result: Option<VariableId>,
    },
    /// Uses a text of the program's own class, whose methods call the procedure. That may happen several times, so
    /// the procedure only assigns constants.
    UseText(TextUse, ProcedureId),
    /// Allocates so many small arrays, and drops them.
    Litter(usize),
    Block {
        locals: Vec<Binding>,
        procedures: Vec<ProcedureId>,
        body: Vec<Statement>,
    },
    With {
        variable: VariableId,
        value: Expr,
        body: Vec<Statement>,
    },
    If {
        condition: Expr,
        then: Vec<Statement>,
        otherwise: Vec<Statement>,
    },
    Case {
        selector: Expr,
        arms: Vec<(Range, Vec<Statement>)>,
        otherwise: Option<Vec<Statement>>,
    },
    Typecase {
        selector: Expr,
        arms: Vec<TypecaseArm>,
        otherwise: Option<Vec<Statement>>,
    },
    While {
        condition: Expr,
        body: Vec<Statement>,
    },
    For {
        index: VariableId,
        first: Expr,
        last: Expr,
        step: Expr,
        body: Vec<Statement>,
    },
    /// Handles checked runtime errors, and the program's one exception, whose argument is a LONGINT.
    Except {
        body: Vec<Statement>,
        on_error: Vec<Statement>,
        argument: VariableId,
        on_signal: Vec<Statement>,
    },
    Finally {
        body: Vec<Statement>,
        cleanup: Vec<Statement>,
    },
    Raise(Expr),
    Return(Option<(Type, Expr)>),
    Exit,
}
