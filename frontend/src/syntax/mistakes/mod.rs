//! Turns the marks that the grammar leaves at mistakes into messages, one for each mistake.
//!
//! One mistake often leaves several marks. So after a message, the rest of its line, of its statement or declaration,
//! and of any skipped text stays quiet. Once text has been skipped or a keyword misplaced, an END may have lost its
//! partner, so nothing more is said about ENDs until one bears the right name.

mod messages;

use std::ops::Range;

use super::grammar::{Code, Pair, Rule, Tree};
use super::scan::{MAX_ERRORS, REPORTED};
use super::{MAX_NESTING, MAX_TERMS, SyntaxProblem, tokens, wording};
use crate::source::SourceFile;
use crate::{Diagnostic, deep};

pub struct Mistake {
    /// The offset of the token that did not fit.
    pub at: usize,
    pub diagnostic: Diagnostic,
}

#[derive(Default)]
pub struct Findings {
    pub mistakes: Vec<Mistake>,
    /// Whether the tree has marks, even ones that needed no message.
    pub has_marks: bool,
    /// For each procedure without a body in a module, the offsets of its heading and of the `;` after that.
    pub bodiless: Vec<(usize, usize)>,
}

/// A tree beyond the limits is not built.
pub struct BeyondLimits(pub Box<Diagnostic>);

/// Parses `code` as a `rule`. `reported` holds the scanner's errors, in order.
pub fn parse<'a>(
    rule: Rule,
    code: Code<'a>,
    file: &SourceFile,
    reported: &[Diagnostic],
) -> Result<(Tree<'a>, Findings), BeyondLimits> {
    let tree = code.parse(rule).map_err(|at| beyond_limits(code, at, SyntaxProblem::NestingTooDeep))?;
    let findings = Findings::default();
    let mut finder = Finder { code, file, reported, findings, quiet_before: 0, body: Body::default() };
    let top = Context { parent: rule, opener: 0, item_end: 0, nesting: 0, terms: 0 };
    finder.visit(tree.root(), top)?;
    Ok((tree, finder.findings))
}

struct Finder<'a> {
    code: Code<'a>,
    file: &'a SourceFile,
    reported: &'a [Diagnostic],
    findings: Findings,
    quiet_before: usize,
    body: Body,
}

/// What is known of the statements of the current procedure or module.
#[derive(Default)]
struct Body {
    is_misnested: bool,
    /// The offsets of each statement that has been closed and of its END.
    closed: Vec<(usize, usize)>,
}

#[derive(Clone, Copy)]
struct Context {
    parent: Rule,
    /// Where the parent starts.
    opener: usize,
    /// Where the innermost statement or declaration ends, unless it holds others.
    item_end: usize,
    nesting: usize,
    terms: usize,
}

