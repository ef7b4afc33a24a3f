//! What evaluating an expression, or calling a procedure, can change.

use m3_frontend::deep;
use m3_frontend::hir::{
    Argument, Body, Call, Callee, ExprId, ExprKind, Home, Mode, New, PlaceId, PlaceKind, Proc, ProcId, Role, Stmt,
    StmtKind, VarId,
};

use super::Code;
use crate::OptLevel;
use crate::representation::Representation;

/// A procedure that leads to more is not studied.
const MOST_STUDIED_EXPRESSIONS: usize = 2000;

/// The variable, referent or temporary that it is a part of.
pub fn root(body: &Body, mut place: PlaceId) -> &PlaceKind {
    loop {
        match body.places[place].kind {
            ref root @ (PlaceKind::Temporary(_)
            | PlaceKind::Var(_)
            | PlaceKind::Deref(_)
            | PlaceKind::ObjectField { .. }) => return root,
            PlaceKind::Field { record: whole, .. }
            | PlaceKind::Element { array: whole, .. }
            | PlaceKind::Subarray { array: whole, .. }
            | PlaceKind::Reshape(whole)
            | PlaceKind::Narrow(whole)
            | PlaceKind::Loophole(whole) => place = whole,
        }
    }
}

impl Code<'_, '_> {
    /// Whether evaluating it can change a variable.
    pub(super) fn has_effects(&self, expr: ExprId) -> bool {
        CallSearch { body: self.body(), is_wanted: &|call| !self.is_harmless(call) }.in_expr(expr)
    }

    pub(super) fn place_has_effects(&self, place: PlaceId) -> bool {
        CallSearch { body: self.body(), is_wanted: &|call| !self.is_harmless(call) }.in_place(place)
    }

    /// Whether the callee is known to change no variable of its callers.
    pub(super) fn is_harmless(&self, invocation: Invocation) -> bool {
        let Invocation::Call(&Call { callee: Callee::Direct(proc), .. }) = invocation else { return false };
        self.object.options.level > OptLevel::O0
            && *self.harmless.borrow_mut().entry(proc).or_insert_with(|| self.changes_only_its_own(proc))
    }

    /// Whether a procedure, and each that it leads to, writes only to its own variables. An open array that is passed by
    /// value does not count as one, so such a procedure need not copy it.
    pub(super) fn changes_only_its_own(&self, first: ProcId) -> bool {
        let (mut reached, mut done, mut expressions) = (vec![first], 0, 0);
        while let Some(&id) = reached.get(done) {
            done += 1;
            let proc = &self.program.procs[id];
            if self.is_mathematical(proc) {
                continue;
            }
            // An object of one module must not depend on the bodies of others.
            let is_known = |body: &&Body| self.object.is_whole_program() || body.unit == self.body().unit;
            let Some(body) = proc.body.as_ref().filter(is_known) else { return false };
            expressions += if id == self.source().0 { 0 } else { body.exprs.len() };
            let mut calls = Vec::new();
            if expressions > MOST_STUDIED_EXPRESSIONS
                || self.program.units[body.unit].is_unsafe
                || self.writes_far(id, body, &body.stmts, &mut calls)
            {
                return false;
            }
            for expr in body.exprs.values() {
                match &expr.kind {
                    ExprKind::Call(call) => calls.push(call),
                    ExprKind::Concat(_) => return false,
                    _ => {}
                }
            }
            for call in calls {
                let Callee::Direct(callee) = call.callee else { return false };
                if !reached.contains(&callee) {
                    reached.push(callee);
                }
            }
        }
        true
    }

    /// Whether it is no alias of another variable.
    pub(super) fn has_own_storage(&self, var: VarId) -> bool {
        matches!(self.program.vars[var].role, Role::Variable | Role::Formal(Mode::Value))
    }

    /// Whether it is a scalar that only its name can reach, even in a program with puns.
    pub(super) fn is_confined(&self, id: VarId) -> bool {
        let var = &self.program.vars[id];
        let is_own = match var.home {
            Home::Local(_) => true,
            Home::Global { unit, .. } => unit == self.body().unit,
            Home::External { .. } => false,
        };
        is_own && self.has_own_storage(id) && !var.is_aliased && self.types.computed_type(var.ty).is_some()
    }

    /// Whether it is one of C's functions in `Math` that only yield a result. Those for gamma also set `signgam`.
    fn is_mathematical(&self, proc: &Proc) -> bool {
        Some(proc.unit) == self.object.world.library_interface("Math")
            && proc.external.is_some_and(|symbol| !symbol.contains("gamma"))
            && self.types.signature(proc.ty).formals.iter().all(|formal| formal.mode == Mode::Value)
    }

