//! The types that have a descriptor at run time, and their typecodes.
//!
//! Typecodes number the tree of object types in pre-order. The subtypes of a type then have consecutive codes, so that a
//! type test is one subtraction and one comparison.

use indexmap::IndexMap;
use m3_frontend::hir::Program;
use m3_frontend::types::{Revealed, TypeClass, TypeId, TypeKind};
use rustc_hash::FxHashMap;

/// NULL, a ROOT, an OBJECT constructor or a traced REF. Its position in the list is its typecode.
#[derive(Debug)]
pub struct RuntimeType {
    /// Never opaque.
    pub ty: TypeId,
    /// What messages call it: for a concrete type, the opaque type's name.
    pub name: String,
    /// The typecode of an OBJECT constructor's supertype.
    pub parent: Option<usize>,
    /// How many proper subtypes follow it.
    pub subtypes: usize,
}

pub fn number(program: &Program, revealed: &Revealed) -> Vec<RuntimeType> {
    let types = &program.types;
    let mut spellings: IndexMap<TypeClass, TypeId> = IndexMap::new();
    for ty in types.all() {
        let spelling = spellings.entry(types.class(revealed.concrete(types, ty))).or_insert(ty);
        if types.name(*spelling).is_none() {
            *spelling = ty;
        }
    }

    let mut roots = vec![TypeId::NULL, TypeId::ROOT, TypeId::UNTRACED_ROOT];
    let mut children: FxHashMap<TypeClass, Vec<TypeId>> = FxHashMap::default();
    for &ty in spellings.values() {
        match types.kind(revealed.concrete(types, ty)) {
            TypeKind::Ref { is_traced: true, .. } => roots.push(ty),
            TypeKind::Object(object) => {
                children.entry(types.class(revealed.concrete(types, object.supertype))).or_default().push(ty);
            }
            _ => {}
        }
    }

    let mut numbered = Vec::new();
    let mut open: Vec<_> = roots.into_iter().rev().map(|root| (root, None)).collect();
    while let Some((spelling, parent)) = open.pop() {
        let ty = revealed.concrete(types, spelling);
        let below = children.get(&types.class(ty)).into_iter().flatten();
        open.extend(below.rev().map(|&child| (child, Some(numbered.len()))));
        numbered.push(RuntimeType { ty, name: program.show_type(spelling, None), parent, subtypes: 0 });
    }
    for code in (0..numbered.len()).rev() {
        if let Some(parent) = numbered[code].parent {
            numbered[parent].subtypes += numbered[code].subtypes + 1;
        }
    }
    numbered
}
