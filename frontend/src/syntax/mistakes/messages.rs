//! The message for a mistake: its place, its words and its advice.

use super::{Context, Finder};
use crate::Diagnostic;
use crate::source::Span;
use crate::syntax::grammar::{Pair, Rule};
use crate::syntax::{SyntaxProblem, tokens, wording};

impl Finder<'_> {
    pub(super) fn explain(&self, rule: Rule, at: usize, context: Context) -> Diagnostic {
        let text = self.code.text;
        let (previous, next) = (tokens::before(text, at), tokens::after(text, at));
        let found = match &text[next.clone()] {
            "" if self.code.base > 0 => "the end of the pragma".to_owned(),
            "END" if rule == Rule::no_end => tokens::describe(&text[next.start..tokens::after(text, next.end).end]),
            token => tokens::describe(token),
        };
        let expected = wording::expected(rule, context.parent).expect("only marks are explained");
        let problem = match rule {
            Rule::no_semicolon if &text[next.clone()] != "," => SyntaxProblem::MissingSemicolon(found),
            Rule::no_end | Rule::no_type_end | Rule::no_until | Rule::no_except => {
                SyntaxProblem::MissingEnd { closer: expected, found }
            }
            Rule::stray => SyntaxProblem::UnmatchedKeyword(found),
            Rule::late_import => SyntaxProblem::MisplacedImport,
            Rule::misplaced_body => SyntaxProblem::MisplacedBody,
            _ => SyntaxProblem::UnexpectedToken { expected, found },
        };
        // What is missing at the end of a line is that line's mistake, not the next one's.
        let starts_something = wording::is_structural(rule)
            || matches!(rule, Rule::not_a_statement | Rule::not_a_declaration | Rule::late_import | Rule::no_type_end);
        let is_at_line_end = text[previous.end..next.start].contains('\n') && !starts_something;
        let place =
            if (is_at_line_end || next.is_empty()) && !previous.is_empty() { previous.clone() } else { next.clone() };
        let mut diagnostic = Diagnostic::error(self.code.span(place), problem);
        diagnostic.help = wording::help(rule, context.parent, &text[previous], &text[next]);
        if rule == Rule::no_end && self.body.closed.iter().any(|&(opener, _)| self.is_else_if(opener)) {
            diagnostic.help("`ELSE IF` opens a second IF, which needs an END of its own; `ELSIF` does not");
        }
        self.add_opener(&mut diagnostic, rule, at, context);
        diagnostic
    }

    /// Shows what a missing closer would have closed.
    fn add_opener(&self, diagnostic: &mut Diagnostic, rule: Rule, at: usize, context: Context) {
        let is_in_body =
            !matches!(context.parent, Rule::procedure | Rule::interface_block | Rule::instance | Rule::block);
        let misaligned = || self.body.closed.iter().find(|&&(opener, end)| self.is_outdented(end, opener));
        match rule {
            Rule::no_end if is_in_body && let Some(&(opener, _)) = misaligned() => {
                diagnostic.note(self.token_at(opener), "by the indentation, this is what lacks its END");
            }
            Rule::no_end | Rule::no_type_end | Rule::no_until | Rule::no_except if is_in_body => {
                diagnostic.note(self.token_at(context.opener), "this is still open");
            }
            Rule::no_rparen | Rule::no_rbracket | Rule::no_rbrace
                if self.line_end(context.opener) < at
                    && self.code.text[context.opener..].starts_with(['(', '[', '{']) =>
            {
                diagnostic.note(self.token_at(context.opener), "this is still open");
            }
            _ => {}
        }
    }

    fn is_else_if(&self, opener: usize) -> bool {
        self.code.text[..opener].ends_with("ELSE ") && self.code.text[opener..].starts_with("IF")
    }

    /// Whether the line of `end` is indented less than the line of `opener`.
    fn is_outdented(&self, end: usize, opener: usize) -> bool {
        const DEEPEST: usize = 200;
        let indentation = |offset: usize| {
            let line = self.file.line_around((self.code.base + offset) as u32);
            let blanks =
                self.file.text[line.start as usize..].bytes().take(DEEPEST).take_while(|b| matches!(b, b' ' | b'\t'));
            blanks.fold(0, |width, blank| if blank == b'\t' { width / 8 * 8 + 8 } else { width + 1 })
        };
        indentation(end) < indentation(opener)
    }

    /// For an expression that stands where a statement should. `operator` is its first.
    pub(super) fn explain_expression(&self, statement: &Pair, operator: Option<Pair>, is_name: bool) -> Diagnostic {
        let whole = self.code.span_of(statement);
        let next = &self.code.text[tokens::after(self.code.text, statement.end())];
        let (place, message, help) = match (operator, next) {
            (Some(equal), _) if equal.as_str() == "=" => {
                (self.code.span_of(&equal), "a comparison is not a statement", "to assign, write `:=`")
            }
            (_, "=>" | "," | "..") => (whole, "a label is not a statement", "put `|` before each arm but the first"),
            (_, ":") => {
                (whole, "a declaration is not a statement", "declare variables after VAR; to assign, write `:=`")
            }
            (_, ";" | "END" | "ELSE" | "ELSIF") if is_name => {
                (whole, "a name is not a statement", "to call a procedure without arguments, add `()`")
            }
            _ => (whole, "this expression is not a statement", "assign its value with `:=`, or discard it with EVAL"),
        };
        Diagnostic { help: Some(help.to_owned()), ..Diagnostic::error(place, SyntaxProblem::NotAStatement(message)) }
    }

    fn token_at(&self, offset: usize) -> Span {
        self.code.span(tokens::after(self.code.text, offset))
    }
}
