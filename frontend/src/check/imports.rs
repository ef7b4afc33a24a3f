//! EXPORTS and both forms of IMPORT.

use super::report::{Checked, Reported, suggest};
use super::scope::{Binding, Origin};
use super::{Checker, FindInterface, StaticError};
use crate::hir::{DeclId, Entity, UnitId};
use crate::syntax::ast::{Ident, Import};

impl Checker<'_> {
    /// Fills the outermost scope with the exported and imported names, and makes their interfaces' revelations visible.
    pub(super) fn import(&mut self, find: FindInterface) {
        let exports = &self.source.header.exports;
        for (position, &name) in exports.iter().enumerate() {
            match exports[..position].iter().find(|earlier| earlier.name == name.name) {
                Some(first) => {
                    _ = self
                        .error(name.span, StaticError::DuplicateName { name: name.name, how: "exported twice".into() })
                        .note(first.span, "first named here")
                }
                None => self.export(name, find),
            }
        }
        for (formal, actual) in self.source.generic_bindings() {
            self.import_whole(formal, actual, true, find);
        }
        for import in &self.ast.imports {
            if let Import::Whole { interface, alias, pragmas } = import {
                self.import_whole(*alias, *interface, pragmas.unused, find);
            }
        }
        let whole = self.source.whole_imports();
        for import in &self.ast.imports {
            let Import::From { interface: name, names, pragmas } = import else { continue };
            let interface = match whole.iter().find(|(local, _)| local.name == name.name) {
                Some(&(local, global)) => self.scopes.find(local.name).and(find(global)),
                None => {
                    find(*name).into_iter().for_each(|interface| self.set_apart_revelations_of(interface));
                    self.open(*name, "import", find)
                }
            };
            for &name in names {
                let member = interface.ok_or(Reported).and_then(|interface| self.interface_member(interface, name));
                let decl = member.unwrap_or_else(|Reported| self.new_decl(name, Entity::Unknown));
                _ = self.bind(
                    name.name,
                    Binding { decl, span: name.span, origin: Origin::Imported, is_used: pragmas.unused },
                );
            }
        }
    }

    fn export(&mut self, name: Ident, find: FindInterface) {
        let Some(interface) = self.open(name, "export", find) else {
            self.scopes.is_uncertain = true;
            return;
        };
        self.scopes.is_uncertain |= self.program.units[interface].is_damaged;
        for (declared, decl) in self.program.units[interface].names.clone() {
            _ = self
                .bind(declared, Binding { decl, span: name.span, origin: Origin::Exported(interface), is_used: true });
        }
    }

    fn import_whole(&mut self, local: Ident, global: Ident, may_be_unused: bool, find: FindInterface) {
        let interface = self.open(global, "import", find);
        // Importing it may be the only way to see a revelation.
        let is_used = may_be_unused || interface.is_none_or(|interface| self.program.units[interface].reveals());
        let decl = self.new_decl(local, interface.map_or(Entity::Unknown, Entity::Interface));
        _ = self.bind(local.name, Binding { decl, span: local.span, origin: Origin::Imported, is_used });
    }

    /// Only an unsafe unit may import or export an unsafe interface.
    fn open(&mut self, name: Ident, verb: &'static str, find: FindInterface) -> Option<UnitId> {
        let interface = find(name)?;
        let unit = &self.program.units[interface];
        if unit.is_unsafe && !self.unit().is_unsafe {
            let (declared, problem) = (unit.span, StaticError::UnsafeInterface { verb, interface: unit.name });
            let error = self.error(name.span, problem).note(declared, "it is declared UNSAFE here");
            error.help("begin this unit with UNSAFE, if it is to vouch for its own safety");
        }
        self.see_revelations_of(interface, name.span);
        Some(interface)
    }

    pub(super) fn interface_member(&mut self, interface: UnitId, Ident { name, span }: Ident) -> Checked<DeclId> {
        let unit = &self.program.units[interface];
        match unit.names.get(&name) {
            Some(&decl) => Ok(decl),
            None if unit.is_damaged => Err(Reported),
            None => {
                let (declared, interface): (Vec<_>, _) = (unit.names.keys().copied().collect(), unit.name);
                Err(suggest(self.error(span, StaticError::NotInInterface { interface, name }), name, declared).into())
            }
        }
    }
}
