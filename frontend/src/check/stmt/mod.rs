//! The dispatch on statements, and those that need only a few lines.

mod case;
mod exceptions;
mod loops;
mod typecase;

use super::frame::Flow;
use super::operand::Operand;
use super::report::{Checked, Reported};
use super::{Checker, StaticError, Warning};
use crate::hir::{Argument, Block, ExprId, Fault, Role, Stmt, StmtKind, VarId};
use crate::source::Span;
use crate::syntax::ast::{self, Ident, StmtKind as Syntax};
use crate::types::TypeId;

impl<'a> Checker<'a> {
    pub(super) fn statements(&mut self, stmts: &[ast::StmtId]) -> Block {
        let mut block = Block::new();
        for &stmt in stmts {
            let ast::Stmt { ref kind, span } = self.ast.stmts[stmt];
            if self.frame.flow == Flow::Dead && !matches!(kind, Syntax::Assert { .. }) {
                self.warn(self.first_line(span), Warning::Unreachable("statement"));
                self.frame.flow = Flow::Excused;
            }
            // A statement with a mistake is left out.
            _ = crate::deep(|| self.statement(kind, span, &mut block));
        }
        block
    }

    fn first_line(&self, span: Span) -> Span {
        let length = self.sources.text(span).find('\n');
        length.map_or(span, |length| Span { end: span.start + length as u32, ..span })
    }

    fn statement(&mut self, syntax: &'a Syntax, span: Span, block: &mut Block) -> Checked<()> {
        let kind = match syntax {
            Syntax::Assign { target, value } => self.assignment(*target, *value)?,
            Syntax::Call(call) => return self.call_statement(*call).map(|stmts| block.extend(stmts)),
            Syntax::Eval(value) => StmtKind::Eval(self.value(*value)?),
            Syntax::Assert { condition, message } => self.assertion(*condition, *message, span)?,
            Syntax::Block(inner) => {
                block.extend(self.in_new_scope(|this| this.block(inner)));
                return Ok(());
            }
            Syntax::With { bindings, body } => {
                self.with(bindings, body, block);
                return Ok(());
            }
            Syntax::If { arms, otherwise } => self.conditional(arms, otherwise),
            Syntax::Case { selector, arms, otherwise } => self.case(*selector, arms, otherwise.as_deref(), span, block),
            Syntax::Typecase { selector, arms, otherwise } => {
                self.typecase(*selector, arms, otherwise.as_deref(), span, block)
            }
            Syntax::Loop(body) => self.endless_loop(body),
            Syntax::While { condition, body } => self.while_loop(*condition, body),
            Syntax::Repeat { body, until } => self.repeat_loop(body, *until),
            Syntax::For { index, first, last, step, body } => self.for_loop(*index, [*first, *last], *step, body),
            Syntax::Exit => self.exit(span)?,
            Syntax::Return(value) => self.return_statement(*value, span)?,
            Syntax::Lock { mutex, body } => self.lock(*mutex, body),
            Syntax::Raise { exception, argument } => self.raise(*exception, *argument, span)?,
            Syntax::TryExcept { body, handlers, otherwise } => self.try_except(body, handlers, otherwise.as_deref()),
            Syntax::TryFinally { body, finally } => self.try_finally(body, finally),
            Syntax::Error => return Err(Reported),
        };
        block.push(Stmt { kind, span });
        Ok(())
    }

    /// Keeps a compound statement whose heading has a mistake.
    fn or_placeholder(&mut self, value: Checked<ExprId>, syntax: ast::ExprId) -> ExprId {
        value.unwrap_or_else(|Reported| self.placeholder(TypeId::ERROR, self.span(syntax)))
    }

    /// Checks one of several alternatives, which all start with the flow `entry`. `exit` gathers how they end.
    pub(super) fn branch<R>(&mut self, entry: Flow, exit: &mut Flow, check: impl FnOnce(&mut Self) -> R) -> R {
        self.frame.flow = entry;
        let result = check(self);
        *exit = self.frame.flow.max(*exit);
        self.frame.flow = *exit;
        result
    }

    fn assignment(&mut self, target: ast::ExprId, value: ast::ExprId) -> Checked<StmtKind> {
        let target = self.writable(target, "assign to this").inspect_err(|_| _ = self.operand(value))?;
        Ok(StmtKind::Assign { target, value: self.assigned_value(value, self.place_type(target))? })
    }

    /// Dropping a result takes EVAL.
    fn call_statement(&mut self, call: ast::ExprId) -> Checked<Block> {
        match (self.operand(call)?, &self.ast.exprs[call].kind) {
            (Operand::Action(stmts), _) => Ok(stmts),
            (_, ast::ExprKind::Call(callee, _)) => {
                let error = StaticError::UnusedResult(self.quote(*callee, "this call"));
                Err(self.error(self.span(call), error).help("to discard it, write EVAL before the call").into())
            }
            (other, _) => Err(self.wrong_kind(call, "a call", &other)),
        }
    }

