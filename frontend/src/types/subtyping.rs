//! The subtype relation, which depends on what is revealed about opaque types.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Brand, FieldRef, Formal, MethodRef, Object, Signature, TypeId, TypeKind, Types};
use crate::Name;
use crate::hir::Const;

/// What one scope, or the whole program, knows about opaque types.
///
/// An opaque type stands for its concrete type, which has a brand and so can be named in no other way. No chain of
/// supertypes is a cycle, because [`Revealed::add`] refuses to close one.
#[derive(Clone, Debug, Default)]
pub struct Revealed {
    /// By the opaque type's node.
    known: FxHashMap<usize, Known>,
}

#[derive(Clone, Debug, Default)]
struct Known {
    concrete: Option<TypeId>,
    supertypes: Vec<TypeId>,
}

#[derive(Clone, Copy, Debug)]
pub enum Member {
    Field(FieldRef),
    Method(MethodRef),
}

impl Revealed {
    /// Records `opaque = ty` or `opaque <: ty`. Returns false instead if that would make it its own proper supertype.
    pub fn add(&mut self, types: &Types, opaque: TypeId, ty: TypeId, is_complete: bool) -> bool {
        let node = types.node_index(opaque);
        if types.node_index(ty) == node {
            return !is_complete;
        }
        if self.ancestors(types, ty).iter().any(|&ancestor| types.node_index(ancestor) == node) {
            return false;
        }
        let known = self.known.entry(node).or_default();
        if is_complete {
            known.concrete.get_or_insert(ty);
        } else {
            known.supertypes.push(ty);
        }
        true
    }

    /// `ty` without BITS FOR, or its concrete type if it is opaque and that is known.
    pub fn concrete(&self, types: &Types, ty: TypeId) -> TypeId {
        let ty = types.unpacked(ty);
        self.known.get(&types.node_index(ty)).and_then(|known| known.concrete).unwrap_or(ty)
    }

    /// `ty` and the declared supertypes above it, each before its own supertypes.
    pub fn ancestors(&self, types: &Types, ty: TypeId) -> Vec<TypeId> {
        let (mut finished, mut seen) = (Vec::new(), FxHashSet::default());
        self.visit(types, ty, &mut seen, &mut finished);
        finished.reverse();
        finished
    }

    fn visit(&self, types: &Types, ty: TypeId, seen: &mut FxHashSet<usize>, finished: &mut Vec<TypeId>) {
        let ty = types.unpacked(ty);
        if !seen.insert(types.node_index(ty)) {
            return;
        }
        let mut visit = |above| crate::deep(|| self.visit(types, above, seen, finished));
        if let TypeKind::Object(Object { supertype, .. }) | TypeKind::Opaque { supertype, .. } = types.kind(ty) {
            visit(*supertype);
        }
        if let Some(known) = self.known.get(&types.node_index(ty)) {
            known.supertypes.iter().chain(&known.concrete).copied().for_each(visit);
        }
        finished.push(ty);
    }

    pub fn is_object(&self, types: &Types, ty: TypeId) -> bool {
        let is_object = |&ancestor| matches!(types.kind(ancestor), TypeKind::Object(_) | TypeKind::Root { .. });
        is_object(&ty) || self.ancestors(types, ty).iter().any(is_object)
    }

    /// The visible field or method of that name. A subtype's masks its supertypes'.
    pub fn member(&self, types: &Types, object: TypeId, name: Name) -> Option<Member> {
        self.ancestors(types, object).into_iter().find_map(|owner| {
            let TypeKind::Object(object) = types.kind(owner) else { return None };
            let field = types.position(owner, name);
            let method = object.methods.iter().position(|method| method.name == name);
            (field.map(|index| Member::Field(FieldRef { owner, index })))
                .or(method.map(|index| Member::Method(MethodRef { owner, index })))
        })
    }

