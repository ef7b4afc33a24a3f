//! Which text variables a loop reads by character and leaves alone.

use std::cell::RefCell;

use m3_frontend::deep;
use m3_frontend::hir::{Argument, Home, PlaceId, PlaceKind, Stmt, StmtKind, VarId};
use m3_frontend::types::TypeId;

use super::Code;
use super::effects::{CallSearch, Invocation};
use super::invariance::MOST_STATEMENTS;
use super::text::Reading;

#[derive(Default)]
struct Uses {
    statements: usize,
    readings: Vec<Reading>,
    /// The variables that it declares or may assign to, by name.
    changed: Vec<VarId>,
    /// Whether it may change a text variable by way of an alias.
    changes_aliased: bool,
    /// Whether it calls what may change any variable that is not the procedure's alone.
    calls_unknown: bool,
}

impl Code<'_, '_> {
    /// One reading of each. Empty if the loop is not worth having twice.
    pub(super) fn steady_texts(&self, statement: &Stmt) -> Vec<Reading> {
        let mut uses = Uses::default();
        if !self.is_safe || !self.note_block(std::slice::from_ref(statement), &mut uses) || uses.changes_aliased {
            return Vec::new();
        }
        let Uses { mut readings, changed, calls_unknown, .. } = uses;
        // Reading a text that is not flat calls a method.
        let is_left_alone = |var| !changed.contains(&var) && (self.trusts_types() || self.is_confined(var));
        let is_quiet = !calls_unknown && readings.iter().all(|reading| is_left_alone(reading.var));
        readings.retain(|&Reading { var, .. }| {
            is_left_alone(var) && (is_quiet || self.is_private(var)) && !self.flat_texts.contains_key(&var)
        });
        if readings.iter().all(|reading| reading.index.is_none()) {
            return Vec::new();
        }
        readings.sort_by_key(|reading| reading.var);
        readings.dedup_by_key(|reading| reading.var);
        readings
    }

    /// Whether only this procedure's own statements can change it.
    fn is_private(&self, id: VarId) -> bool {
        let vars = &self.program.vars;
        let is_captured_alias = |&local: &VarId| {
            vars[local].is_captured && !self.has_own_storage(local) && self.types.same(vars[local].ty, TypeId::TEXT)
        };
        matches!(vars[id].home, Home::Local(_))
            && !vars[id].is_captured
            && !self.body().locals.iter().any(is_captured_alias)
    }

    /// Fails if the statements are too many, or of a kind that is costly to repeat.
    fn note_block(&self, block: &[Stmt], uses: &mut Uses) -> bool {
        uses.statements += block.len();
        uses.statements <= MOST_STATEMENTS && block.iter().all(|stmt| deep(|| self.note_statement(stmt, uses)))
    }

    fn note_statement(&self, stmt: &Stmt, uses: &mut Uses) -> bool {
        let (mut values, mut blocks) = (Vec::new(), Vec::new());
        match stmt.kind {
            StmtKind::Exit => {}
            StmtKind::Initialize(var) => uses.changed.push(var),
            StmtKind::Eval(value) => values.push(value),
            StmtKind::Return(value)
            | StmtKind::Fail { message: value, .. }
            | StmtKind::Raise { argument: value, .. } => values.extend(value),
            StmtKind::Assign { target, value } => {
                self.note_change(target, uses);
                self.note_calls(uses, |search| search.in_place(target));
                values.push(value);
            }
            StmtKind::Bind { var, to } => {
                uses.changed.push(var);
                self.note_calls(uses, |search| search.in_argument(to));
            }
            StmtKind::Call(ref call) => self.note_calls(uses, |search| search.in_call(call)),
            StmtKind::If { ref arms, ref otherwise } => {
                values.extend(arms.iter().map(|arm| arm.0));
                blocks.extend(arms.iter().map(|arm| &arm.1).chain([otherwise]));
            }
            StmtKind::Case { selector, ref arms, ref otherwise } => {
                values.push(selector);
                blocks.extend(arms.iter().map(|arm| &arm.body).chain([otherwise]));
            }
            StmtKind::Loop(ref body) => blocks.push(body),
            StmtKind::For { first, last, step, ref body, .. } => {
                values.extend([first, last, step]);
                blocks.push(body);
            }
            StmtKind::Typecase { .. }
            | StmtKind::Dispose(_)
            | StmtKind::Lock { .. }
            | StmtKind::TryExcept { .. }
            | StmtKind::TryFinally { .. } => return false,
        }
        self.note_calls(uses, |search| values.iter().any(|&value| search.in_expr(value)));
        blocks.into_iter().all(|block| self.note_block(block, uses))
    }

    /// Notes each call that `search` comes across.
    fn note_calls(&self, uses: &mut Uses, search: impl FnOnce(CallSearch) -> bool) {
        let uses = RefCell::new(uses);
        let is_wanted = &|call: Invocation| {
            self.note_call(call, &mut uses.borrow_mut());
            false
        };
        search(CallSearch { body: self.body(), is_wanted });
    }

    fn note_call(&self, invocation: Invocation, uses: &mut Uses) {
        let Invocation::Call(call) = invocation else { return uses.calls_unknown = true };
        match self.as_reading(call) {
            Some(reading) => uses.readings.push(reading),
            None if self.is_harmless(invocation) => {}
            None => {
                uses.calls_unknown = true;
                for argument in &call.arguments {
                    if let &Argument::Place(place) = argument {
                        self.note_change(place, uses);
                    }
                }
            }
        }
    }

    /// Only a whole variable of type TEXT matters, since no other is kept as a steady text or can be an alias of one.
    fn note_change(&self, place: PlaceId, uses: &mut Uses) {
        let place = &self.body().places[place];
        if let PlaceKind::Var(var) = place.kind
            && self.types.same(place.ty, TypeId::TEXT)
        {
            uses.changed.push(var);
            uses.changes_aliased |= !self.has_own_storage(var);
        }
    }
}
