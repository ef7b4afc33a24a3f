//! The program's types.
//!
//! A [`TypeId`] is a type as someone wrote it, so that messages can use their words. Modula-3's types are structural,
//! so many IDs stand for the same type. IDs therefore have no `==`: ask [`Types::same`], or compare [`TypeClass`]es.

mod display;
mod equivalence;
mod kind;
mod layout;
mod subtyping;
mod union;

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

pub use equivalence::{Atom, MAX_COMPARISONS, Structure, TypeClass};
pub use kind::*;
pub use layout::Layout;
pub use subtyping::{Member, Revealed};
pub use union::{Bound, Inst, TypeArgument, Union, Variant};

use crate::hir::{ArrayConst, Const, Range};
use crate::{DataModel, Name};

#[derive(Clone, Copy, Debug)]
pub struct TypeId(u32);

/// The predeclared types, in the order in which [`Types::new`] makes them.
impl TypeId {
    pub const ERROR: Self = Self(0);
    pub const INTEGER: Self = Self(1);
    pub const LONGINT: Self = Self(2);
    pub const CARDINAL: Self = Self(3);
    pub const LONGCARD: Self = Self(4);
    pub const BOOLEAN: Self = Self(5);
    pub const CHAR: Self = Self(6);
    pub const WIDECHAR: Self = Self(7);
    pub const REAL: Self = Self(8);
    pub const LONGREAL: Self = Self(9);
    pub const EXTENDED: Self = Self(10);
    pub const NULL: Self = Self(11);
    pub const REFANY: Self = Self(12);
    pub const ADDRESS: Self = Self(13);
    pub const ROOT: Self = Self(14);
    pub const UNTRACED_ROOT: Self = Self(15);
    pub const TEXT: Self = Self(16);
    pub const MUTEX: Self = Self(17);

    /// Identifies this way of writing the type.
    pub(crate) fn spelling(self) -> u32 {
        self.0
    }
}

/// The name that a declaration gives to a type.
#[derive(Clone, Copy, Debug)]
pub struct TypeName {
    /// None for a predeclared type.
    pub unit: Option<Name>,
    pub name: Name,
}

/// What a [`TypeId`] indexes.
#[derive(Debug)]
struct Spelling {
    node: usize,
    name: Option<TypeName>,
}

/// One occurrence of a type constructor.
#[derive(Debug)]
struct Node {
    kind: TypeKind,
    /// The first ID to name the node, or else its anonymous one.
    id: TypeId,
    shape: layout::Shape,
    /// For [`Types::position`], if there are too many names to search.
    positions: OnceLock<FxHashMap<Name, usize>>,
}

#[derive(Debug)]
pub struct Types {
    model: DataModel,
    spellings: Vec<Spelling>,
    nodes: Vec<Node>,
    classes: equivalence::Classes,
}

impl Types {
    pub fn new(model: DataModel) -> Self {
        let natural = |base, last| TypeKind::Subrange { base, range: Range { first: 0, last } };
        let opaque = |name: &str, supertype| TypeKind::Opaque { name: name.into(), supertype, is_traced: true };
        let predeclared = [
            ("an unknown type", TypeKind::Error),
            ("INTEGER", TypeKind::Integer),
            ("LONGINT", TypeKind::Longint),
            ("CARDINAL", natural(TypeId::INTEGER, model.last_integer())),
            ("LONGCARD", natural(TypeId::LONGINT, i64::MAX)),
            ("BOOLEAN", TypeKind::Enum(vec!["FALSE".into(), "TRUE".into()])),
            ("CHAR", TypeKind::Char),
            ("WIDECHAR", TypeKind::WideChar),
            ("REAL", TypeKind::Float(FloatKind::Real)),
            ("LONGREAL", TypeKind::Float(FloatKind::LongReal)),
            ("EXTENDED", TypeKind::Float(FloatKind::Extended)),
            ("NULL", TypeKind::Null),
            ("REFANY", TypeKind::Refany),
            ("ADDRESS", TypeKind::Address),
            ("ROOT", TypeKind::Root { is_traced: true }),
            ("UNTRACED ROOT", TypeKind::Root { is_traced: false }),
            ("TEXT", opaque("TEXT", TypeId::REFANY)),
            ("MUTEX", opaque("MUTEX", TypeId::ROOT)),
        ];
        let mut types = Self { model, spellings: Vec::new(), nodes: Vec::new(), classes: Default::default() };
        for (name, kind) in predeclared {
            let ty = types.add(kind);
            types.spellings[ty.0 as usize].name = Some(TypeName { unit: None, name: name.into() });
        }
        types.settle();
        types
    }

    pub fn model(&self) -> DataModel {
        self.model
    }

