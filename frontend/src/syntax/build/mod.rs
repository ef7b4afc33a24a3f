//! From pest's pairs to the syntax tree.
//!
//! A statement or declaration with a mark anywhere in it, outside the statements that it holds, becomes an `Error`
//! node. So the code that builds expressions and types sees only well-formed ones.

mod decl;
mod expr;
mod pragmas;
mod stmt;
mod types;
mod union;
mod unit;

use la_arena::Arena;
pub use unit::header;

use super::ast::{Expr, ExprId, ExprKind, Ident, Stmt};
use super::grammar::{Code, Pair, Parts, Rule};
use super::pragma::Pragma;
use super::scan::MAX_ERRORS;
use super::wording;
use crate::source::{Charset, SourceFile, Span};
use crate::{Diagnostic, deep};

pub struct Builder<'a> {
    file: &'a SourceFile,
    charset: Charset,
    /// What the pairs in hand were parsed from: the file, or the inside of a pragma.
    code: Code<'a>,
    /// The pragmas that have not been passed yet.
    pragmas: &'a [Pragma],
    /// The scanner's errors.
    reported: &'a [Diagnostic],
    has_marks: bool,
    is_damaged: bool,
    may_lack_declarations: bool,
    exprs: Arena<Expr>,
    stmts: Arena<Stmt>,
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
}

impl<'a> Builder<'a> {
    pub fn new(
        file: &'a SourceFile,
        code: Code<'a>,
        pragmas: &'a [Pragma],
        reported: &'a [Diagnostic],
        has_marks: bool,
    ) -> Self {
        Self {
            file,
            charset: file.charset.unwrap_or(Charset::Unicode),
            code,
            pragmas,
            reported,
            has_marks,
            is_damaged: false,
            may_lack_declarations: false,
            exprs: Arena::new(),
            stmts: Arena::new(),
            errors: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// Whether `item` cannot be built, which the tree then records. `siblings` follow it, and may say so too.
    fn drops(&mut self, item: &Pair, siblings: &mut Parts) -> bool {
        let has_trailing = matches!(siblings.peek(), Some(Rule::trailing_in_statement | Rule::trailing_in_declaration));
        if has_trailing {
            siblings.next();
        }
        let is_dropped = has_trailing || self.has_marks && has_own_mark(*item);
        self.is_damaged |= is_dropped;
        is_dropped
    }

    /// The same for a declaration or an import.
    fn drops_declaration(&mut self, item: &Pair, siblings: &mut Parts) -> bool {
        let is_dropped = self.drops(item, siblings);
        self.may_lack_declarations |= is_dropped;
        is_dropped
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        let reported = if diagnostic.is_error() { &mut self.errors } else { &mut self.warnings };
        if reported.len() < MAX_ERRORS {
            reported.push(diagnostic);
        }
    }

    fn alloc(&mut self, kind: ExprKind, span: Span) -> ExprId {
        self.exprs.alloc(Expr { kind, span })
    }

    fn span(&self, pair: &Pair) -> Span {
        self.code.span_of(pair)
    }

    fn ident(&self, pair: Pair) -> Ident {
        ident(self.code, pair)
    }
}

fn has_own_mark(pair: Pair) -> bool {
    match pair.as_rule() {
        Rule::no_semicolon | Rule::statements | Rule::block | Rule::section | Rule::procedure => false,
        rule => wording::is_mark(rule) || deep(|| pair.children().any(has_own_mark)),
    }
}

fn ident(code: Code, pair: Pair) -> Ident {
    Ident { name: pair.as_str().into(), span: code.span_of(&pair) }
}

/// The names at the front of `parts`.
fn idents(code: Code, parts: &mut Parts) -> Vec<Ident> {
    std::iter::from_fn(|| parts.optional(Rule::identifier)).map(|pair| ident(code, pair)).collect()
}
