//! Procedure bodies and their statements.

use la_arena::Arena;

use super::{Argument, Call, ExceptionId, Expr, ExprId, Place, PlaceId, Range, UnitId, VarId};
use crate::source::Span;
use crate::types::TypeId;

#[derive(Debug)]
pub struct Body {
    pub unit: UnitId,
    /// The name in the heading.
    pub span: Span,
    /// The heading's procedure type. Its raises set is the one enforced, and may be smaller than the interface's.
    pub signature: TypeId,
    pub formals: Vec<VarId>,
    /// Every other variable of the body, whatever block declares it.
    pub locals: Vec<VarId>,
    pub exprs: Arena<Expr>,
    pub places: Arena<Place>,
    /// A function's statements cannot run off their end: the last is a [`StmtKind::Fail`] if need be.
    pub stmts: Block,
    /// The closing END.
    pub end: Span,
}

pub type Block = Vec<Stmt>;

#[derive(Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum StmtKind {
    /// Gives a local variable its type's initial value, each time that its block is entered.
    Initialize(VarId),
    /// Aggregates may overlap. If either side is an open array, differing shapes are a [`Fault::Shape`].
    Assign {
        target: PlaceId,
        value: ExprId,
    },
    /// Calls a proper procedure.
    Call(Call),
    Eval(ExprId),
    /// A checked runtime error. `message` is a TEXT.
    Fail {
        fault: Fault,
        message: Option<ExprId>,
    },
    If {
        arms: Vec<(ExprId, Block)>,
        otherwise: Block,
    },
    /// The labels are disjoint and not empty.
    Case {
        selector: ExprId,
        arms: Vec<CaseArm>,
        otherwise: Block,
    },
    /// Takes the first arm with a type that the selector is a member of, as [`super::ExprKind::IsType`] tells.
    Typecase {
        selector: ExprId,
        arms: Vec<TypecaseArm>,
        otherwise: Block,
    },
    /// LOOP, WHILE and REPEAT.
    Loop(Block),
    /// The bounds have `index`'s type. `step` is a LONGINT if that is, else an INTEGER. The loop stops before the index
    /// would pass `last`, so the index never wraps.
    For {
        index: VarId,
        first: ExprId,
        last: ExprId,
        step: ExprId,
        body: Block,
    },
    /// EXIT and RETURN run the FINALLY clauses that they leave. Being exceptions in the definition, they are also caught
    /// by the ELSE of a TRY whose body they leave.
    Exit,
    Return(Option<ExprId>),
    /// Binds a WITH variable for the statements that follow it in the block.
    Bind {
        var: VarId,
        to: Argument,
    },
    /// Frees the referent of an untraced reference, unless it is NIL, and sets the variable to NIL.
    Dispose(PlaceId),
    /// Evaluates `mutex` once, acquires it, and releases it however `body` ends.
    Lock {
        mutex: ExprId,
        body: Block,
    },
    Raise {
        exception: ExceptionId,
        argument: Option<ExprId>,
    },
    TryExcept {
        body: Block,
        handlers: Vec<Handler>,
        otherwise: Option<Block>,
    },
    TryFinally {
        body: Block,
        finally: Block,
    },
}

#[derive(Debug)]
pub struct CaseArm {
    pub labels: Vec<Range>,
    pub body: Block,
}

#[derive(Debug)]
pub struct TypecaseArm {
    pub types: Vec<TypeId>,
    pub binding: Option<VarId>,
    pub body: Block,
}

#[derive(Debug)]
pub struct Handler {
    pub exceptions: Vec<ExceptionId>,
    pub binding: Option<VarId>,
    pub body: Block,
}

/// A checked runtime error that compiled code detects. Each is named as its value of `RTHooks.Fault` is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::IntoStaticStr, strum::EnumIter)]
pub enum Fault {
    Assert,
    Range,
    Subscript,
    Subarray,
    Shape,
    NilDereference,
    NilProcedure,
    NilMethod,
    Narrow,
    LocalProcedure,
    NoReturnValue,
    UnhandledCase,
    UnhandledTypecase,
    DivideByZero,
    Overflow,
    /// FLOOR, CEILING, ROUND or TRUNC of a NaN, or of a number that the integer type lacks.
    FloatToInteger,
    /// An open array parameter, or a SUBARRAY passed as one, starts inside a byte.
    Unaligned,
}