    pub(crate) fn add(&mut self, kind: TypeKind) -> TypeId {
        let id = TypeId(self.spellings.len() as u32);
        self.spellings.push(Spelling { node: self.nodes.len(), name: None });
        self.nodes.push(Node { shape: self.measure(&kind), kind, id, positions: OnceLock::new() });
        id
    }

    /// Fills in a reference, procedure or object type, which is added before its parts so that they can mention it.
    pub(crate) fn complete(&mut self, ty: TypeId, kind: TypeKind) {
        let node = self.node_index(ty);
        self.nodes[node].shape = self.measure(&kind);
        self.nodes[node].kind = kind;
        self.nodes[node].positions.take();
    }

    /// The same type under a declared name.
    pub(crate) fn named(&mut self, ty: TypeId, name: TypeName) -> TypeId {
        let (id, node) = (TypeId(self.spellings.len() as u32), self.node_index(ty));
        self.spellings.push(Spelling { node, name: Some(name) });
        if self.name(self.nodes[node].id).is_none() {
            self.nodes[node].id = id;
        }
        id
    }

    /// The same type with the same name, under an ID of its own.
    pub(crate) fn respell(&mut self, ty: TypeId) -> TypeId {
        self.spellings.push(Spelling { node: self.node_index(ty), name: self.name(ty) });
        TypeId(self.spellings.len() as u32 - 1)
    }

    /// Identifies the constructor that `ty` came from, before or after its class is known.
    pub(crate) fn node_index(&self, ty: TypeId) -> usize {
        self.spellings[ty.0 as usize].node
    }

    /// One ID for each constructor in the program, with its first name if it has one.
    pub fn all(&self) -> impl Iterator<Item = TypeId> {
        self.nodes.iter().map(|node| node.id)
    }

    /// `ty` under the first name that it was given.
    pub fn first_spelling(&self, ty: TypeId) -> TypeId {
        self.nodes[self.node_index(ty)].id
    }

    pub fn name(&self, ty: TypeId) -> Option<TypeName> {
        self.spellings[ty.0 as usize].name
    }

    pub fn kind(&self, ty: TypeId) -> &TypeKind {
        &self.nodes[self.node_index(ty)].kind
    }

    /// `ty` without any BITS FOR around it.
    pub fn unpacked(&self, mut ty: TypeId) -> TypeId {
        while let TypeKind::Packed { base, .. } = self.kind(ty) {
            ty = *base;
        }
        ty
    }

    /// The type in which values of `ty` are computed: without BITS FOR, and for a subrange its base.
    pub fn base(&self, ty: TypeId) -> TypeId {
        let ty = self.unpacked(ty);
        match self.kind(ty) {
            TypeKind::Subrange { base, .. } => *base,
            _ => ty,
        }
    }

    pub fn base_kind(&self, ty: TypeId) -> &TypeKind {
        self.kind(self.base(ty))
    }

