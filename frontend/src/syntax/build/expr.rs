//! Expressions. The grammar yields operands and operators in a row, and precedence climbing nests them.

use super::Builder;
use crate::source::{Charset, Span};
use crate::syntax::SyntaxProblem;
use crate::syntax::ast::{Actual, BinaryOp, ExprId, ExprKind, Literal, UnaryOp};
use crate::syntax::grammar::{Pair, Parts, Rule};
use crate::syntax::literal::{self, Flaw};
use crate::{Diagnostic, deep};

/// From loosest to tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    None,
    Or,
    And,
    Not,
    Relation,
    Sum,
    Product,
    Sign,
}

fn infix(symbol: &str) -> (BinaryOp, Precedence) {
    match symbol {
        "OR" => (BinaryOp::Or, Precedence::Or),
        "AND" => (BinaryOp::And, Precedence::And),
        "=" => (BinaryOp::Equal, Precedence::Relation),
        "#" => (BinaryOp::NotEqual, Precedence::Relation),
        "<" => (BinaryOp::Less, Precedence::Relation),
        "<=" => (BinaryOp::LessEqual, Precedence::Relation),
        ">" => (BinaryOp::Greater, Precedence::Relation),
        ">=" => (BinaryOp::GreaterEqual, Precedence::Relation),
        "IN" => (BinaryOp::In, Precedence::Relation),
        "+" => (BinaryOp::Add, Precedence::Sum),
        "-" => (BinaryOp::Subtract, Precedence::Sum),
        "&" => (BinaryOp::Concat, Precedence::Sum),
        "*" => (BinaryOp::Multiply, Precedence::Product),
        "/" => (BinaryOp::Divide, Precedence::Product),
        "DIV" => (BinaryOp::Div, Precedence::Product),
        "MOD" => (BinaryOp::Mod, Precedence::Product),
        _ => unreachable!("{symbol} is not an operator"),
    }
}

/// An operand, and its span with any parentheses around it.
type Operand = (ExprId, Span);

impl<'a> Builder<'a> {
    pub(super) fn expr(&mut self, pair: Pair) -> ExprId {
        self.operations(&mut Parts::of(pair), Precedence::None).0
    }

    /// The operand at the front of `parts`, with the operators after it that bind more tightly than `floor`.
    fn operations(&mut self, parts: &mut Parts, floor: Precedence) -> Operand {
        let (mut left, mut span) = deep(|| self.operand(parts));
        while let Some((op, precedence)) = parts.peek_text().map(infix).filter(|&(_, precedence)| precedence > floor) {
            parts.next();
            let (right, right_span) = self.operations(parts, precedence);
            span = span.to(right_span);
            left = self.alloc(ExprKind::Binary(op, left, right), span);
        }
        (left, span)
    }

    fn operand(&mut self, parts: &mut Parts) -> Operand {
        let first = parts.required();
        let span = self.span(&first);
        let (op, precedence) = match first.as_rule() {
            Rule::not => (UnaryOp::Not, Precedence::Not),
            Rule::sign if first.as_str().starts_with('-') => (UnaryOp::Minus, Precedence::Sign),
            Rule::sign => (UnaryOp::Plus, Precedence::Sign),
            _ => {
                let primary = self.primary(first, span);
                return self.selections((primary, span), parts);
            }
        };
        let (operand, operand_span) = self.operations(parts, precedence);
        let span = span.to(operand_span);
        (self.alloc(ExprKind::Unary(op, operand), span), span)
    }

    fn primary(&mut self, pair: Pair, span: Span) -> ExprId {
        let written = &self.file.text[span.range()];
        let kind = match pair.as_rule() {
            Rule::identifier => ExprKind::Name(written.into()),
            Rule::number => self.number(written, span),
            Rule::text => self.literal(literal::text(written, self.charset), span),
            Rule::character => self.character(written, span),
            Rule::parenthesized => {
                let parts = &mut Parts::of(pair);
                let inner = self.expr(parts.required());
                return self.subtypes(inner, parts);
            }
            _ => return self.type_constructor(pair),
        };
        self.alloc(kind, span)
    }

    fn selections(&mut self, (mut operand, mut span): Operand, parts: &mut Parts) -> Operand {
        while !matches!(parts.peek(), None | Some(Rule::operator | Rule::connective)) {
            let selector = parts.required();
            span = span.to(self.span(&selector));
            let kind = match selector.as_rule() {
                Rule::identifier => ExprKind::Select(operand, self.ident(selector)),
                Rule::dereference => ExprKind::Deref(operand),
                Rule::call => ExprKind::Call(operand, self.actuals(&mut Parts::of(selector))),
                Rule::constructor => {
                    let parts = &mut Parts::of(selector);
                    let elements = self.actuals(parts);
                    ExprKind::Constructor { ty: operand, elements, fill: parts.next().map(|fill| self.span(&fill)) }
                }
                Rule::subscript => {
                    for index in Parts::of(selector) {
                        let index = self.expr(index);
                        operand = self.alloc(ExprKind::Index(operand, index), span);
                    }
                    continue;
                }
                rule => unreachable!("{rule:?} is not a selector"),
            };
            operand = self.alloc(kind, span);
        }
        (operand, span)
    }

    fn actuals(&mut self, parts: &mut Parts) -> Vec<Actual> {
        let actual = || {
            let keyword = parts.optional(Rule::keyword_name).map(|name| self.ident(Parts::of(name).required()));
            let value = self.optional_expr(parts)?;
            Some(Actual { keyword, value: self.subtypes(value, parts), last: self.range_end(parts) })
        };
        std::iter::from_fn(actual).collect()
    }

    pub(super) fn range_end(&mut self, parts: &mut Parts) -> Option<ExprId> {
        parts.optional(Rule::range_end).map(|end| self.expr(Parts::of(end).required()))
    }

    fn number(&mut self, written: &str, span: Span) -> ExprKind {
        let literal = literal::number(written);
        // EXTENDED is wider in some versions of CM3, and code written for them names its largest value.
        if matches!(literal, Ok(Literal::Extended(f64::INFINITY))) {
            let mut warning = Diagnostic::warning(span, SyntaxProblem::NumberTooLarge("EXTENDED"));
            warning.help("EXTENDED has 64 bits, so it becomes infinity");
            self.report(warning);
        }
        self.literal(literal, span)
    }

    fn character(&mut self, written: &str, span: Span) -> ExprKind {
        let literal = literal::character(written, self.charset);
        if let (Ok(_), Charset::Unicode, Some(character)) = (&literal, self.charset, literal::sole_non_ascii(written)) {
            let mut warning = Diagnostic::warning(span, SyntaxProblem::MultibyteCharacter(character));
            warning
                .help(format!("write '\\{:o}' for the byte, or W'{character}' for a WIDECHAR", u32::from(character)));
            self.report(warning);
        }
        self.literal(literal, span)
    }

    fn literal(&mut self, literal: Result<Literal, Flaw>, span: Span) -> ExprKind {
        literal.map(ExprKind::Literal).unwrap_or_else(|Flaw { problem, part, help }| {
            let within = |part: std::ops::Range<usize>| Span {
                start: span.start + part.start as u32,
                end: span.start + part.end as u32,
                ..span
            };
            self.report(Diagnostic { help, ..Diagnostic::error(part.map_or(span, within), problem) });
            ExprKind::Error
        })
    }
}
