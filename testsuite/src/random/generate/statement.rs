//! Choosing statements.

use super::expr::{literal, load};
use super::{Feature, Generator};
use crate::random::tree::{Binding, Callee, Expr, ExprKind, Statement};
use crate::random::types::{Base, Range, Type};

const EXPR_DEPTH: u32 = 3;
pub const MAX_TRIPS: usize = 4;

impl Generator {
    pub(super) fn statement(&mut self, depth: u32) -> Statement {
        self.cost += self.scope.repeats;
        let depth = self.spend(depth);
        let made = if depth == 0 || self.one_in(3) { self.simple() } else { Some(self.compound(depth - 1)) };
        made.unwrap_or_else(|| self.show_anything())
    }

    pub(super) fn statements(&mut self, depth: u32) -> Vec<Statement> {
        let count = if self.room == 0 { 1 } else { self.rng.usize(1..=3) };
        let mut statements = self.several(count, |generator| generator.statement(depth));
        match self.rng.u32(..24) {
            0 | 1 if self.scope.in_loop => statements.push(Statement::Exit),
            2 if self.scope.routine.is_some() => statements.push(self.return_statement()),
            3 => statements.push(Statement::Raise(self.of_base(Base::Longint, 1))),
            _ => {}
        }
        statements
    }

    /// `None` if the scope has nothing for the chosen statement to work on.
    fn simple(&mut self) -> Option<Statement> {
        Some(match self.rng.u32(..12) {
            0..=3 => self.assignment(EXPR_DEPTH)?,
            4 => self.increment()?,
            5 => self.slide()?,
            6 | 7 => {
                let callee = self.affordable_callee()?;
                self.call(callee)
            }
            8 if self.has(Feature::Litter) => self.litter(),
            _ => self.show_anything(),
        })
    }

    pub(super) fn increment(&mut self) -> Option<Statement> {
        let place = self.place(true, 2, |ty, _| matches!(ty, Type::Ordinal(range) if range.count() > 9))?;
        let base = if place.ty.range().base == Base::Longint { Base::Longint } else { self.integer };
        Some(Statement::Inc(place, self.ordinal(base.range(-2, 2), 1)))
    }

    /// In the collector's stress mode, the more litter, the surer a collection.
    pub(super) fn litter(&mut self) -> Statement {
        self.cost += 4 * self.scope.repeats;
        Statement::Litter(self.rng.usize(5..60))
    }

    pub(super) fn assignment(&mut self, depth: u32) -> Option<Statement> {
        let place = self.place(true, depth, |_, _| true)?;
        let value = self.expr(&place.ty, depth);
        Some(Statement::Assign(place, value))
    }

    fn compound(&mut self, depth: u32) -> Statement {
        match self.rng.u32(..12) {
            0 | 1 => {
                let condition = self.of_base(Base::Boolean, EXPR_DEPTH);
                Statement::If { condition, then: self.statements(depth), otherwise: self.statements(depth) }
            }
            2 => self.case(depth),
            3 => self.scoped(|generator| generator.for_loop(depth)),
            4 => self.scoped(|generator| generator.with(depth)),
            5 => self.block(depth, |generator| generator.statements(depth)),
            6 => Statement::Finally { body: self.statements(depth), cleanup: self.statements(depth) },
            7 if self.has(Feature::Objects) => self.typecase(depth),
            8 if self.has(Feature::Texts) => self.scan(depth.min(1)),
            9 => self.focused(depth + 1),
            _ => {
                let body = self.statements(depth);
                self.reporting_exceptions(body)
            }
        }
    }

    pub(super) fn show(&mut self, value: Expr) -> Statement {
        Statement::Show { tag: self.fresh_number(), value }
    }

    fn show_anything(&mut self) -> Statement {
        let ty = if self.one_in(4) { self.any_type() } else { self.base().ty() };
        let value = self.expr(&ty, EXPR_DEPTH);
        self.show(value)
    }