    /// The value of `object.method`, as far as it is revealed.
    pub fn method_value(&self, types: &Types, object: TypeId, method: MethodRef) -> Const {
        let mut ty = self.concrete(types, object);
        while let TypeKind::Object(level) = types.kind(ty) {
            if types.same(ty, method.owner) {
                return level.methods[method.index].value.clone();
            }
            let is_wanted = |other: MethodRef| other.index == method.index && types.same(other.owner, method.owner);
            if let Some(replaced) = level.overrides.iter().find(|replaced| is_wanted(replaced.method)) {
                return replaced.value.clone();
            }
            ty = self.concrete(types, level.supertype);
        }
        Const::Method { object: ty, method }
    }

    /// `sub <: sup`.
    pub fn is_subtype(&self, types: &Types, sub: TypeId, sup: TypeId) -> bool {
        let (sub, sup) = (types.unpacked(sub), types.unpacked(sup));
        if types.same(sub, sup) {
            return true;
        }
        if let (Some(inner), Some(outer)) = (types.range(sub), types.range(sup)) {
            return types.same(types.base(sub), types.base(sup)) && outer.includes(inner);
        }
        match (types.kind(sub), types.kind(sup)) {
            (TypeKind::Error, _) | (_, TypeKind::Error) => true,
            (TypeKind::Array { .. } | TypeKind::OpenArray { .. }, _) => types.is_subarray(sub, sup),
            (TypeKind::Null, _) => types.is_reference(sup) || types.is_procedure(sup),
            (TypeKind::Procedure(sub), TypeKind::Procedure(sup)) => types.covers(sup, sub),
            (_, TypeKind::Refany) => types.reference_class(sub) == Some(true),
            (_, TypeKind::Address) => types.reference_class(sub) == Some(false),
            (TypeKind::Object(_) | TypeKind::Opaque { .. }, _) => {
                self.ancestors(types, sub).into_iter().any(|above| types.same(above, sup) || types.is_error(above))
            }
            _ => false,
        }
    }
}

impl Types {
    /// A concrete type that could be `opaque`'s, for a library that leaves the real one to its users. `supertype` is the
    /// lowest one that is known.
    pub fn stand_in(&mut self, opaque: TypeId, supertype: TypeId) -> TypeId {
        let is_traced = self.is_traced(opaque);
        let supertype = match self.kind(supertype) {
            TypeKind::Refany => TypeId::ROOT,
            TypeKind::Address => TypeId::UNTRACED_ROOT,
            _ => supertype,
        };
        let TypeKind::Opaque { name, .. } = self.kind(opaque) else { return opaque };
        let brand = Some(Brand::Supplied(format!("{name}?").into()));
        let (fields, methods, overrides) = Default::default();
        let concrete = self.add(TypeKind::Object(Object { supertype, is_traced, brand, fields, methods, overrides }));
        self.settle();
        concrete
    }

    /// Whether a procedure with the signature `covered` can stand where `covering` is expected.
    pub fn covers(&self, covering: &Signature, covered: &Signature) -> bool {
        let same_formal = |(a, b): (&Formal, &Formal)| {
            a.mode == b.mode && self.same_inst(a.inst, b.inst) && self.same_or_error(a.field.ty, b.field.ty)
        };
        let same_result = match (covering.result, covered.result) {
            (Some(a), Some(b)) => self.same_or_error(a, b),
            (a, b) => a.is_none() && b.is_none(),
        };
        covering.formals.len() == covered.formals.len()
            && covering.formals.iter().zip(&covered.formals).all(same_formal)
            && same_result
            && self.same_inst(covering.result_inst, covered.result_inst)
            && covering.raises.includes(&covered.raises)
    }

    pub fn same_or_error(&self, a: TypeId, b: TypeId) -> bool {
        self.same(a, b) || self.is_error(a) || self.is_error(b)
    }

    fn is_subarray(&self, mut sub: TypeId, mut sup: TypeId) -> bool {
        loop {
            (sub, sup) = match (self.kind(sub), self.kind(sup)) {
                (
                    TypeKind::Array { element: a, .. } | TypeKind::OpenArray { element: a },
                    TypeKind::OpenArray { element: b },
                ) => (*a, *b),
                (TypeKind::Array { element: a, .. }, TypeKind::Array { element: b, .. })
                    if self.length(sub) == self.length(sup) =>
                {
                    (*a, *b)
                }
                _ => return self.same_or_error(sub, sup),
            };
        }
    }
}
