//! The typed, high-level intermediate representation.
//!
//! A [`Program`] grows by one [`Unit`] at a time. Everything in it is named by an ID, so that cycles among types,
//! procedures and units need no shared ownership.

mod body;
mod constant;
mod dump;
mod expr;
mod query;

use indexmap::IndexMap;
use la_arena::{Arena, Idx};

pub use body::*;
pub use constant::*;
pub use expr::*;

use crate::source::Span;
pub use crate::syntax::ast::{Mode, UnitKind};
use crate::types::{Signature, TypeId, Types};
use crate::{DataModel, Name};

pub type UnitId = Idx<Unit>;
pub type DeclId = Idx<Decl>;
pub type ProcId = Idx<Proc>;
pub type VarId = Idx<Var>;
pub type ExceptionId = Idx<Exception>;

#[derive(Debug)]
pub struct Program {
    pub types: Types,
    pub units: Arena<Unit>,
    pub decls: Arena<Decl>,
    pub procs: Arena<Proc>,
    pub vars: Arena<Var>,
    pub exceptions: Arena<Exception>,
}

impl Program {
    pub fn new(model: DataModel) -> Self {
        Self {
            types: Types::new(model),
            units: Arena::new(),
            decls: Arena::new(),
            procs: Arena::new(),
            vars: Arena::new(),
            exceptions: Arena::new(),
        }
    }

    pub fn signature(&self, proc: ProcId) -> &Signature {
        self.types.signature(self.procs[proc].ty)
    }

    /// What `unit` declares as `name` at its top level.
    pub fn lookup(&self, unit: UnitId, name: &str) -> Option<&Entity> {
        self.units[unit].names.get(&Name::from(name)).map(|&decl| &self.decls[decl].entity)
    }
}

#[derive(Debug)]
pub struct Unit {
    pub name: Name,
    /// `name`, made distinct if the unit hides one of the library's that is in the program too. Symbols start with it.
    pub symbol: Name,
    pub kind: UnitKind,
    /// The name in the unit's heading.
    pub span: Span,
    pub is_unsafe: bool,
    /// Whether its code runs too seldom to be worth the time to optimize it.
    pub is_cold: bool,
    pub is_library: bool,
    /// Whether an error hid some of its declarations, so that a name missing from it is no news.
    pub is_damaged: bool,
    /// The top-level declarations, in source order.
    pub names: IndexMap<Name, DeclId>,
    /// The top-level variables.
    pub vars: Vec<VarId>,
    /// Every procedure whose body is in this unit, nested ones and `body` included.
    pub procs: Vec<ProcId>,
    /// A module's body, as a procedure without parameters.
    pub body: Option<ProcId>,
    pub opaques: Vec<(TypeId, Span)>,
    /// The supertypes in `opaques`' declarations count as partial revelations.
    pub revelations: Vec<Revelation>,
    /// The brands that the unit spells out.
    pub brands: Vec<(Text, Span)>,
    /// Each use of a name, with the declaration that it means.
    pub uses: Vec<(Span, DeclId)>,
}

impl Unit {
    /// Whether it has a REVEAL.
    pub fn reveals(&self) -> bool {
        self.revelations.len() > self.opaques.len()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Revelation {
    pub opaque: TypeId,
    pub ty: TypeId,
    pub is_complete: bool,
    pub span: Span,
}

#[derive(Debug)]
pub struct Decl {
    pub name: Name,
    pub span: Span,
    pub entity: Entity,
    pub is_obsolete: bool,
    /// A component of a constant that is out of range. The value is then a stand-in, and a use is a `Fault::Range`.
    pub failure: Option<OutOfRange>,
}

/// What a name denotes.
#[derive(Clone, Debug)]
pub enum Entity {
    Const(TypeId, Const),
    Type(TypeId),
    Var(VarId),
    /// A module may give an exported procedure other parameter names and defaults, so the type goes with the name.
    Proc(ProcId, TypeId),
    Exception(ExceptionId),
    Interface(UnitId),
    /// A [`crate::types::TypeKind::Bound`].
    Inst(TypeId),
    /// A declaration with an error, or one that the checker has not reached yet.
    Unknown,
}

/// A procedure that is declared in an interface and implemented in a module is one `Proc`.
#[derive(Debug)]
pub struct Proc {
    pub name: Name,
    /// The unit with the first declaration.
    pub unit: UnitId,
    pub span: Span,
    pub ty: TypeId,
    /// For a local procedure, the procedure or module body around it.
    pub parent: Option<ProcId>,
    /// The symbol of an `<*EXTERNAL*>` procedure.
    pub external: Option<Name>,
    /// How many formals precede the one that is marked `<*VARIADIC*>`.
    pub fixed_formals: Option<usize>,
    pub is_inline: bool,
    /// `<*COLD*>`: calls of it are rare.
    pub is_cold: bool,
    /// Whether the declaring unit does more than call it. A module's procedure can then reach other units in a type.
    pub is_used_as_value: bool,
    pub body: Option<Body>,
}

#[derive(Debug)]
pub struct Var {
    pub name: Name,
    pub span: Span,
    pub ty: TypeId,
    pub home: Home,
    pub role: Role,
    pub is_writable: bool,
    /// Whether a procedure nested in its home uses it.
    pub is_captured: bool,
    /// Whether its unit applies ADR to it, or to a part of it.
    pub is_addressed: bool,
    /// Whether its module passes it by reference or binds it by WITH, or does so with a part of it.
    pub is_aliased: bool,
}

#[derive(Clone, Debug)]
pub enum Home {
    /// It starts as `initial`, or else as [`Types::initial_value`].
    Global {
        unit: UnitId,
        initial: Option<Const>,
    },
    External {
        symbol: Name,
    },
    Local(ProcId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Has storage of its own: declared by VAR, FOR, TYPECASE or a handler.
    Variable,
    Formal(Mode),
    /// Declared by WITH, which binds it as a READONLY or VAR parameter is bound.
    With,
}

#[derive(Debug)]
pub struct Exception {
    pub name: Name,
    pub unit: UnitId,
    pub span: Span,
    pub argument: Option<ExceptionArgument>,
    /// Whether every RAISES clause includes it.
    pub is_implicit: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct ExceptionArgument {
    pub ty: TypeId,
    /// `REF ty`, in which the argument travels.
    pub boxed: TypeId,
}