    /// Whether the statements write to a variable that is not the procedure's own. This also lists those that are calls.
    fn writes_far<'b>(&self, proc: ProcId, body: &Body, block: &'b [Stmt], calls: &mut Vec<&'b Call>) -> bool {
        let is_far = |place| {
            let PlaceKind::Var(var) = *root(body, place) else { return true };
            let (has_own_storage, var) = (self.has_own_storage(var), &self.program.vars[var]);
            !(has_own_storage
                && !self.types.is_open_array(var.ty)
                && matches!(var.home, Home::Local(home) if home == proc))
        };
        block.iter().any(|stmt| {
            let mut within = |block| deep(|| self.writes_far(proc, body, block, calls));
            match &stmt.kind {
                StmtKind::Initialize(_) | StmtKind::Eval(_) | StmtKind::Fail { .. } => false,
                StmtKind::Exit | StmtKind::Return(_) | StmtKind::Raise { .. } | StmtKind::Bind { .. } => false,
                StmtKind::Assign { target, .. } => is_far(*target),
                StmtKind::If { arms, otherwise } => within(otherwise) || arms.iter().any(|arm| within(&arm.1)),
                StmtKind::Case { arms, otherwise, .. } => within(otherwise) || arms.iter().any(|arm| within(&arm.body)),
                StmtKind::Loop(body) | StmtKind::For { body, .. } => within(body),
                StmtKind::Call(call) => {
                    calls.push(call);
                    false
                }
                _ => true,
            }
        })
    }
}

/// What can run a procedure.
#[derive(Clone, Copy)]
pub enum Invocation<'a> {
    Call(&'a Call),
    /// `&` calls the methods of a text whose representation the program has defined.
    Concat,
}

/// Looks among the calls that an expression or a designator makes.
pub struct CallSearch<'a> {
    pub body: &'a Body,
    pub is_wanted: &'a dyn Fn(Invocation) -> bool,
}

impl CallSearch<'_> {
    pub fn in_expr(&self, expr: ExprId) -> bool {
        let any = |operands: &[ExprId]| operands.iter().any(|&operand| self.in_expr(operand));
        deep(|| match &self.body.exprs[expr].kind {
            ExprKind::Call(call) => self.in_call(call),
            ExprKind::Const(_) | ExprKind::Closure(_) | ExprKind::TypecodeOfType(_) | ExprKind::Error => false,
            &(ExprKind::Load(place)
            | ExprKind::Length(place)
            | ExprKind::Size { array: place, .. }
            | ExprKind::Address(place)) => self.in_place(place),
            &(ExprKind::Ordinal { value, .. }
            | ExprKind::Narrow(value)
            | ExprKind::TopLevel(value)
            | ExprKind::Loophole(value)
            | ExprKind::Unary(_, value)
            | ExprKind::Float(value)
            | ExprKind::Round(_, value)
            | ExprKind::IsType(value, _)
            | ExprKind::TypecodeOfValue(value)) => self.in_expr(value),
            &(ExprKind::Binary(_, a, b)
            | ExprKind::Compare(_, a, b)
            | ExprKind::And(a, b)
            | ExprKind::Or(a, b)
            | ExprKind::In { element: a, set: b }) => any(&[b, a]),
            ExprKind::Concat(items) => any(items) || (self.is_wanted)(Invocation::Concat),
            ExprKind::Word(_, items)
            | ExprKind::Array(items)
            | ExprKind::Record(items)
            | ExprKind::New(New::Array(items)) => any(items),
            ExprKind::Set(members) => members.iter().any(|(first, last)| any(&[*first]) || any(last.as_slice())),
            ExprKind::New(New::Fixed(fields)) => fields.iter().any(|field| self.in_expr(field.1)),
            ExprKind::New(New::Object(fields)) => fields.iter().any(|field| self.in_expr(field.1)),
        })
    }

    pub fn in_call(&self, call: &Call) -> bool {
        let in_callee = match call.callee {
            Callee::Direct(_) => false,
            Callee::Indirect(value) | Callee::Method { receiver: value, .. } => self.in_expr(value),
        };
        in_callee
            || (self.is_wanted)(Invocation::Call(call))
            || call.arguments.iter().any(|&argument| self.in_argument(argument))
    }

    pub fn in_place(&self, place: PlaceId) -> bool {
        deep(|| match self.body.places[place].kind {
            PlaceKind::Var(_) => false,
            PlaceKind::Temporary(value) | PlaceKind::Deref(value) | PlaceKind::ObjectField { object: value, .. } => {
                self.in_expr(value)
            }
            PlaceKind::Field { record: whole, .. }
            | PlaceKind::Reshape(whole)
            | PlaceKind::Narrow(whole)
            | PlaceKind::Loophole(whole) => self.in_place(whole),
            PlaceKind::Element { array, index } => self.in_expr(index) || self.in_place(array),
            PlaceKind::Subarray { array, from, count } => {
                self.in_expr(from) || self.in_expr(count) || self.in_place(array)
            }
        })
    }

    pub fn in_argument(&self, argument: Argument) -> bool {
        match argument {
            Argument::Value(value) => self.in_expr(value),
            Argument::Place(place) => self.in_place(place),
        }
    }
}
