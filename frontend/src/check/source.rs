//! What the checker is given.

use crate::Name;
use crate::syntax::ast::{Ast, Form, Header, Ident, Import};

/// An ordinary unit, or a generic together with the heading that instantiates it.
#[derive(Clone, Copy, Debug)]
pub struct UnitSource<'a> {
    pub header: &'a Header,
    /// Holds the imports and declarations. For an instance, it is the generic.
    pub ast: &'a Ast,
    /// See [`crate::hir::Unit::symbol`].
    pub symbol: Name,
    pub is_library: bool,
    /// Whether it is an instance whose generic is missing or does not fit, which has been reported.
    pub lacks_generic: bool,
}

impl UnitSource<'_> {
    /// The generic's formals, each with the interface that it is bound to.
    pub fn generic_bindings(&self) -> Vec<(Ident, Ident)> {
        match (&self.ast.header.form, &self.header.form) {
            (Form::Generic { formals }, Form::Instance { actuals, .. }) => {
                formals.iter().copied().zip(actuals.iter().copied()).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Each local name of an interface, with its global name.
    pub fn whole_imports(&self) -> Vec<(Ident, Ident)> {
        let imported = self.ast.imports.iter().filter_map(|import| match import {
            Import::Whole { interface, alias, .. } => Some((*alias, *interface)),
            Import::From { .. } => None,
        });
        self.generic_bindings().into_iter().chain(imported).collect()
    }

    /// The global names of the interfaces that the unit imports, in source order.
    pub fn imported_interfaces(&self) -> Vec<Ident> {
        let whole = self.whole_imports();
        let imported = self.ast.imports.iter().filter_map(|import| match import {
            Import::Whole { interface, .. } => Some(*interface),
            // After FROM, a local name takes precedence over a global one.
            Import::From { interface, .. } => {
                whole.iter().all(|(local, _)| local.name != interface.name).then_some(*interface)
            }
        });
        self.generic_bindings().into_iter().map(|(_, actual)| actual).chain(imported).collect()
    }
}
