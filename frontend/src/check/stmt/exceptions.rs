//! RAISE, TRY EXCEPT and TRY FINALLY.

use crate::check::frame::{Enclosing, Flow};
use crate::check::report::{Checked, Reported, enumerate};
use crate::check::{Checker, StaticError, Warning};
use crate::hir::{ExceptionId, Handler, StmtKind};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::{Raises, TypeId};

impl Checker<'_> {
    pub(super) fn raise(
        &mut self,
        syntax: ast::ExprId,
        argument: Option<ast::ExprId>,
        span: Span,
    ) -> Checked<StmtKind> {
        self.frame.flow = Flow::Dead;
        let exception =
            self.exception_operand(syntax).inspect_err(|_| _ = argument.map(|argument| self.operand(argument)))?;
        self.warn_of_unhandled(&Raises::Listed(vec![exception]), span);
        let argument = match (self.program.exceptions[exception].argument, argument) {
            (None, None) => None,
            (Some(declared), Some(argument)) => Some(self.assigned_value(argument, declared.ty)?),
            _ => return self.wrong_exception_argument(exception, span),
        };
        Ok(StmtKind::Raise { exception, argument })
    }

    fn wrong_exception_argument<T>(&mut self, exception: ExceptionId, span: Span) -> Checked<T> {
        let declared = &self.program.exceptions[exception];
        let takes = declared
            .argument
            .map_or("no argument".into(), |argument| format!("an argument of type `{}`", self.show(argument.ty)));
        let (declared, exception) = (declared.span, self.program.show_exception(exception, Some(self.unit().name)));
        Err(self
            .error(span, StaticError::ExceptionArgument { exception, takes })
            .note(declared, "it is declared here")
            .into())
    }

    pub(super) fn try_except(
        &mut self,
        body: &[ast::StmtId],
        arms: &[ast::BindingArm],
        otherwise: Option<&[ast::StmtId]>,
    ) -> StmtKind {
        let mut named = Vec::new();
        let lists: Vec<Vec<_>> = (arms.iter())
            .map(|arm| arm.labels.iter().filter_map(|&label| self.handled_exception(label, &mut named).ok()).collect())
            .collect();
        let handled = if otherwise.is_some() { Raises::Any } else { Raises::Listed(lists.concat()) };

        let (entry, mut exit) = (self.frame.flow, Flow::Dead);
        self.frame.enclosing.push(Enclosing::Try { handled });
        let body = self.branch(entry, &mut exit, |this| this.statements(body));
        self.frame.enclosing.pop();
        let handlers = arms.iter().zip(lists).map(|(arm, exceptions)| {
            let ty = arm.binding.and_then(|name| self.handler_variable_type(&exceptions, name.span).ok());
            let ty = ty.unwrap_or(TypeId::ERROR);
            let (binding, body) = self.branch(entry, &mut exit, |this| this.binding_arm(arm, ty));
            Handler { exceptions, binding, body }
        });
        let handlers = handlers.collect();
        let otherwise = otherwise.map(|body| self.branch(entry, &mut exit, |this| this.statements(body)));
        StmtKind::TryExcept { body, handlers, otherwise }
    }

    /// The type of the argument, which must be the same for all of a handler's exceptions.
    fn handler_variable_type(&mut self, exceptions: &[ExceptionId], span: Span) -> Checked<TypeId> {
        let types =
            self.check_each(exceptions, |this, &exception| match this.program.exceptions[exception].argument {
                Some(argument) => Ok(argument.ty),
                None => this.wrong_exception_argument(exception, span),
            })?;
        let (&ty, others) = types.split_first().ok_or(Reported)?;
        if others.iter().any(|&other| !self.types().same_or_error(ty, other)) {
            let help = "the arguments of these exceptions differ in type, so write an arm for each";
            return Err(self.error(span, StaticError::BindingWithManyLabels).help(help).into());
        }
        if !others.is_empty() {
            self.warn(span, Warning::NonStandard("one variable for the arguments of several exceptions"));
        }
        Ok(ty)
    }

    /// One TRY may list an exception only once.
    fn handled_exception(&mut self, syntax: ast::ExprId, named: &mut Vec<(ExceptionId, Span)>) -> Checked<ExceptionId> {
        let (exception, span) = (self.exception_operand(syntax)?, self.span(syntax));
        if let Some(&(_, first)) = named.iter().find(|(earlier, _)| *earlier == exception) {
            let error = StaticError::DuplicateLabel(self.quote_exception(exception));
            return Err(self.error(span, error).note(first, "the first is here").into());
        }
        named.push((exception, span));
        Ok(exception)
    }

    pub(super) fn try_finally(&mut self, body: &[ast::StmtId], finally: &[ast::StmtId]) -> StmtKind {
        let entry = self.frame.flow;
        let body = self.statements(body);
        let after_body = std::mem::replace(&mut self.frame.flow, entry);
        let finally = self.statements(finally);
        self.frame.flow = self.frame.flow.min(after_body);
        StmtKind::TryFinally { body, finally }
    }

    /// EXIT or RETURN, which leaves all but the outermost `depth` of the statements around it.
    pub(super) fn leave_through_handlers(&mut self, keyword: &'static str, depth: usize, span: Span) {
        self.frame.flow = Flow::Dead;
        if self.frame.enclosing[depth..].iter().any(|around| matches!(around, Enclosing::Try { handled: Raises::Any }))
        {
            let help = "ELSE handles every exception, and RETURN and EXIT count as exceptions: move it out of the TRY";
            self.warn(span, Warning::CaughtByElse(keyword)).help(help);
        }
    }

    /// Something at `span` may raise these exceptions.
    pub(in crate::check) fn warn_of_unhandled(&mut self, raised: &Raises, span: Span) {
        let Some(procedure) = self.frame.procedure() else { return };
        let is_module = Some(procedure) == self.unit().body;
        let listed = (!is_module).then(|| &self.types().signature(self.frame.body.signature).raises);
        let handlers = self.frame.enclosing.iter().filter_map(|around| match around {
            Enclosing::Try { handled } => Some(handled),
            Enclosing::Loop { .. } => None,
        });
        let allowed = || handlers.clone().chain(listed);
        let names = match raised {
            Raises::Any if allowed().any(|set| set.includes(raised)) || self.scopes.is_fatal(None) => return,
            Raises::Any => "any exception".into(),
            Raises::Listed(raised) => {
                let escaping = raised.iter().copied().filter(|&exception| {
                    !allowed().any(|set| set.contains(exception))
                        && !self.program.exceptions[exception].is_implicit
                        && !self.scopes.is_fatal(Some(exception))
                });
                enumerate(escaping.map(|exception| self.quote_exception(exception)).collect())
            }
        };
        if !names.is_empty() {
            let or_list = if is_module { "" } else { ", add it to the procedure's RAISES clause" };
            let help =
                format!("catch it with TRY{or_list}, or declare it `<*FATAL ...*>` if it should end the program");
            self.warn(span, Warning::UnhandledException(names)).help(help);
        }
    }
}
