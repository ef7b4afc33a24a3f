//! The types that have a descriptor at run time, and their typecodes.
//!
//! Typecodes number the tree of object types in post-order. The subtypes of a type then have consecutive codes, so that a
//! type test is one subtraction and one comparison. NULL comes first and the type of text literals second, which gives them
//! the codes that `RT0` promises.

use indexmap::IndexMap;
use m3_frontend::Name;
use m3_frontend::hir::{Entity, Program, UnitKind};
use m3_frontend::types::{Revealed, TypeClass, TypeId, TypeKind};
use rustc_hash::FxHashMap;

use crate::RUNTIME_INTERFACE;

/// NULL, a ROOT, an OBJECT constructor or a traced REF. Its position in the list is its typecode.
#[derive(Debug)]
pub struct RuntimeType {
    /// Never opaque.
    pub ty: TypeId,
    /// What messages call it: for a concrete type, the opaque type's name.
    pub name: String,
    /// An OBJECT constructor's supertype, which is never opaque either.
    pub parent: Option<TypeId>,
    /// How many proper subtypes precede it.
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

    let literal_and_above = text_literal(program).map(|ty| revealed.ancestors(types, ty)).unwrap_or_default();
    for siblings in children.values_mut() {
        siblings.sort_by_key(|&sibling| !literal_and_above.iter().any(|&ty| types.same(ty, sibling)));
    }

    let mut numbered = Vec::new();
    let mut steps: Vec<_> = roots.into_iter().rev().map(Step::Enter).collect();
    while let Some(step) = steps.pop() {
        match step {
            Step::Enter(spelling) => {
                steps.push(Step::Leave { spelling, first_subtype: numbered.len() });
                let below = children.get(&types.class(revealed.concrete(types, spelling))).into_iter().flatten();
                steps.extend(below.rev().copied().map(Step::Enter));
            }
            Step::Leave { spelling, first_subtype } => {
                let (ty, name) = (revealed.concrete(types, spelling), program.show_type(spelling, None));
                let parent = match types.kind(ty) {
                    TypeKind::Object(object) => Some(revealed.concrete(types, object.supertype)),
                    _ => None,
                };
                numbered.push(RuntimeType { ty, name, parent, subtypes: numbered.len() - first_subtype });
            }
        }
    }
    numbered
}

/// Of a walk through a tree of types, which may be too deep for recursion.
enum Step {
    Enter(TypeId),
    Leave { spelling: TypeId, first_subtype: usize },
}

fn text_literal(program: &Program) -> Option<TypeId> {
    let name = Name::from(RUNTIME_INTERFACE);
    let (runtime, _) = program
        .units
        .iter()
        .find(|(_, unit)| unit.is_library && unit.kind == UnitKind::Interface && unit.name == name)?;
    match program.lookup(runtime, "NarrowLiteral")? {
        &Entity::Type(ty) => Some(ty),
        _ => None,
    }
}
