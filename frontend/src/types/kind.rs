//! The type constructors.

use super::{Bound, Inst, TypeId, Union};
use crate::Name;
use crate::hir::{Const, ExceptionId, Mode, OutOfRange, Range, Text};
use crate::source::Span;

#[derive(Clone, Debug)]
pub enum TypeKind {
    /// The type of what has an error. It fits everywhere.
    Error,
    Integer,
    Longint,
    Char,
    WideChar,
    /// BOOLEAN is one of these.
    Enum(Vec<Name>),
    /// `base` is one of the five kinds above.
    Subrange {
        base: TypeId,
        range: Range,
    },
    Float(FloatKind),
    Array {
        index: TypeId,
        element: TypeId,
    },
    OpenArray {
        element: TypeId,
    },
    Record(Vec<Field>),
    Packed {
        bits: u64,
        base: TypeId,
    },
    Set {
        element: TypeId,
    },
    Null,
    Refany,
    Address,
    Ref {
        is_traced: bool,
        brand: Option<Brand>,
        referent: TypeId,
    },
    Procedure(Signature),
    Root {
        is_traced: bool,
    },
    Object(Object),
    /// `name` is unique in the program, and is the type's identity. `supertype` is the declared one, which every scope
    /// knows. TEXT and MUTEX are opaque too.
    Opaque {
        name: Name,
        supertype: TypeId,
        is_traced: bool,
    },
    Union(Union),
    /// Not a type but an [`Inst`].
    Bound(Bound),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FloatKind {
    Real,
    LongReal,
    Extended,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Brand {
    Spelled(Text),
    /// Made from the unit's name and a count.
    Supplied(Name),
}

#[derive(Clone, Debug)]
pub struct Field {
    pub name: Name,
    pub span: Span,
    pub ty: TypeId,
    pub default: Option<Const>,
}

#[derive(Clone, Debug, Default)]
pub struct Signature {
    pub formals: Vec<Formal>,
    pub result: Option<TypeId>,
    pub result_inst: Inst,
    pub raises: Raises,
}

#[derive(Clone, Debug)]
pub struct Formal {
    pub mode: Mode,
    pub field: Field,
    pub inst: Inst,
    /// A component of the default that is out of range, which makes using it a `Fault::Range`.
    pub default_failure: Option<OutOfRange>,
}

#[derive(Clone, Debug)]
pub enum Raises {
    Any,
    /// Ordered by qualified name, without repeats.
    Listed(Vec<ExceptionId>),
}

impl Default for Raises {
    fn default() -> Self {
        Self::Listed(Vec::new())
    }
}

impl Raises {
    pub fn contains(&self, exception: ExceptionId) -> bool {
        match self {
            Self::Any => true,
            Self::Listed(listed) => listed.contains(&exception),
        }
    }

    pub fn includes(&self, other: &Raises) -> bool {
        match other {
            Self::Any => matches!(self, Self::Any),
            Self::Listed(listed) => listed.iter().all(|&exception| self.contains(exception)),
        }
    }
}

/// What one OBJECT constructor adds to its supertype.
#[derive(Clone, Debug)]
pub struct Object {
    pub supertype: TypeId,
    pub is_traced: bool,
    pub brand: Option<Brand>,
    pub fields: Vec<Field>,
    pub methods: Vec<Method>,
    pub overrides: Vec<Override>,
}

#[derive(Clone, Debug)]
pub struct Method {
    pub name: Name,
    pub span: Span,
    /// A procedure type without the receiver.
    pub signature: TypeId,
    pub value: Const,
}

#[derive(Clone, Debug)]
pub struct Override {
    pub method: MethodRef,
    pub value: Const,
}

/// A field of an object, by the [`TypeKind::Object`] that declares it and its position there.
#[derive(Clone, Copy, Debug)]
pub struct FieldRef {
    pub owner: TypeId,
    pub index: usize,
}

/// A method, by the [`TypeKind::Object`] that declares it and its position there.
#[derive(Clone, Copy, Debug)]
pub struct MethodRef {
    pub owner: TypeId,
    pub index: usize,
}
