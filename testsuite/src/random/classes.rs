//! The object types of a program. Each is branded, so no two are the same type.

use std::iter;

use super::tree::{Expr, ProcedureId, Signature};
use super::types::Component;

/// An index into `Hierarchy::classes`. A class comes after its parent.
pub type ClassId = usize;
/// An index into `Hierarchy::methods`.
pub type MethodId = usize;

pub const ROOT: ClassId = 0;

#[derive(Clone, Default)]
pub struct Hierarchy {
    pub classes: Vec<Class>,
    pub methods: Vec<Method>,
}

#[derive(Clone, Default)]
pub struct Class {
    pub parent: Option<ClassId>,
    /// Whether NEW may name it.
    pub is_allocated: bool,
    /// The inherited ones first.
    pub fields: Vec<Field>,
    /// The defaults of its own methods, and its overrides.
    pub bodies: Vec<(MethodId, ProcedureId)>,
}

#[derive(Clone)]
pub struct Field {
    pub component: Component,
    pub default: Expr,
}

#[derive(Clone)]
pub struct Method {
    pub owner: ClassId,
    /// Without the receiver.
    pub signature: Signature,
}

impl Hierarchy {
    /// The class itself first, and ROOT last.
    pub fn ancestors(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        iter::successors(Some(class), |&class| self.classes[class].parent)
    }

    /// The class itself first.
    pub fn descendants(&self, class: ClassId) -> Vec<ClassId> {
        (class..self.classes.len()).filter(|&other| self.is_subtype(other, class)).collect()
    }

    pub fn is_subtype(&self, class: ClassId, of: ClassId) -> bool {
        self.ancestors(class).any(|ancestor| ancestor == of)
    }

    /// `None` if the method is NIL in that class.
    pub fn body(&self, class: ClassId, method: MethodId) -> Option<ProcedureId> {
        let mut bodies = self.ancestors(class).flat_map(|ancestor| &self.classes[ancestor].bodies);
        bodies.find(|(bound, _)| *bound == method).map(|&(_, procedure)| procedure)
    }
}
