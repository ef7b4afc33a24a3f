//! Scopes: what each identifier means where it stands.

use indexmap::IndexMap;
use la_arena::{Arena, Idx};
use rustc_hash::FxBuildHasher;

use super::builtin::Predeclared;
use super::report::{Checked, Reported, nearest};
use super::{Checker, StaticError, Warning};
use crate::Name;
use crate::hir::{Decl, DeclId, Entity, ExceptionId, UnitId};
use crate::source::Span;
use crate::syntax::ast::Ident;
use crate::types::Raises;

/// Looking for what was meant takes time for every visible name, and nobody reads this many messages.
const MOST_ADVISED: usize = 200;

pub type ScopeId = Idx<Scope>;

pub struct Scopes {
    all: Arena<Scope>,
    pub current: ScopeId,
    /// Whether an import failed in a way that leaves us unsure which names are declared.
    pub is_uncertain: bool,
}

#[derive(Default)]
pub struct Scope {
    parent: Option<ScopeId>,
    names: IndexMap<Name, Binding, FxBuildHasher>,
    /// What `<*FATAL*>` pragmas name.
    fatal: Vec<Raises>,
}

#[derive(Clone, Copy)]
pub struct Binding {
    pub decl: DeclId,
    /// Where the name enters this unit: its declaration, its import, or the EXPORTS clause.
    pub span: Span,
    pub origin: Origin,
    /// Whether it has been used, or need not be.
    pub is_used: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Declared,
    Imported,
    Exported(UnitId),
}

impl Scopes {
    pub fn new() -> Self {
        let mut all = Arena::new();
        Self { current: all.alloc(Scope::default()), all, is_uncertain: false }
    }

    pub fn is_top_level(&self) -> bool {
        self.all[self.current].parent.is_none()
    }

    pub fn local(&self, name: Name) -> Option<Binding> {
        self.all[self.current].names.get(&name).copied()
    }

    pub fn replace(&mut self, name: Name, binding: Binding) {
        self.all[self.current].names.insert(name, binding);
    }

    /// Whether `decl` is in an interface that this module exports.
    pub fn is_exported(&self, name: Name, decl: DeclId) -> bool {
        let binding = self.all.values().next().and_then(|outermost| outermost.names.get(&name));
        binding.is_some_and(|binding| binding.decl == decl && matches!(binding.origin, Origin::Exported(_)))
    }

    pub fn add_fatal(&mut self, exceptions: Raises) {
        self.all[self.current].fatal.push(exceptions);
    }

    /// Whether a FATAL pragma names the exception, or for None, says ANY.
    pub fn is_fatal(&self, exception: Option<ExceptionId>) -> bool {
        let mut pragmas = self.enclosing().flat_map(|scope| &self.all[scope].fatal);
        pragmas.any(|fatal| exception.map_or(matches!(fatal, Raises::Any), |exception| fatal.contains(exception)))
    }

    /// Looks a name up, and notes that it is used.
    pub fn find(&mut self, name: Name) -> Option<DeclId> {
        let scope = self.enclosing().find(|&scope| self.all[scope].names.contains_key(&name))?;
        let binding = self.all[scope].names.get_mut(&name)?;
        binding.is_used = true;
        Some(binding.decl)
    }

    fn enclosing(&self) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(self.current), |&scope| self.all[scope].parent)
    }

    fn visible(&self) -> impl Iterator<Item = (Name, DeclId)> {
        self.enclosing().flat_map(|scope| &self.all[scope].names).map(|(&name, binding)| (name, binding.decl))
    }
}

impl Checker<'_> {
    pub(super) fn in_scope<R>(&mut self, scope: ScopeId, check: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.scopes.current, scope);
        let result = check(self);
        self.scopes.current = outer;
        result
    }

    pub(super) fn in_new_scope<R>(&mut self, check: impl FnOnce(&mut Self) -> R) -> R {
        let scope = self.scopes.all.alloc(Scope { parent: Some(self.scopes.current), ..Scope::default() });
        self.in_scope(scope, check)
    }

    pub(super) fn new_decl(&mut self, name: Ident, entity: Entity) -> DeclId {
        self.program.decls.alloc(Decl { name: name.name, span: name.span, entity, is_obsolete: false, failure: None })
    }

    /// Enters a name in the current scope, unless it is taken.
    pub(super) fn bind(&mut self, name: Name, binding: Binding) -> Checked<()> {
        if Predeclared::is_reserved(name) {
            return self.fail(binding.span, StaticError::ReservedName(name));
        }
        let Some(first) = self.scopes.local(name) else {
            self.scopes.replace(name, binding);
            return Ok(());
        };
        let interface = |unit: UnitId| self.program.units[unit].name;
        let how = match (first.origin, binding.origin) {
            (Origin::Exported(a), Origin::Exported(b)) => {
                format!("declared by both `{}` and `{}`", interface(a), interface(b))
            }
            (Origin::Imported, Origin::Imported) => "imported twice".into(),
            _ => "declared twice".into(),
        };
        let (first_span, note) = match first.origin {
            Origin::Declared => (first.span, "first declared here".into()),
            Origin::Imported => (first.span, "it is imported here".into()),
            Origin::Exported(unit) => {
                let interface = interface(unit);
                (self.program.decls[first.decl].span, format!("the exported interface `{interface}` declares it here"))
            }
        };
        Err(self.error(binding.span, StaticError::DuplicateName { name, how }).note(first_span, note).into())
    }

    /// `is_qualifier` tells that a dot follows the name.
    pub(super) fn undeclared(&mut self, Ident { name, span }: Ident, is_qualifier: bool) -> Reported {
        if self.scopes.is_uncertain || self.unit().is_damaged {
            return Reported;
        }
        if self.diagnostics.len() > MOST_ADVISED {
            return self.error(span, StaticError::UndeclaredName(name)).into();
        }
        let is_interface = self.program.units.values().any(|unit| unit.name == name);
        let qualified = self.scopes.visible().find_map(|(alias, decl)| match self.program.decls[decl].entity {
            Entity::Interface(interface) => self.program.units[interface].names.contains_key(&name).then_some(alias),
            _ => None,
        });
        let near = nearest(name, self.scopes.visible().map(|(name, _)| name).chain(Predeclared::names()));
        let import = || format!("if `{name}` is an interface, add `IMPORT {name};` after the unit's heading");
        let help = match (qualified, near) {
            _ if is_qualifier && is_interface => Some(import()),
            (Some(alias), _) => Some(format!("did you mean `{alias}.{name}`?")),
            (_, Some(near)) => Some(format!("did you mean `{near}`?")),
            _ => (is_qualifier && name.starts_with(char::is_uppercase)).then(import),
        };
        self.error(span, StaticError::UndeclaredName(name)).help = help;
        // One missing import is one mistake, however often the name is used.
        if is_qualifier {
            let decl = self.new_decl(Ident { name, span }, Entity::Unknown);
            let outermost = self.scopes.enclosing().last().unwrap_or(self.scopes.current);
            self.scopes.all[outermost]
                .names
                .insert(name, Binding { decl, span, origin: Origin::Declared, is_used: true });
        }
        Reported
    }

    pub(super) fn report_unused_names(&mut self) {
        let bindings = self.scopes.all.values().flat_map(|scope| &scope.names);
        let unused: Vec<_> =
            bindings.filter(|(_, binding)| !binding.is_used).map(|(&name, binding)| (name, binding.span)).collect();
        for (name, span) in unused {
            self.warn(span, Warning::UnusedName(name)).help("remove it, or write `<*UNUSED*>` before it");
        }
    }
}
