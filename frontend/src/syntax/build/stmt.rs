//! Statements.

use super::Builder;
use crate::source::Span;
use crate::syntax::SyntaxProblem;
use crate::syntax::ast::{BindingArm, CaseArm, ExprId, ExprKind, Stmt, StmtId, StmtKind};
use crate::syntax::grammar::{Pair, Parts, Rule};
use crate::{Diagnostic, deep};

impl<'a> Builder<'a> {
    pub(super) fn statements(&mut self, pair: Pair) -> Vec<StmtId> {
        let end = pair.end() as u32;
        let mut stmts = Vec::new();
        let mut parts = Parts::of(pair);
        while let Some(part) = parts.next() {
            let span = self.span(&part);
            let follows_assertion = self.assertions_before(span.start, &mut stmts);
            if part.as_rule() == Rule::empty_statement {
                if !follows_assertion {
                    self.report(Diagnostic::warning(span, SyntaxProblem::EmptyStatement));
                }
            } else if self.drops(&part, &mut parts) {
                self.drop_pragmas(span.end);
                stmts.push(self.alloc_stmt(StmtKind::Error, span));
            } else {
                let stmt = deep(|| self.statement(part, span));
                self.pass_pragmas(span.end);
                stmts.push(stmt);
            }
        }
        self.assertions_before(end, &mut stmts);
        stmts
    }

    pub(super) fn alloc_stmt(&mut self, kind: StmtKind, span: Span) -> StmtId {
        self.stmts.alloc(Stmt { kind, span })
    }

    fn statement(&mut self, pair: Pair, span: Span) -> StmtId {
        let kind = match pair.as_rule() {
            Rule::inner_block => StmtKind::Block(self.block(pair)),
            rule => {
                self.pass_pragmas(span.start);
                self.statement_kind(rule, &mut Parts::of(pair))
            }
        };
        self.alloc_stmt(kind, span)
    }

    fn statement_kind(&mut self, rule: Rule, parts: &mut Parts) -> StmtKind {
        match rule {
            Rule::assignment_or_call => self.assignment_or_call(parts),
            Rule::eval => StmtKind::Eval(self.expr(parts.required())),
            Rule::exit => StmtKind::Exit,
            Rule::return_ => StmtKind::Return(self.optional_expr(parts)),
            Rule::raise => StmtKind::Raise {
                exception: self.qualified_name(parts.required()),
                argument: self.optional_expr(parts),
            },
            Rule::if_ => {
                let arms = std::iter::from_fn(|| Some((self.optional_expr(parts)?, self.body(parts)))).collect();
                StmtKind::If { arms, otherwise: self.otherwise(parts).unwrap_or_default() }
            }
            Rule::loop_ => StmtKind::Loop(self.body(parts)),
            Rule::while_ => StmtKind::While { condition: self.expr(parts.required()), body: self.body(parts) },
            Rule::repeat => StmtKind::Repeat { body: self.body(parts), until: self.expr(parts.required()) },
            Rule::for_ => StmtKind::For {
                index: self.ident(parts.required()),
                first: self.expr(parts.required()),
                last: self.expr(parts.required()),
                step: self.optional_expr(parts),
                body: self.body(parts),
            },
            Rule::with => {
                let binding = || Some((self.ident(parts.optional(Rule::identifier)?), self.expr(parts.required())));
                StmtKind::With { bindings: std::iter::from_fn(binding).collect(), body: self.body(parts) }
            }
            Rule::lock => StmtKind::Lock { mutex: self.expr(parts.required()), body: self.body(parts) },
            Rule::case => StmtKind::Case {
                selector: self.expr(parts.required()),
                arms: std::iter::from_fn(|| Some(self.case_arm(parts.optional(Rule::case_arm)?))).collect(),
                otherwise: self.otherwise(parts),
            },
            Rule::typecase => StmtKind::Typecase {
                selector: self.expr(parts.required()),
                arms: self.binding_arms(parts, Rule::typecase_arm),
                otherwise: self.otherwise(parts),
            },
            Rule::try_ => self.try_statement(parts),
            _ => unreachable!("{rule:?} is not a statement"),
        }
    }

    fn assignment_or_call(&mut self, parts: &mut Parts) -> StmtKind {
        let first = self.expr(parts.required());
        match self.optional_expr(parts) {
            Some(value) => StmtKind::Assign { target: first, value },
            None if matches!(self.exprs[first].kind, ExprKind::Call(..)) => StmtKind::Call(first),
            None => {
                self.is_damaged = true;
                StmtKind::Error
            }
        }
    }

    fn try_statement(&mut self, parts: &mut Parts) -> StmtKind {
        let body = self.body(parts);
        match parts.optional(Rule::finally) {
            Some(finally) => StmtKind::TryFinally { body, finally: self.body(&mut Parts::of(finally)) },
            None => {
                let handlers = self.binding_arms(parts, Rule::handler);
                StmtKind::TryExcept { body, handlers, otherwise: self.otherwise(parts) }
            }
        }
    }

    fn case_arm(&mut self, pair: Pair) -> CaseArm {
        let parts = &mut Parts::of(pair);
        let labels = std::iter::from_fn(|| Some((self.optional_expr(parts)?, self.range_end(parts)))).collect();
        let alias = parts.optional(Rule::identifier).map(|name| self.ident(name));
        CaseArm { labels, alias, body: self.body(parts) }
    }

    fn binding_arms(&mut self, parts: &mut Parts, rule: Rule) -> Vec<BindingArm> {
        std::iter::from_fn(|| Some(self.binding_arm(parts.optional(rule)?))).collect()
    }

    fn binding_arm(&mut self, pair: Pair) -> BindingArm {
        let parts = &mut Parts::of(pair);
        let label = || match parts.peek()? {
            Rule::type_expression => Some(self.ty(parts.required())),
            Rule::type_name => Some(self.qualified_name(parts.required())),
            _ => None,
        };
        let labels = std::iter::from_fn(label).collect();
        let binding = parts.optional(Rule::identifier).map(|name| self.ident(name));
        BindingArm { labels, binding, body: self.body(parts) }
    }

    fn body(&mut self, parts: &mut Parts) -> Vec<StmtId> {
        self.statements(parts.required())
    }

    fn otherwise(&mut self, parts: &mut Parts) -> Option<Vec<StmtId>> {
        parts.optional(Rule::statements).map(|body| self.statements(body))
    }

    pub(super) fn optional_expr(&mut self, parts: &mut Parts) -> Option<ExprId> {
        parts.optional(Rule::expression).map(|expression| self.expr(expression))
    }
}