    fn assertion(&mut self, condition: ast::ExprId, message: Option<ast::ExprId>, span: Span) -> Checked<StmtKind> {
        let (condition, message) =
            (self.condition(condition), message.map(|message| self.passed_value(message, TypeId::TEXT)));
        let (condition, message) = (condition?, message.transpose()?);
        if self.known_ordinal(condition) == Some(0) {
            self.frame.flow = Flow::Excused;
        }
        Ok(StmtKind::If { arms: vec![(condition, Block::new())], otherwise: failure(Fault::Assert, message, span) })
    }

    fn conditional(&mut self, arms: &[(ast::ExprId, Vec<ast::StmtId>)], otherwise: &[ast::StmtId]) -> StmtKind {
        let (entry, mut exit) = (self.frame.flow, Flow::Dead);
        let arms = arms.iter().map(|(syntax, body)| {
            let condition = self.condition(*syntax);
            (self.or_placeholder(condition, *syntax), self.branch(entry, &mut exit, |this| this.statements(body)))
        });
        StmtKind::If {
            arms: arms.collect(),
            otherwise: self.branch(entry, &mut exit, |this| this.statements(otherwise)),
        }
    }

    /// Each binding opens a scope, in which the next is evaluated.
    fn with(&mut self, bindings: &[(Ident, ast::ExprId)], body: &[ast::StmtId], block: &mut Block) {
        let Some((&(name, syntax), rest)) = bindings.split_first() else { return block.extend(self.statements(body)) };
        let bound = self.operand(syntax).and_then(|operand| match (self.stable_place(&operand), operand) {
            (Some(place), Operand::Designator { is_writable: true, .. }) => {
                Ok((Argument::Place(place), self.place_type(place), true))
            }
            (Some(place), _) => Ok((Argument::Place(place), self.place_type(place), false)),
            (None, operand) => {
                self.value_of(operand, syntax).map(|value| (Argument::Value(value), self.inferred_type(value), false))
            }
        });
        let (ty, is_writable) = bound.map_or((TypeId::ERROR, true), |(_, ty, is_writable)| (ty, is_writable));
        let var = self.new_variable(name, ty, Role::With, is_writable);
        let inst = match bound {
            Ok((Argument::Value(value), ..)) => self.inst_of(value),
            Ok((Argument::Place(place), ..)) => {
                self.note_alias(place);
                self.inst_of_place(place)
            }
            Err(Reported) => None,
        };
        self.note_variable(var, inst);
        block.extend(bound.map(|(to, ..)| Stmt { kind: StmtKind::Bind { var, to }, span: name.span }));
        self.in_new_scope(|this| {
            this.bind_variable(var, false);
            crate::deep(|| this.with(rest, body, block));
        });
    }

    fn lock(&mut self, syntax: ast::ExprId, body: &[ast::StmtId]) -> StmtKind {
        let mutex = self.passed_value(syntax, TypeId::MUTEX);
        StmtKind::Lock { mutex: self.or_placeholder(mutex, syntax), body: self.statements(body) }
    }

    fn return_statement(&mut self, value: Option<ast::ExprId>, span: Span) -> Checked<StmtKind> {
        self.leave_through_handlers("RETURN", 0, span);
        let procedure = self.frame.procedure().filter(|&proc| Some(proc) != self.unit().body);
        let Some(procedure) = procedure.map(|proc| self.program.procs[proc].name) else {
            return self.fail(span, StaticError::ReturnOutsideProcedure);
        };
        let (returns, needs) = match (self.types().signature(self.frame.body.signature).result, value) {
            (None, None) => return Ok(StmtKind::Return(None)),
            (Some(result), Some(value)) => {
                let value = self.assigned_value(value, result)?;
                let inst = self.types().signature(self.frame.body.signature).result_inst;
                return Ok(StmtKind::Return(Some(self.require_inst(value, inst)?)));
            }
            (Some(result), None) => (format!("`{}`", self.show(result)), "needs a value"),
            (None, Some(_)) => ("no result".into(), "cannot have a value"),
        };
        let heading = self.frame.body.span;
        Err(self
            .error(span, StaticError::ReturnMismatch { procedure, returns, needs })
            .note(heading, "it is declared here")
            .into())
    }

    /// The body of an arm, and the variable of type `ty` that the arm may declare for it.
    fn binding_arm(&mut self, arm: &ast::BindingArm, ty: TypeId) -> (Option<VarId>, Block) {
        self.in_new_scope(|this| {
            let binding = arm.binding.map(|name| this.new_variable(name, ty, Role::Variable, true));
            binding.into_iter().for_each(|var| this.bind_variable(var, false));
            (binding, this.statements(&arm.body))
        })
    }
}

pub(super) fn failure(fault: Fault, message: Option<ExprId>, span: Span) -> Block {
    vec![Stmt { kind: StmtKind::Fail { fault, message }, span }]
}
