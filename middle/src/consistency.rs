//! The rules that other compilers leave to the linker or to start-up.

use std::collections::hash_map::Entry;

use m3_frontend::Diagnostic;
use m3_frontend::hir::{DeclId, Entity, ProcId, Program, Revelation, UnitKind};
use m3_frontend::source::Span;
use m3_frontend::types::{Revealed, TypeClass, TypeId, TypeKind};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::ProgramError;

/// Each opaque type's complete revelation.
pub struct Revelations {
    pub revealed: Revealed,
    complete: FxHashMap<TypeClass, Span>,
}

impl Revelations {
    /// Gathers them, and reports those that contradict one another.
    pub fn gather(program: &Program, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let types = &program.types;
        let mut this = Self { revealed: Revealed::default(), complete: FxHashMap::default() };
        let all = || program.units.values().flat_map(|unit| &unit.revelations);
        for &Revelation { opaque, ty, span, .. } in all().filter(|revelation| revelation.is_complete) {
            let name = || opaque_name(program, opaque);
            match this.complete.entry(types.class(opaque)) {
                Entry::Occupied(first) => {
                    let mut error = Diagnostic::error(span, ProgramError::DuplicateRevelation(name()));
                    error.note(*first.get(), "the first is here");
                    diagnostics.push(error);
                }
                Entry::Vacant(entry) => {
                    entry.insert(span);
                    if !this.revealed.add(types, opaque, ty, true) {
                        this.revealed.add(types, opaque, TypeId::ERROR, true);
                        diagnostics.push(Diagnostic::error(span, ProgramError::SupertypeCycle(name())));
                    }
                }
            }
        }
        let partial = all().filter(|revelation| !revelation.is_complete);
        diagnostics.extend(partial.filter_map(|claim| this.contradiction(program, claim)));
        this
    }

    fn contradiction(&self, program: &Program, claim: &Revelation) -> Option<Diagnostic> {
        let types = &program.types;
        let is_unrevealed = |&ty: &TypeId| {
            matches!(types.kind(ty), TypeKind::Opaque { .. }) && !self.complete.contains_key(&types.class(ty))
        };
        if self.revealed.is_subtype(types, self.revealed.concrete(types, claim.opaque), claim.ty)
            || types.same(claim.opaque, claim.ty)
            || self.revealed.ancestors(types, claim.opaque).iter().any(is_unrevealed)
        {
            return None;
        }
        let (opaque, supertype) = (opaque_name(program, claim.opaque), program.show_type(claim.ty, None));
        let complete = self.complete[&types.class(claim.opaque)];
        let mut error = Diagnostic::error(complete, ProgramError::FalseSupertype { opaque, supertype });
        error.note(claim.span, "the supertype is stated here");
        Some(error)
    }

    fn unrevealed(&self, program: &Program) -> Vec<(TypeId, Span)> {
        let opaques = program.units.values().flat_map(|unit| &unit.opaques).copied();
        opaques.filter(|(opaque, _)| !self.complete.contains_key(&program.types.class(*opaque))).collect()
    }

    /// Lets a library be compiled though it leaves revelations to its users. A program that supplies them changes the
    /// cache keys, and so gets objects of its own.
    pub fn supply_stand_ins(&mut self, program: &mut Program) {
        let mut claimed = self.revealed.clone();
        for claim in program.units.values().flat_map(|unit| &unit.revelations).filter(|claim| !claim.is_complete) {
            claimed.add(&program.types, claim.opaque, claim.ty, false);
        }
        for (opaque, _) in self.unrevealed(program) {
            let lowest = claimed.ancestors(&program.types, opaque)[1];
            let concrete = program.types.stand_in(opaque, lowest);
            self.revealed.add(&program.types, opaque, concrete, true);
        }
    }

    pub fn missing(&self, program: &Program) -> Vec<Diagnostic> {
        let report = |&(opaque, span): &(TypeId, Span)| {
            let name = opaque_name(program, opaque);
            let mut error = Diagnostic::error(span, ProgramError::MissingRevelation(name.clone()));
            error.help(format!("one unit of the program must say `REVEAL {name} = BRANDED ...`"));
            error
        };
        self.unrevealed(program).iter().map(report).collect()
    }
}

fn opaque_name(program: &Program, opaque: TypeId) -> String {
    program.show_definition(opaque, None)
}

/// Two units of a library may never meet in a program, so a brand that they share is only a warning.
pub fn duplicate_brands(program: &Program, is_library: bool) -> Vec<Diagnostic> {
    let (mut seen, mut errors) = (FxHashMap::default(), Vec::new());
    for unit in program.units.values() {
        for (brand, span) in &unit.brands {
            let Some((first_unit, first_span)) = seen.insert(brand, (unit.name, *span)) else { continue };
            let report = if is_library && first_unit != unit.name { Diagnostic::warning } else { Diagnostic::error };
            let mut error = report(*span, ProgramError::DuplicateBrand(brand.to_string()));
            if first_span == *span {
                let instances = format!("`{first_unit}` and `{}`", unit.name);
                error.help(format!(
                    "{instances} are instances of one generic: build the brand from a formal's, or leave it out"
                ));
            } else {
                error.note(first_span, "the first is here");
            }
            errors.push(error);
        }
    }
    errors
}

/// The procedures that any unit names, other than to declare them.
pub fn named_procedures(program: &Program) -> FxHashSet<ProcId> {
    let uses = program.units.values().flat_map(|unit| &unit.uses);
    let procedure = |&(_, decl): &(Span, DeclId)| match program.decls[decl].entity {
        Entity::Proc(proc, _) => Some(proc),
        _ => None,
    };
    uses.filter_map(procedure).collect()
}

/// An error for each procedure without a body that `is_needed`. CM3 lets the others be, so they get a warning.
pub fn missing_procedures(program: &Program, is_needed: impl Fn(ProcId) -> bool) -> Vec<Diagnostic> {
    let bodiless = program.procs.iter().filter(|(_, proc)| proc.body.is_none() && proc.external.is_none());
    let mut errors = Vec::new();
    for (id, proc) in bodiless {
        let interface = program.units[proc.unit].name;
        let report = if is_needed(id) { Diagnostic::error } else { Diagnostic::warning };
        let mut error = report(proc.span, ProgramError::MissingProcedure { interface, name: proc.name });
        let mut modules = program.units.values().filter(|unit| unit.kind == UnitKind::Module);
        match modules.find(|module| module.name == interface) {
            Some(module) => error.note(module.span, format!("this module has no body for `{}`", proc.name)),
            None => {
                error.help(format!("write its body in a module that exports `{interface}`, such as `{interface}.m3`"))
            }
        };
        errors.push(error);
    }
    errors
}
