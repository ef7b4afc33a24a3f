//! The syntax tree of one file.
//!
//! Types and expressions share one arena, because only the checker can tell which of the two `A.B` is. What could not
//! be parsed appears as an `Error` node, whose mistake has been reported already.

use la_arena::{Arena, Idx};

pub use super::union::{Bound, InstDecl, UnionType, Variant};
use crate::Name;
use crate::source::Span;

pub type ExprId = Idx<Expr>;
pub type StmtId = Idx<Stmt>;

#[derive(Debug)]
pub struct Ast {
    pub header: Header,
    pub imports: Vec<Import>,
    /// An interface has no statements, and an instance of a generic has nothing at all.
    pub block: Block,
    pub exprs: Arena<Expr>,
    pub stmts: Arena<Stmt>,
    /// The whole lines that hold a `<*NOWARN*>` pragma.
    pub unwarned_lines: Vec<Span>,
    /// Whether recovery from a syntax error dropped text that may have declared or used names.
    pub is_damaged: bool,
    /// Whether it may have declared or imported names. Otherwise only statements were dropped.
    pub may_lack_declarations: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum UnitKind {
    Interface,
    Module,
}

/// What precedes a unit's imports.
#[derive(Clone, Debug)]
pub struct Header {
    pub kind: UnitKind,
    pub name: Ident,
    pub is_unsafe: bool,
    /// `<*EXTERNAL*> INTERFACE`.
    pub is_external: bool,
    /// `<*COLD*> MODULE`.
    pub is_cold: bool,
    /// For a module that is not generic and has no EXPORTS clause, its own name.
    pub exports: Vec<Ident>,
    pub form: Form,
}

#[derive(Clone, Debug)]
pub enum Form {
    Plain,
    Generic { formals: Vec<Ident> },
    Instance { generic: Ident, actuals: Vec<Ident> },
}

#[derive(Clone, Debug)]
pub enum Import {
    /// `IMPORT interface AS alias`. Without AS the two are the same.
    Whole {
        interface: Ident,
        alias: Ident,
        pragmas: Pragmas,
    },
    From {
        interface: Ident,
        names: Vec<Ident>,
        pragmas: Pragmas,
    },
}

#[derive(Debug)]
pub struct Block {
    pub decls: Vec<Decl>,
    pub stmts: Vec<StmtId>,
    /// The closing END.
    pub end: Span,
}

/// The pragmas that precede a declaration. Those before a keyword such as VAR hold for its whole section.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pragmas {
    pub external: Option<External>,
    pub inline: bool,
    pub cold: bool,
    pub unused: bool,
    pub obsolete: bool,
    /// `<*IMPLICIT*>`: an exception that every RAISES clause includes.
    pub implicit: bool,
    /// `<*VARIADIC*>`: the first formal that a C function takes in place of its `...`.
    pub variadic: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct External {
    pub symbol: Option<Name>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Decl {
    pub kind: DeclKind,
    pub pragmas: Pragmas,
    pub span: Span,
}

#[derive(Debug)]
pub enum DeclKind {
    Const {
        name: Ident,
        ty: Option<ExprId>,
        value: ExprId,
    },
    Type {
        name: Ident,
        ty: ExprId,
    },
    Opaque {
        name: Ident,
        supertype: ExprId,
    },
    Var(Fields),
    Exception {
        name: Ident,
        argument: Option<ExprId>,
    },
    /// `signature` is a [`TypeExpr::Procedure`].
    Procedure {
        name: Ident,
        signature: ExprId,
        body: Option<Block>,
    },
    /// `REVEAL opaque = ty` if complete, else `REVEAL opaque <: ty`.
    Reveal {
        opaque: ExprId,
        ty: ExprId,
        is_complete: bool,
    },
    Inst(InstDecl),
    /// `<*FATAL ...*>`.
    Fatal(Raises),
    /// A declaration that could not be parsed, with the names that it seems to declare.
    Error(Vec<Ident>),
}

/// `names: ty := value`, in a record, an object, a signature or a VAR section. One of `ty` and `value` is present.
#[derive(Debug)]
pub struct Fields {
    pub names: Vec<Ident>,
    pub ty: Option<ExprId>,
    pub value: Option<ExprId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mode {
    Value,
    Var,
    Readonly,
}

#[derive(Debug)]
pub struct Formals {
    pub mode: Mode,
    pub fields: Fields,
    /// The name after IS.
    pub inst: Option<ExprId>,
    pub pragmas: Pragmas,
}

#[derive(Debug)]
pub struct Signature {
    pub formals: Vec<Formals>,
    pub result: Option<ExprId>,
    /// The name after IS.
    pub result_inst: Option<ExprId>,
    /// An empty list if there is no RAISES clause.
    pub raises: Raises,
}

#[derive(Debug)]
pub enum Raises {
    Any,
    Listed(Vec<ExprId>),
}

#[derive(Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum StmtKind {
    Assign {
        target: ExprId,
        value: ExprId,
    },
    /// The expression is an [`ExprKind::Call`].
    Call(ExprId),
    Eval(ExprId),
    /// `<*ASSERT condition*>` or `<*ASSERT condition WITH message*>`.
    Assert {
        condition: ExprId,
        message: Option<ExprId>,
    },
    Block(Block),
    If {
        arms: Vec<(ExprId, Vec<StmtId>)>,
        otherwise: Vec<StmtId>,
    },
    Case {
        selector: ExprId,
        arms: Vec<CaseArm>,
        otherwise: Option<Vec<StmtId>>,
    },
    Typecase {
        selector: ExprId,
        arms: Vec<BindingArm>,
        otherwise: Option<Vec<StmtId>>,
    },
    Loop(Vec<StmtId>),
    While {
        condition: ExprId,
        body: Vec<StmtId>,
    },
    Repeat {
        body: Vec<StmtId>,
        until: ExprId,
    },
    For {
        index: Ident,
        first: ExprId,
        last: ExprId,
        step: Option<ExprId>,
        body: Vec<StmtId>,
    },
    Exit,
    Return(Option<ExprId>),
    With {
        bindings: Vec<(Ident, ExprId)>,
        body: Vec<StmtId>,
    },
    Lock {
        mutex: ExprId,
        body: Vec<StmtId>,
    },
    Raise {
        exception: ExprId,
        argument: Option<ExprId>,
    },
    TryExcept {
        body: Vec<StmtId>,
        handlers: Vec<BindingArm>,
        otherwise: Option<Vec<StmtId>>,
    },
    TryFinally {
        body: Vec<StmtId>,
        finally: Vec<StmtId>,
    },
    Error,
}

#[derive(Debug)]
pub struct CaseArm {
    /// Each label is a value, or with a second expression a range.
    pub labels: Vec<(ExprId, Option<ExprId>)>,
    /// The name after AS.
    pub alias: Option<Ident>,
    pub body: Vec<StmtId>,
}

/// `labels (binding) => body`: the labels are types in TYPECASE and exceptions in TRY.
#[derive(Debug)]
pub struct BindingArm {
    pub labels: Vec<ExprId>,
    pub binding: Option<Ident>,
    pub body: Vec<StmtId>,
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

/// Parentheses leave no node. Reserved identifiers such as `INTEGER`, `NIL` and `NEW` are names.
#[derive(Debug)]
pub enum ExprKind {
    Name(Name),
    Literal(Literal),
    Unary(UnaryOp, ExprId),
    Binary(BinaryOp, ExprId, ExprId),
    Deref(ExprId),
    Select(ExprId, Ident),
    /// `a[i, j]` is two of these.
    Index(ExprId, ExprId),
    Call(ExprId, Vec<Actual>),
    /// `ty{elements}`. `fill` is a final `..`.
    Constructor {
        ty: ExprId,
        elements: Vec<Actual>,
        fill: Option<Span>,
    },
    Type(Box<TypeExpr>),
    Error,
}

/// `keyword := value`, `value`, or in a constructor `value .. last`.
#[derive(Clone, Copy, Debug)]
pub struct Actual {
    pub keyword: Option<Ident>,
    pub value: ExprId,
    pub last: Option<ExprId>,
}

#[derive(Debug)]
pub enum Literal {
    /// The checker knows the target's range. With an explicit base, the value may use the sign bit.
    Integer {
        value: u64,
        is_long: bool,
        has_base: bool,
    },
    Real(f32),
    LongReal(f64),
    Extended(f64),
    Char(u8),
    WideChar(u32),
    Text(Vec<u8>),
    WideText(Vec<u32>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub enum UnaryOp {
    #[strum(to_string = "+")]
    Plus,
    #[strum(to_string = "-")]
    Minus,
    #[strum(to_string = "NOT")]
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "UPPERCASE")]
pub enum BinaryOp {
    Or,
    And,
    #[strum(to_string = "=")]
    Equal,
    #[strum(to_string = "#")]
    NotEqual,
    #[strum(to_string = "<")]
    Less,
    #[strum(to_string = "<=")]
    LessEqual,
    #[strum(to_string = ">")]
    Greater,
    #[strum(to_string = ">=")]
    GreaterEqual,
    In,
    #[strum(to_string = "+")]
    Add,
    #[strum(to_string = "-")]
    Subtract,
    #[strum(to_string = "&")]
    Concat,
    #[strum(to_string = "*")]
    Multiply,
    #[strum(to_string = "/")]
    Divide,
    Div,
    Mod,
}

#[derive(Debug)]
pub enum TypeExpr {
    Root,
    UntracedRoot,
    /// Open without an index. `ARRAY I, J OF T` is two of these.
    Array {
        index: Option<ExprId>,
        element: ExprId,
    },
    Packed {
        bits: ExprId,
        base: ExprId,
    },
    Enum(Vec<Ident>),
    Subrange(ExprId, ExprId),
    Set(ExprId),
    Record(Vec<Fields>),
    Ref {
        is_traced: bool,
        brand: Option<Brand>,
        referent: ExprId,
    },
    Procedure(Signature),
    Object(ObjectType),
    Union(UnionType),
}

#[derive(Clone, Copy, Debug)]
pub struct Brand {
    pub text: Option<ExprId>,
    pub span: Span,
}

#[derive(Debug)]
pub struct ObjectType {
    pub supertype: Option<ExprId>,
    pub brand: Option<Brand>,
    pub fields: Vec<Fields>,
    pub methods: Vec<Method>,
    pub overrides: Vec<(Ident, ExprId)>,
}

#[derive(Debug)]
pub struct Method {
    pub name: Ident,
    /// A [`TypeExpr::Procedure`].
    pub signature: ExprId,
    pub value: Option<ExprId>,
}
