//! Statements: the dispatch, and those too small for a file of their own.

use m3_frontend::deep;
use m3_frontend::hir::{Argument, Block, ExprId, PlaceKind, Stmt, StmtKind, VarId};

use super::Code;
use crate::runtime::Hook;

impl Code<'_, '_> {
    pub(super) fn block(&mut self, block: &[Stmt]) {
        deep(|| self.scoped(|code| code.statements(block)));
    }

    /// A block that starts by giving a variable its value.
    pub(super) fn block_with(&mut self, var: Option<VarId>, block: &[Stmt]) {
        self.scoped(|code| {
            var.into_iter().for_each(|var| code.declare(var));
            code.block(block);
        });
    }

    pub(super) fn statements(&mut self, block: &[Stmt]) {
        block.iter().for_each(|stmt| self.statement(stmt));
    }

    fn statement(&mut self, stmt: &Stmt) {
        let at = stmt.span;
        self.position = Some(at);
        self.locate(at);
        match stmt.kind {
            StmtKind::Initialize(var) => {
                self.declare(var);
                let place = self.variable(var);
                self.write_constant(&place, &self.types.initial_value(place.ty));
            }
            StmtKind::Assign { target, value } => {
                if let PlaceKind::Var(var) = self.body().places[target].kind {
                    self.declare(var);
                }
                let target = self.place(target);
                self.assign(&target, value, at);
            }
            StmtKind::Call(ref call) => drop(self.call(call, at)),
            StmtKind::Eval(value) => drop(self.value(value)),
            StmtKind::Fail { fault, message: None } => self.fail(fault, at),
            StmtKind::Fail { fault, message: Some(message) } => {
                let message = self.scalar(message);
                self.fail_with_message(fault, message, at);
            }
            StmtKind::If { ref arms, ref otherwise } => self.if_statement(arms, otherwise),
            StmtKind::Case { selector, ref arms, ref otherwise } => self.case(selector, arms, otherwise),
            StmtKind::Typecase { selector, ref arms, ref otherwise } => self.typecase(selector, arms, otherwise),
            StmtKind::Loop(ref body) => self.with_flat_texts(stmt, |code| code.loop_statement(body)),
            StmtKind::For { index, first, last, step, ref body } => {
                self.with_flat_texts(stmt, |code| code.for_statement(index, [first, last, step], body, at))
            }
            StmtKind::Exit => self.exit(),
            StmtKind::Return(value) => self.return_statement(value, at),
            StmtKind::Bind { var, to } => self.with(var, to),
            StmtKind::Dispose(place) => self.dispose(place),
            StmtKind::Lock { mutex, ref body } => {
                let (mutex, [file, line]) = (self.non_nil(mutex, at), self.location(at));
                self.call_hook(Hook::Acquire, &[mutex, file, line]);
                self.try_finally(body, |code| code.call_hook(Hook::Release, &[mutex, file, line]));
            }
            StmtKind::Raise { exception, argument } => self.raise(exception, argument, at),
            StmtKind::TryExcept { ref body, ref handlers, ref otherwise } => {
                self.try_except(body, handlers, otherwise.as_deref())
            }
            StmtKind::TryFinally { ref body, ref finally } => self.try_finally(body, |code| code.block(finally)),
        }
    }

    fn if_statement(&mut self, arms: &[(ExprId, Block)], otherwise: &Block) {
        let done = self.ir.block("end_if");
        for (position, (condition, body)) in arms.iter().enumerate() {
            let is_last = position + 1 == arms.len() && otherwise.is_empty();
            let (then, next) = (self.ir.block("then"), if is_last { done } else { self.ir.block("else") });
            self.locate(self.body().exprs[*condition].span);
            self.branch(*condition, then, next);
            self.ir.start(then);
            self.block(body);
            if !is_last {
                self.ir.jump(done);
                self.ir.start(next);
            }
        }
        self.block(otherwise);
        self.ir.start(done);
    }

    fn with(&mut self, var: VarId, to: Argument) {
        let place = match to {
            Argument::Place(place) => self.place(place),
            Argument::Value(value) => {
                let value = self.stable(value);
                self.in_memory(self.program.vars[var].ty, value)
            }
        };
        self.bind(var, place);
        self.declare(var);
    }
}
