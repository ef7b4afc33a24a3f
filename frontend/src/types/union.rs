//! Union types and insts, an extension of Modula-3 that `docs/unions.md` describes.
//!
//! A value of a union is its variant's tag, which is its position in the base type. If any variant of the base type has
//! fields, the union is *boxed*: a value is then a word that holds either the tag of a variant without fields, or the
//! address of a *cell* that holds a tag and the fields. Cells never change. Subtypes and instances keep the tags and the
//! layout, so converting among them takes no code.

use rustc_hash::FxHashSet;

use super::{Field, TypeId, TypeKind, Types};
use crate::Name;
use crate::hir::Const;
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Union {
    /// Unique in the program: each declaration, in each instance, makes a distinct type.
    pub name: Name,
    /// The declaration, which all instances of a generic share.
    pub span: Span,
    pub supertype: Option<TypeId>,
    /// How many variants the base type has. In a boxed union, a value below this is a tag.
    pub tags: usize,
    pub is_boxed: bool,
    pub variants: Vec<Variant>,
    /// The position in `variants` of one that leads to a finite value. None if there is none.
    pub initial: Option<usize>,
    /// What a generic's formals stand for in this declaration.
    pub arguments: Vec<TypeArgument>,
}

#[derive(Clone, Debug)]
pub struct Variant {
    pub name: Name,
    pub span: Span,
    pub tag: usize,
    pub fields: Vec<Field>,
    /// If it has fields, a traced REF to a record: the tag, which has the same type in all cells, and then `fields`.
    pub cell: Option<TypeId>,
}

#[derive(Clone, Debug)]
pub struct TypeArgument {
    /// Such as `Elem.T`.
    pub parameter: Name,
    pub ty: TypeId,
    /// If the parameter cannot vary: the field in which it occurs, and the kind of type that it occurs within.
    pub invariance: Option<(Span, &'static str)>,
}

/// What is known of a value. None is *ground*: nothing beyond its type.
///
/// A *bound* inst is kept as a [`TypeKind::Bound`], since insts are structural and recursive just as types are.
pub type Inst = Option<TypeId>;

#[derive(Clone, Debug)]
pub struct Bound {
    /// The type that an INST declaration is FOR. None for an inst that was inferred.
    pub subject: Option<TypeId>,
    /// By ascending tag. A record counts as having one variant.
    pub variants: Vec<(usize, Vec<Inst>)>,
}

impl Union {
    pub fn variant(&self, tag: usize) -> Option<&Variant> {
        self.variants.iter().find(|variant| variant.tag == tag)
    }
}

impl Types {
    pub fn union(&self, ty: TypeId) -> Option<&Union> {
        match self.base_kind(ty) {
            TypeKind::Union(union) => Some(union),
            _ => None,
        }
    }

    /// The union and its supertypes, ending with its base type.
    pub fn union_chain(&self, ty: TypeId) -> impl Iterator<Item = TypeId> {
        std::iter::successors(Some(self.unpacked(ty)), |&ty| self.union(ty)?.supertype)
    }

    pub fn base_union(&self, ty: TypeId) -> TypeId {
        self.union_chain(ty).last().unwrap_or(ty)
    }

    /// `sub = sup` or `sub < sup`: by declaration between unions, and field by field between records.
    pub fn is_union_subtype(&self, sub: TypeId, sup: TypeId) -> bool {
        self.same_or_error(sub, sup)
            || match (self.kind(sub), self.kind(sup)) {
                (TypeKind::Union(_), TypeKind::Union(_)) => self.union_chain(sub).any(|above| self.same(above, sup)),
                (TypeKind::Record(a), TypeKind::Record(b)) => {
                    fields_agree(a, b, |a, b| crate::deep(|| self.is_union_subtype(a, b)))
                }
                _ => false,
            }
    }

    /// Like [`Self::is_union_subtype`], but one instance of a union is also below another if its fields are.
    pub fn is_coercible_subtype(&self, sub: TypeId, sup: TypeId) -> bool {
        self.is_below(sub, sup, &mut FxHashSet::default())
    }

    fn is_below(&self, sub: TypeId, sup: TypeId, assumed: &mut FxHashSet<(usize, usize)>) -> bool {
        if self.is_union_subtype(sub, sup) || !assumed.insert((self.node_index(sub), self.node_index(sup))) {
            return true;
        }
        let mut are_below =
            |a: &[Field], b: &[Field]| fields_agree(a, b, |a, b| crate::deep(|| self.is_below(a, b, assumed)));
        match (self.kind(sub), self.kind(sup)) {
            (TypeKind::Record(a), TypeKind::Record(b)) => are_below(a, b),
            (TypeKind::Union(_), TypeKind::Union(wanted)) if self.share_base_declaration(sub, sup) => {
                let instance =
                    self.union_chain(sub).filter_map(|above| self.union(above)).find(|above| above.span == wanted.span);
                instance.is_some_and(|instance| {
                    instance.variants.iter().zip(&wanted.variants).all(|(a, b)| are_below(&a.fields, &b.fields))
                })
            }
            _ => false,
        }
    }

    /// Whether the base types of two unions are the same declaration, or instances of it.
    pub fn share_base_declaration(&self, a: TypeId, b: TypeId) -> bool {
        let declaration = |ty| self.union(self.base_union(ty)).map(|base| base.span);
        declaration(a) == declaration(b)
    }

    pub(super) fn initial_variant(&self, union: &Union) -> Const {
        let Some(variant) = union.initial.map(|position| &union.variants[position]) else { return Const::Nil };
        Const::Variant {
            tag: variant.tag,
            fields: variant.fields.iter().map(|field| self.initial_field(field)).collect(),
        }
    }

    /// The variants of a union, or the one of a record, each as its tag and its fields.
    pub fn alternatives(&self, ty: TypeId) -> Vec<(usize, &[Field])> {
        match self.base_kind(ty) {
            TypeKind::Union(union) => union.variants.iter().map(|variant| (variant.tag, &variant.fields[..])).collect(),
            TypeKind::Record(fields) => vec![(0, fields)],
            _ => Vec::new(),
        }
    }

    /// The variants that a value of type `ty` with this inst may be, each with the insts of its fields.
    pub fn possible_variants(&self, inst: Inst, ty: TypeId) -> Vec<(usize, Vec<Inst>)> {
        match inst.map(|inst| self.kind(inst)) {
            Some(TypeKind::Bound(bound)) => bound.variants.clone(),
            _ => self.alternatives(ty).into_iter().map(|(tag, fields)| (tag, vec![None; fields.len()])).collect(),
        }
    }

    pub fn same_inst(&self, a: Inst, b: Inst) -> bool {
        a.zip(b).map_or(a.is_none() && b.is_none(), |(a, b)| self.same(a, b))
    }
}

fn fields_agree(a: &[Field], b: &[Field], mut related: impl FnMut(TypeId, TypeId) -> bool) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.name == b.name && related(a.ty, b.ty))
}
