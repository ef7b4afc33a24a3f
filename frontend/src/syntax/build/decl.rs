//! Blocks and declarations.

use super::{Builder, idents};
use crate::deep;
use crate::source::Span;
use crate::syntax::ast::{Block, Decl, DeclKind, Fields, StmtKind};
use crate::syntax::grammar::{Pair, Parts, Rule};
use crate::syntax::wording;

impl<'a> Builder<'a> {
    pub(super) fn block(&mut self, pair: Pair) -> Block {
        let whole = self.span(&pair);
        let is_misnested = self.has_marks && is_misnested(pair);
        // A procedure that lacks its END swallows those that follow it.
        self.may_lack_declarations |= is_misnested && pair.holds(|rule| rule == Rule::procedure);
        let mut block = Block { decls: Vec::new(), stmts: Vec::new(), end: Span { start: whole.end, ..whole } };
        let mut parts = Parts::of(pair);
        while let Some(part) = parts.next() {
            let span = self.span(&part);
            if part.as_rule() != Rule::statements {
                self.fatal_pragmas_before(span.start, &mut block.decls);
            }
            match part.as_rule() {
                Rule::begin_keyword => {}
                Rule::section => self.section(part, &mut block.decls),
                Rule::procedure | Rule::heading => block.decls.push(deep(|| self.procedure(part, &mut parts))),
                Rule::statements if !is_misnested => block.stmts = self.statements(part),
                Rule::end_keyword => block.end = span,
                rule => {
                    self.is_damaged = true;
                    self.may_lack_declarations |= !matches!(rule, Rule::statements | Rule::stray | Rule::no_end);
                    self.drop_pragmas(span.end);
                }
            }
        }
        if is_misnested {
            block.stmts = vec![self.alloc_stmt(StmtKind::Error, whole)];
        }
        block
    }

    fn section(&mut self, pair: Pair, decls: &mut Vec<Decl>) {
        let shared = self.pragmas_before(self.span(&pair).start);
        let mut items = Parts::of(pair);
        while let Some(item) = items.next() {
            let span = self.span(&item);
            self.fatal_pragmas_before(span.start, decls);
            let pragmas = self.more_pragmas_before(span.start, shared);
            let kind = if self.drops_declaration(&item, &mut items) {
                DeclKind::Error(idents(self.code, &mut Parts::of(item)))
            } else {
                self.item(item)
            };
            decls.push(Decl { kind, pragmas, span });
        }
    }

    fn item(&mut self, pair: Pair) -> DeclKind {
        let rule = pair.as_rule();
        let mut parts = Parts::of(pair);
        match rule {
            Rule::variable => DeclKind::Var(self.fields(parts)),
            Rule::constant => {
                let name = self.ident(parts.required());
                let ty = parts.optional(Rule::type_expression).map(|ty| self.ty(ty));
                DeclKind::Const { name, ty, value: self.expr(parts.required()) }
            }
            Rule::type_declaration => {
                let name = self.ident(parts.required());
                match parts.optional(Rule::subtype) {
                    Some(_) => DeclKind::Opaque { name, supertype: self.ty(parts.required()) },
                    None => DeclKind::Type { name, ty: self.ty(parts.required()) },
                }
            }
            Rule::exception => {
                DeclKind::Exception { name: self.ident(parts.required()), argument: parts.next().map(|ty| self.ty(ty)) }
            }
            Rule::revelation => {
                let opaque = self.qualified_name(parts.required());
                let is_complete = parts.optional(Rule::subtype).is_none();
                DeclKind::Reveal { opaque, is_complete, ty: self.ty(parts.required()) }
            }
            Rule::inst_declaration => DeclKind::Inst(self.inst_declaration(parts)),
            _ => unreachable!("{rule:?} is not a declaration"),
        }
    }

    /// A `procedure`, or in an interface its bare `heading`.
    fn procedure(&mut self, pair: Pair, siblings: &mut Parts) -> Decl {
        let span = self.span(&pair);
        let pragmas = self.pragmas_before(span.start);
        let (heading, body) = if pair.as_rule() == Rule::heading {
            (pair, None)
        } else {
            let mut parts = Parts::of(pair);
            (parts.required(), parts.find(|part| part.as_rule() == Rule::block))
        };
        let is_dropped = self.drops_declaration(&heading, siblings);
        let mut parts = Parts::of(heading);
        if is_dropped {
            self.drop_pragmas(span.end);
            return Decl { kind: DeclKind::Error(idents(self.code, &mut parts)), pragmas, span };
        }
        let name = self.ident(parts.required());
        let signature = self.procedure_type(parts.required());
        Decl { kind: DeclKind::Procedure { name, signature, body: body.map(|body| self.block(body)) }, pragmas, span }
    }

    pub(super) fn fields(&mut self, mut parts: Parts) -> Fields {
        let names = idents(self.code, &mut parts);
        let ty = parts.optional(Rule::type_expression).map(|ty| self.ty(ty));
        Fields { names, ty, value: parts.next().map(|value| self.expr(value)) }
    }
}

/// Whether an END is missing or spare among the statements of a block. Checking them would then mislead.
fn is_misnested(block: Pair) -> bool {
    block.children().any(|part| match part.as_rule() {
        Rule::statements => part.holds(wording::is_structural),
        rule => wording::is_structural(rule),
    })
}
