//! Source text to syntax tree.
//!
//! 1. `scan` blanks comments and pragmas, and reports characters that are no part of the language.
//! 2. The grammar parses an `outline` of the tokens that are left. It never fails: it marks each mistake and goes on.
//! 3. `mistakes` words the marks and enforces the limits. If there are any, `repair` tries the usual cures.
//! 4. `build` makes the tree, with the values of literals and with the pragmas put back.

pub mod ast;
mod build;
mod characters;
mod file_name;
mod grammar;
mod literal;
mod mistakes;
mod outline;
mod pragma;
mod problem;
mod repair;
mod scan;
mod tokens;
mod union;
mod wording;

use ast::{Ast, Header};
use build::Builder;
pub use file_name::check_file_name;
use grammar::{Code, Parts, Rule};
use mistakes::BeyondLimits;
pub use problem::SyntaxProblem;
use scan::Scan;

use crate::Diagnostic;
use crate::source::{FileId, SourceFile, Span, Unreadable};

/// How deeply expressions, types, statements and procedures may be nested, all counted together.
pub const MAX_NESTING: usize = 1000;

/// How many operands and operators an expression may have in a row, counting those of the expressions around it.
pub const MAX_TERMS: usize = 200_000;

#[derive(Debug)]
pub struct Parsed {
    /// Absent if not even the unit's header could be read, or if the file is beyond a limit.
    pub ast: Option<Ast>,
    /// In source order, and without the warnings that NOWARN pragmas silence.
    pub diagnostics: Vec<Diagnostic>,
    /// Every comment and pragma, in order.
    pub comments: Vec<Span>,
}

/// Parses a file, and tells it about its `<*LINE*>` pragmas.
pub fn parse(id: FileId, file: &SourceFile) -> Parsed {
    let failure = |error| Parsed { ast: None, diagnostics: vec![error], comments: Vec::new() };
    let scan = scan::scan(id, &file.text);
    if let Some(error) = check_content(id, file, &scan) {
        return failure(error);
    }
    file.renumber(pragma::renumberings(&scan.pragmas, file));
    match grammar::with_stack(|| parse_unit(id, file, &scan)) {
        Ok((ast, mut diagnostics)) => {
            let unwarned = ast.as_ref().map_or(&[][..], |ast| &ast.unwarned_lines);
            let is_unwarned = |span: Span| {
                unwarned.binary_search_by_key(&file.line_around(span.start).start, |line| line.start).is_ok()
            };
            diagnostics.retain(|diagnostic| diagnostic.is_error() || !is_unwarned(diagnostic.span));
            diagnostics.sort_by_key(|diagnostic| (diagnostic.severity, diagnostic.span));
            diagnostics.truncate(scan::MAX_ERRORS);
            diagnostics.sort_by_key(|diagnostic| diagnostic.span);
            Parsed { ast, diagnostics, comments: scan.comments }
        }
        Err(BeyondLimits(error)) => failure(*error),
    }
}

/// Reads no further than a unit's header, and minds no mistake after its name. Its pragmas are not read.
pub fn parse_header(id: FileId, file: &SourceFile) -> Option<Header> {
    let code = Code { file: id, text: &scan::to_first_semicolon(id, &file.text), base: 0 };
    build::header(code, &mut Parts::of(code.parse(Rule::first_header).ok()?.root()))
}

/// The error for a file in which there is nothing to parse.
fn check_content(id: FileId, file: &SourceFile, scan: &Scan) -> Option<Diagnostic> {
    let (problem, help) = match file.charset {
        Err(Unreadable::TooLarge) => (SyntaxProblem::FileTooLarge, "split it into several units"),
        Err(Unreadable::Binary) => (SyntaxProblem::BinaryFile("binary"), "if it is text, save it as UTF-8"),
        Err(Unreadable::MalformedUtf16) => (SyntaxProblem::BinaryFile("malformed UTF-16"), "save it as UTF-8"),
        Ok(_) if scan.code.trim_ascii().is_empty() && scan.diagnostics.is_empty() => {
            (SyntaxProblem::EmptyFile, "the smallest program is `MODULE Main; BEGIN END Main.`")
        }
        Ok(_) => return None,
    };
    Some(Diagnostic { help: Some(help.to_owned()), ..Diagnostic::error(Span { file: id, start: 0, end: 0 }, problem) })
}

fn parse_unit(id: FileId, file: &SourceFile, scan: &Scan) -> Result<(Option<Ast>, Vec<Diagnostic>), BeyondLimits> {
    let mut code = Code { file: id, text: &scan.code, base: 0 };
    let (mut tree, mut findings) = mistakes::parse(Rule::unit, code, file, &scan.diagnostics)?;
    let (repaired, mut diagnostics) = repair::repair(code, file, &scan.diagnostics, &findings);
    if let Some(text) = &repaired {
        code.text = text;
        (tree, findings) = mistakes::parse(Rule::unit, code, file, &scan.diagnostics)?;
    }
    let unit = Parts::of(tree.root()).required();
    // What follows the final period is not part of the unit, and a file that starts otherwise is not Modula-3 at all.
    let end = match unit.as_rule() {
        Rule::no_unit => file.line_around(unit.end() as u32).end as usize,
        _ if unit.as_str().ends_with('.') => code.span_of(&unit).end as usize,
        _ => code.text.len(),
    };
    diagnostics.extend(scan.diagnostics.iter().filter(|error| (error.span.start as usize) < end).cloned());
    diagnostics.extend(findings.mistakes.into_iter().map(|mistake| mistake.diagnostic));
    let builder = Builder::new(file, code, &scan.pragmas, &scan.diagnostics, findings.has_marks);
    let (ast, more) = builder.unit(unit);
    diagnostics.extend(more);
    Ok((ast, diagnostics))
}