impl Finder<'_> {
    fn visit(&mut self, pair: Pair, outer: Context) -> Result<(), BeyondLimits> {
        let (rule, start, end) = (pair.as_rule(), pair.start(), pair.end());
        let mut inner = Context { parent: rule, opener: start, ..outer };
        match rule {
            Rule::identifier if matches!(outer.parent, Rule::procedure | Rule::module | Rule::interface) => {
                self.check_end_name(&pair, outer.opener);
            }
            Rule::identifier | Rule::number | Rule::text | Rule::operator => return Ok(()),
            Rule::bodiless => self.findings.bodiless.push((outer.opener, start)),
            Rule::end_keyword => self.body.closed.push((outer.opener, start)),
            Rule::expression | Rule::type_expression => inner.nesting += 1,
            Rule::statements | Rule::block => (inner.nesting, inner.item_end) = (outer.nesting + 1, 0),
            Rule::assignment_or_call => {
                self.check_statement(&pair);
                inner.item_end = end;
            }
            Rule::return_ | Rule::eval | Rule::raise | Rule::variable | Rule::constant | Rule::field | Rule::method => {
                inner.item_end = end;
            }
            Rule::signature | Rule::enumeration => inner.item_end = end,
            _ if wording::is_mark(rule) => {
                self.mark(rule, start..end, outer);
                return Ok(());
            }
            _ => {}
        }
        let mut children = pair.children();
        if matches!(rule, Rule::expression | Rule::type_expression | Rule::type_name | Rule::subscript | Rule::array) {
            inner.terms += children.clone().count();
        }
        self.check_limits(inner)?;
        let outer_body = (rule == Rule::procedure).then(|| std::mem::take(&mut self.body));
        deep(|| children.try_for_each(|child| self.visit(child, inner)))?;
        if let Some(outer_body) = outer_body {
            self.body = Body { is_misnested: outer_body.is_misnested || self.body.is_misnested, ..outer_body };
        }
        Ok(())
    }

    /// `opener` is the start of the procedure or unit that `closing` ends.
    fn check_end_name(&mut self, closing: &Pair, opener: usize) {
        let text = self.code.text;
        let mut heading =
            std::iter::successors(Some(opener..opener), |token| Some(tokens::after(text, token.end))).skip(1);
        let Some(declared) = heading.find(|token| !tokens::KEYWORDS.contains(&&text[token.clone()])) else { return };
        let (expected, at) = (&text[declared.clone()], closing.start());
        let is_certain = !self.body.is_misnested || text[closing.end()..].starts_with('.');
        if expected == closing.as_str() {
            self.body.is_misnested = false;
        } else if expected.starts_with(char::is_alphabetic) && is_certain && self.is_news(at) {
            let problem = SyntaxProblem::EndNameMismatch { expected: expected.into() };
            let mut diagnostic = Diagnostic::error(self.code.span_of(closing), problem);
            diagnostic.note(self.code.span(declared), "this is what it ends");
            self.report(at, diagnostic);
            self.keep_quiet(self.line_end(at));
        }
    }

    fn check_limits(&self, context: Context) -> Result<(), BeyondLimits> {
        let problem = match context {
            _ if context.nesting > MAX_NESTING => SyntaxProblem::NestingTooDeep,
            _ if context.terms > MAX_TERMS => SyntaxProblem::ExpressionTooLong,
            _ => return Ok(()),
        };
        Err(beyond_limits(self.code, context.opener, problem))
    }

    /// An expression on its own is a statement only if it is a call.
    fn check_statement(&mut self, statement: &Pair) {
        let mut parts = statement.children();
        let (Some(expression), None) = (parts.next(), parts.next()) else { return };
        let terms = expression.children();
        let is_operator =
            |term: &Pair| matches!(term.as_rule(), Rule::operator | Rule::connective | Rule::sign | Rule::not);
        let operator = terms.clone().find(is_operator);
        let last = terms.last().map(|term| term.as_rule()).filter(|_| operator.is_none());
        if last == Some(Rule::call) {
            return;
        }
        self.findings.has_marks = true;
        if statement.holds(wording::is_mark) {
            return;
        }
        let (start, end) = (statement.start(), statement.end());
        let is_name = last == Some(Rule::identifier);
        if self.is_news(start) && self.code.text.as_bytes().get(end) != Some(&REPORTED) {
            self.report(start, self.explain_expression(statement, operator, is_name));
        }
        // The name may be that of a procedure whose END is missing.
        self.body.is_misnested |= is_name;
        self.keep_quiet(self.line_end(start).max(end));
    }

    fn mark(&mut self, rule: Rule, skipped: Range<usize>, context: Context) {
        let (text, at) = (self.code.text, skipped.start);
        let concerns_nesting = wording::is_structural(rule) || matches!(rule, Rule::no_end_name | Rule::no_period);
        self.findings.has_marks = true;
        let is_news = self.is_news(at) && !(concerns_nesting && self.body.is_misnested);
        if is_news {
            self.report(at, self.explain(rule, at, context));
        }
        if rule == Rule::misplaced_body {
            return;
        }
        if rule == Rule::no_semicolon && text[tokens::before(text, at).end..at].contains('\n') {
            return self.keep_quiet(at);
        }
        self.body.is_misnested |= wording::is_structural(rule)
            || !skipped.is_empty()
            || rule == Rule::no_type_end
            || tokens::KEYWORDS.contains(&&text[tokens::after(text, at)]);
        self.keep_quiet(self.line_end(at).max(skipped.end).max(context.item_end));
        if rule == Rule::no_begin && is_news {
            // If a BEGIN is still to come, what precedes it are declarations that lack their keyword.
            let before_end = text[at..].split("END").next().unwrap_or_default();
            self.keep_quiet(at + before_end.find("BEGIN").unwrap_or(0));
        }
    }

    /// Whether a mistake at `at` is more than the echo of an earlier one, be it the scanner's.
    fn is_news(&self, at: usize) -> bool {
        let offset = (self.code.base + at) as u32;
        let follows_reported = || {
            let earlier = &self.reported[..self.reported.partition_point(|error| error.span.start <= offset)];
            earlier.last().is_some_and(|error| error.span.start >= self.file.line_around(offset).start)
                || self.code.text[..at].trim_ascii_end().as_bytes().last() == Some(&REPORTED)
        };
        at >= self.quiet_before && !follows_reported()
    }

    fn report(&mut self, at: usize, diagnostic: Diagnostic) {
        self.findings.mistakes.push(Mistake { at, diagnostic });
        if self.findings.mistakes.len() == MAX_ERRORS {
            self.quiet_before = usize::MAX;
        }
    }

    fn keep_quiet(&mut self, through: usize) {
        self.quiet_before = self.quiet_before.max(through + 1);
    }

    fn line_end(&self, offset: usize) -> usize {
        self.file.line_around((self.code.base + offset) as u32).end as usize - self.code.base
    }
}

fn beyond_limits(code: Code, at: usize, problem: SyntaxProblem) -> BeyondLimits {
    let mut diagnostic = Diagnostic::error(code.span(tokens::after(code.text, at)), problem);
    diagnostic.help("give some of its parts names of their own");
    BeyondLimits(Box::new(diagnostic))
}