    pub(super) fn reporting_exceptions(&mut self, body: Vec<Statement>) -> Statement {
        let on_error = vec![self.show(literal(Base::Boolean, 0))];
        self.scoped(|generator| {
            let argument = generator.declare(&Base::Longint.ty(), true);
            let place = generator.newest_variable();
            Statement::Except { body, on_error, argument, on_signal: vec![generator.show(load(place))] }
        })
    }

    /// So that a failure seldom keeps the rest of a procedure from running.
    pub(super) fn often_guarded(&mut self, statement: Statement) -> Statement {
        if self.one_in(3) { statement } else { self.reporting_exceptions(vec![statement]) }
    }

    pub(super) fn return_statement(&mut self) -> Statement {
        let result = self.scope.routine.clone().flatten();
        Statement::Return(result.map(|ty| (ty.clone(), self.expr(&ty, 2))))
    }

    pub(super) fn block(&mut self, depth: u32, body: impl FnOnce(&mut Self) -> Vec<Statement>) -> Statement {
        self.scoped(|generator| {
            let locals = generator.up_to(3, |generator| {
                let ty = generator.any_type();
                let initial = generator.expr(&ty, 2);
                Binding { variable: generator.declare(&ty, true), ty, initial }
            });
            let procedures =
                if depth < 2 { Vec::new() } else { generator.up_to(1, |inner| inner.procedure(depth - 2)) };
            let calls: Vec<_> =
                procedures.iter().map(|&procedure| generator.call(Callee::Procedure(procedure))).collect();
            Statement::Block { locals, procedures, body: calls.into_iter().chain(body(generator)).collect() }
        })
    }

    pub(super) fn slide(&mut self) -> Option<Statement> {
        let to = self.place(true, 2, |ty, _| matches!(ty, Type::Array(_, element) if element.bits.is_none()))?;
        let from = self.place(false, 2, |ty, _| *ty == to.ty)?;
        let length = to.ty.component_count() as i128;
        let most = self.rng.i128(1..=length);
        let mut up_to = |last| self.ordinal(self.integer.range(0, last), 1);
        Some(Statement::Slide {
            to: (to, up_to(length - most)),
            from: (from, up_to(length - most)),
            count: up_to(most),
        })
    }

    fn case(&mut self, depth: u32) -> Statement {
        let range = self.short_range(12);
        let selector = self.ordinal(range, EXPR_DEPTH);
        let legal = selector.ty.range();
        let (mut next, last) = (range.first.max(legal.first), range.last.min(legal.last));
        let mut arms = Vec::new();
        while next <= last && arms.len() < 3 {
            let labels = Range { first: next, last: last.min(next + self.rng.i128(0..4)), ..range };
            next = labels.last + self.rng.i128(1..=2);
            arms.push((labels, self.statements(depth.saturating_sub(1))));
        }
        Statement::Case { selector, arms, otherwise: (!self.one_in(8)).then(|| self.statements(depth)) }
    }

    fn for_loop(&mut self, depth: u32) -> Statement {
        let range = self.short_range(MAX_TRIPS as i128);
        let counting = if range.base == Base::Longint { range.base } else { self.integer };
        let (fixed, varying) = (literal(range.base, range.last), self.within(range, 2));
        let (first, last, steps) = if self.one_in(3) {
            (fixed, varying, counting.range(-2, -1))
        } else {
            (varying, fixed, counting.range(1, 2))
        };
        let step = self.within(steps, 1);
        let index = self.declare(&range.base.ty(), false);
        if range.base == self.integer {
            self.scope.indices.push((self.newest_variable(), range));
        }
        self.scope.in_loop = true;
        self.scope.repeats *= MAX_TRIPS;
        Statement::For { index, first, last, step, body: self.statements(depth) }
    }

    fn with(&mut self, depth: u32) -> Statement {
        let ty = self.pick(&self.scope.variables.clone()).ty;
        let value = self.expr(&ty, 2);
        let (is_writable, is_packed) = match &value.kind {
            ExprKind::Load(place) => (self.is_writable(place), place.is_packed),
            _ => (false, false),
        };
        let variable = self.declare(&value.ty, is_writable);
        self.scope.variables.last_mut().expect("just declared").is_packed = is_packed;
        Statement::With { variable, value, body: self.statements(depth) }
    }
}