    pub fn is_error(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Error)
    }

    pub fn is_integer(&self, ty: TypeId) -> bool {
        matches!(self.base_kind(ty), TypeKind::Integer | TypeKind::Longint)
    }

    pub fn is_longint(&self, ty: TypeId) -> bool {
        matches!(self.base_kind(ty), TypeKind::Longint)
    }

    pub fn is_float(&self, ty: TypeId) -> bool {
        matches!(self.base_kind(ty), TypeKind::Float(_))
    }

    pub fn is_open_array(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::OpenArray { .. })
    }

    pub fn is_procedure(&self, ty: TypeId) -> bool {
        matches!(self.base_kind(ty), TypeKind::Procedure(_))
    }

    /// Whether a reference type is traced. None for other types, and for NULL, which is both.
    pub fn reference_class(&self, ty: TypeId) -> Option<bool> {
        match self.base_kind(ty) {
            TypeKind::Refany => Some(true),
            TypeKind::Address => Some(false),
            TypeKind::Ref { is_traced, .. }
            | TypeKind::Root { is_traced }
            | TypeKind::Object(Object { is_traced, .. })
            | TypeKind::Opaque { is_traced, .. } => Some(*is_traced),
            _ => None,
        }
    }

    pub fn is_reference(&self, ty: TypeId) -> bool {
        self.reference_class(ty).is_some() || matches!(self.base_kind(ty), TypeKind::Null)
    }

    /// The values of an ordinal type.
    pub fn range(&self, ty: TypeId) -> Option<Range> {
        let (first, last) = match self.kind(self.unpacked(ty)) {
            TypeKind::Integer => (!self.model.last_integer(), self.model.last_integer()),
            TypeKind::Longint => (i64::MIN, i64::MAX),
            TypeKind::Char => (0, 255),
            TypeKind::WideChar => (0, self.model.last_widechar()),
            TypeKind::Enum(names) => (0, names.len() as i64 - 1),
            TypeKind::Subrange { range, .. } => return Some(*range),
            _ => return None,
        };
        Some(Range { first, last })
    }

    /// The element type of a fixed or open array.
    pub fn element(&self, array: TypeId) -> Option<TypeId> {
        match self.base_kind(array) {
            TypeKind::Array { element, .. } | TypeKind::OpenArray { element } => Some(*element),
            _ => None,
        }
    }

    /// The number of elements of a fixed array.
    pub fn length(&self, array: TypeId) -> Option<u64> {
        let TypeKind::Array { index, .. } = self.base_kind(array) else { return None };
        self.range(*index).map(|range| u64::try_from(range.len()).unwrap_or(u64::MAX))
    }

    /// The number of open dimensions, and the type within them.
    pub fn open_rank(&self, mut ty: TypeId) -> (usize, TypeId) {
        let mut rank = 0;
        while let TypeKind::OpenArray { element } = self.kind(ty) {
            (rank, ty) = (rank + 1, *element);
        }
        (rank, ty)
    }

    /// The fields of a record, or those that an OBJECT constructor adds. Other types have none.
    pub fn fields(&self, ty: TypeId) -> &[Field] {
        match self.base_kind(ty) {
            TypeKind::Record(fields) | TypeKind::Object(Object { fields, .. }) => fields,
            _ => &[],
        }
    }

    /// Where `name` first stands among the values of an enumeration, or among [`Types::fields`].
    pub fn position(&self, ty: TypeId, name: Name) -> Option<usize> {
        const MOST_SEARCHED: usize = 64;
        let node = &self.nodes[self.node_index(self.base(ty))];
        let values = if let TypeKind::Enum(values) = &node.kind { &values[..] } else { &[] };
        let fields = self.fields(ty);
        let mut names = values.iter().copied().chain(fields.iter().map(|field| field.name));
        let count = values.len() + fields.len();
        if count <= MOST_SEARCHED {
            return names.position(|other| other == name);
        }
        node.positions.get_or_init(|| names.rev().zip((0..count).rev()).collect()).get(&name).copied()
    }

    /// # Panics
    /// If `ty` is not a procedure type.
    pub fn signature(&self, ty: TypeId) -> &Signature {
        match self.base_kind(ty) {
            TypeKind::Procedure(signature) => signature,
            other => panic!("{other:?} is not a procedure type"),
        }
    }

    /// # Panics
    /// If `ty` is not an OBJECT constructor.
    pub fn object(&self, ty: TypeId) -> &Object {
        match self.base_kind(ty) {
            TypeKind::Object(object) => object,
            other => panic!("{other:?} is not an object type"),
        }
    }

    pub fn method(&self, method: MethodRef) -> &Method {
        &self.object(method.owner).methods[method.index]
    }

    /// The value of a variable that was given none: zero, or the first value of a type that lacks zero. Fields take
    /// their defaults. `ty` is not an open array.
    pub fn initial_value(&self, ty: TypeId) -> Const {
        self.shared_initial_value(ty, &mut FxHashMap::default())
    }

    pub fn initial_field(&self, field: &Field) -> Const {
        field.default.clone().unwrap_or_else(|| self.initial_value(field.ty))
    }

    /// Records of one type share their value, so that it is no larger than the declarations. `records` holds those so
    /// far, by the address of their fields.
    fn shared_initial_value(&self, ty: TypeId, records: &mut FxHashMap<*const Field, Const>) -> Const {
        if let Some(range) = self.range(ty) {
            return Const::Ordinal(if range.contains(0) { 0 } else { range.first });
        }
        crate::deep(|| match self.base_kind(ty) {
            TypeKind::Float(_) => Const::Float(0.0),
            TypeKind::Union(union) => self.initial_variant(union),
            TypeKind::Set { .. } => Const::Set([].into()),
            TypeKind::Record(fields) => records.get(&fields.as_ptr()).cloned().unwrap_or_else(|| {
                let value = |field: &Field| {
                    field.default.clone().unwrap_or_else(|| self.shared_initial_value(field.ty, records))
                };
                let record = Const::Record(fields.iter().map(value).collect());
                records.entry(fields.as_ptr()).or_insert(record).clone()
            }),
            TypeKind::Array { element, .. } => {
                let len = self.length(ty).unwrap_or(0);
                let items = (len > 0).then(|| self.shared_initial_value(*element, records)).into_iter().collect();
                Const::Array(ArrayConst { items, len })
            }
            _ => Const::Nil,
        })
    }
}
