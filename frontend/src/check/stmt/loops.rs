//! LOOP, WHILE, REPEAT, FOR and EXIT.

use crate::check::frame::{Enclosing, Flow};
use crate::check::report::Checked;
use crate::check::{Checker, StaticError};
use crate::hir::{Block, ExprId, Role, Stmt, StmtKind};
use crate::source::Span;
use crate::syntax::ast::{self, Ident};
use crate::types::TypeId;

impl Checker<'_> {
    pub(super) fn endless_loop(&mut self, body: &[ast::StmtId]) -> StmtKind {
        let (body, after_exit) = self.loop_body(body);
        self.frame.flow = after_exit;
        StmtKind::Loop(body)
    }

    /// `LOOP IF B THEN S ELSE EXIT END END`.
    pub(super) fn while_loop(&mut self, syntax: ast::ExprId, body: &[ast::StmtId]) -> StmtKind {
        let (entry, condition) = (self.frame.flow, self.loop_condition(syntax));
        let (body, after_exit) = self.loop_body(body);
        self.frame.flow = if self.known_ordinal(condition) == Some(1) { after_exit.max(Flow::Excused) } else { entry };
        let span = self.span(syntax);
        StmtKind::Loop(vec![Stmt { kind: StmtKind::If { arms: vec![(condition, body)], otherwise: exit(span) }, span }])
    }

    /// `LOOP S; IF B THEN EXIT END END`.
    pub(super) fn repeat_loop(&mut self, body: &[ast::StmtId], syntax: ast::ExprId) -> StmtKind {
        let (mut body, after_exit) = self.loop_body(body);
        let (condition, span) = (self.loop_condition(syntax), self.span(syntax));
        let after_test = if self.known_ordinal(condition) == Some(0) { Flow::Excused } else { self.frame.flow };
        self.frame.flow = after_test.max(after_exit);
        body.push(Stmt { kind: StmtKind::If { arms: vec![(condition, exit(span))], otherwise: Block::new() }, span });
        StmtKind::Loop(body)
    }

    fn loop_condition(&mut self, syntax: ast::ExprId) -> ExprId {
        let condition = self.condition(syntax);
        self.or_placeholder(condition, syntax)
    }

    /// The index cannot be assigned to, and has the bounds' base type, not their subrange.
    pub(super) fn for_loop(
        &mut self,
        name: Ident,
        bounds: [ast::ExprId; 2],
        step: Option<ast::ExprId>,
        body: &[ast::StmtId],
    ) -> StmtKind {
        let first = self.ordinal_value(bounds[0]);
        let last = if first.is_ok() { self.ordinal_value(bounds[1]) } else { self.value(bounds[1]) };
        let base = first.and_then(|first| self.common_base(first, last?));
        let ty = base.unwrap_or(TypeId::ERROR);
        let step =
            self.step(step, if self.types().is_longint(ty) { TypeId::LONGINT } else { TypeId::INTEGER }, name.span);
        let [first, last, step] = [first, last, step].map(|value| self.or_placeholder(value, bounds[0]));

        let (entry, index) = (self.frame.flow, self.new_variable(name, ty, Role::Variable, false));
        let (body, _) = self.in_new_scope(|this| {
            this.bind_variable(index, true);
            this.loop_body(body)
        });
        self.frame.flow = entry;
        StmtKind::For { index, first, last, step, body }
    }

    fn common_base(&mut self, first: ExprId, last: ExprId) -> Checked<TypeId> {
        let (base, other, first_span) =
            (self.types().base(self.type_of(first)), self.type_of(last), self.span_of(first));
        if self.types().same(base, self.types().base(other)) {
            return Ok(base);
        }
        Err(self.mismatch(self.span_of(last), base, other).note(first_span, "both bounds need this one's type").into())
    }

    /// Also returns the flow that the body's EXITs give to what follows the loop.
    fn loop_body(&mut self, body: &[ast::StmtId]) -> (Block, Flow) {
        let entry = self.frame.flow;
        self.frame.enclosing.push(Enclosing::Loop { has_exit: false });
        let body = self.statements(body);
        let has_exit = matches!(self.frame.enclosing.pop(), Some(Enclosing::Loop { has_exit: true }));
        (body, if has_exit || entry != Flow::Live { entry } else { Flow::Dead })
    }

    pub(super) fn exit(&mut self, span: Span) -> Checked<StmtKind> {
        let Some(depth) = self.frame.enclosing.iter().rposition(|around| matches!(around, Enclosing::Loop { .. }))
        else {
            return self.fail(span, StaticError::ExitOutsideLoop);
        };
        self.frame.enclosing[depth] = Enclosing::Loop { has_exit: true };
        self.leave_through_handlers("EXIT", depth, span);
        Ok(StmtKind::Exit)
    }
}

fn exit(span: Span) -> Block {
    vec![Stmt { kind: StmtKind::Exit, span }]
}
