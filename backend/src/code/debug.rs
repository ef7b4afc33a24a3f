//! Lines for stack traces, and with `-g`, scopes and local variables.

use m3_frontend::hir::{Home, PlaceKind, Role, VarId};
use m3_frontend::source::Span;
use m3_frontend::types::TypeId;
use rustc_hash::FxHashSet;

use super::Code;
use super::place::Place;
use crate::OptLevel;
use crate::ir::debug::{Dimension, Node};
use crate::ir::{Attribute, Function, Value};

#[derive(Default)]
pub struct Scopes<'ll> {
    current: Option<Node<'ll>>,
    /// Whether variables that are declared now can join the current scope, and so be seen from its start.
    is_new: bool,
    declared: FxHashSet<VarId>,
}

impl<'ll> Code<'_, 'll> {
    pub(super) fn describe_procedure(&mut self, function: Function<'ll>) {
        let (proc, body) = self.source();
        let result = self
            .program
            .signature(proc)
            .result
            .filter(|_| self.object.options.debug_info)
            .map(|ty| self.object.debug_type(ty));
        let (name, line) = (self.object.procedure_name(proc), self.object.debug_line(body.span));
        self.scopes.current = Some(self.object.debug_info().subprogram(function, &name, line, result));
        self.scopes.is_new = true;
    }

    /// Comes after the code that receives them, which has no line and which a breakpoint skips.
    pub(super) fn describe_parameters(&mut self, function: Function<'ll>) {
        let (proc, body) = self.source();
        if !self.object.options.debug_info {
            return;
        }
        if self.object.options.level == OptLevel::O0 {
            // Only after such a prologue does gdb's `step` go on until the parameters are stored.
            self.object.module.add_attributes(function, &[Attribute::Text("frame-pointer", "all")]);
        }
        body.formals.iter().for_each(|&formal| self.declare(formal));
        for place in body.places.values() {
            if let PlaceKind::Var(var) = place.kind
                && matches!(self.program.vars[var].home, Home::Local(home) if home != proc)
                && !self.scopes.declared.contains(&var)
            {
                self.declare_at(var, &self.variable(var));
            }
        }
    }

    /// The code from now on belongs to the line where `at` starts.
    pub(super) fn locate(&self, at: Span) {
        if let Some(scope) = self.scopes.current {
            self.object.debug_info().locate(&self.ir, scope, self.object.sources.locate(at).line);
        }
    }

    /// A call needs a line even among the code that receives the parameters.
    pub(super) fn with_line<R>(&mut self, at: Span, build: impl FnOnce(&mut Self) -> R) -> R {
        if self.ir.has_line() {
            return build(self);
        }
        self.locate(at);
        let result = build(self);
        self.ir.forget_line();
        result
    }

    /// The variables that `build` declares are visible in its code alone.
    pub(super) fn scoped(&mut self, build: impl FnOnce(&mut Self)) {
        let outer = (self.scopes.current, std::mem::replace(&mut self.scopes.is_new, false));
        build(self);
        (self.scopes.current, self.scopes.is_new) = outer;
    }

    /// Shows one of this procedure's variables from here on, unless it is shown already.
    pub(super) fn declare(&mut self, id: VarId) {
        if let Some(place) = self.variables.get(&id).filter(|_| self.object.options.debug_info).cloned() {
            self.declare_at(id, &place);
        }
    }

    fn declare_at(&mut self, id: VarId, place: &Place<'ll>) {
        let (Some(mut scope), var) = (self.scopes.current, &self.program.vars[id]) else { return };
        if !self.scopes.declared.insert(id) || !self.is_whole(place) {
            return;
        }
        let line = self.object.debug_line(var.span);
        if !std::mem::replace(&mut self.scopes.is_new, true) {
            scope = *self.scopes.current.insert(self.object.debug_info().scope(scope, line));
            self.locate(var.span);
        }
        let in_slot = |code: &Self, value: Value<'ll>| {
            let slot = code.ir.slot(value.ty(), "");
            code.ir.set(slot, value);
            slot.address
        };
        let ty = if place.lengths.is_empty() {
            self.object.debug_type(place.ty)
        } else {
            let (cardinal, info) = (self.object.debug_type(TypeId::CARDINAL), self.object.debug_info());
            let dimension = |(position, &length): (usize, _)| {
                let name = format!("NUMBER({}{})", var.name, "[0]".repeat(position));
                let variable = info.variable(scope, &name, None, line, cardinal);
                info.declare(&self.ir, variable, scope, in_slot(self, length), false);
                Dimension::Variable(variable)
            };
            let dimensions: Vec<_> = place.lengths.iter().enumerate().map(dimension).collect();
            self.object.debug_open_array(place.ty, &dimensions)
        };
        let position = self.body().formals.iter().position(|&formal| formal == id).map(|position| position as u32 + 1);
        let info = self.object.debug_info();
        let variable = info.variable(scope, &var.name, position, line, ty);
        if var.role != Role::With && place.address.is_stack_slot() {
            info.declare(&self.ir, variable, scope, place.address, false);
        } else {
            info.declare(&self.ir, variable, scope, in_slot(self, place.address), true);
        }
    }
}
