//! The pragmas that the compiler obeys. The grammar never sees them: the builder attaches them by position.

use super::ast::Literal;
use super::grammar::{Code, Parts, Rule};
use super::literal;
use crate::source::{Charset, Renumbering, SourceFile, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr)]
#[strum(serialize_all = "UPPERCASE")]
pub enum PragmaKind {
    Assert,
    Cold,
    External,
    Fatal,
    Implicit,
    Inline,
    Line,
    Nowarn,
    Obsolete,
    Unused,
    Variadic,
}

impl PragmaKind {
    /// Whether what follows the pragma's name must be well-formed.
    pub fn has_arguments(self) -> bool {
        matches!(self, PragmaKind::Assert | PragmaKind::External | PragmaKind::Fatal)
    }
}

pub struct Pragma {
    pub kind: PragmaKind,
    pub span: Span,
    /// What follows the name, as `scan` leaves it.
    pub arguments: String,
    pub arguments_start: usize,
}

impl Pragma {
    pub fn code(&self) -> Code<'_> {
        Code { file: self.span.file, text: &self.arguments, base: self.arguments_start }
    }
}

/// The lines that hold a NOWARN pragma, in order.
pub fn unwarned_lines(pragmas: &[Pragma], file: &SourceFile) -> Vec<Span> {
    let line = |pragma: &Pragma| {
        let line = file.line_around(pragma.span.start);
        Span { start: line.start, end: line.end, ..pragma.span }
    };
    pragmas.iter().filter(|pragma| pragma.kind == PragmaKind::Nowarn).map(line).collect()
}

/// The effects of the well-formed LINE pragmas.
pub fn renumberings(pragmas: &[Pragma], file: &SourceFile) -> Vec<Renumbering> {
    let mut renumberings: Vec<Renumbering> = Vec::new();
    for pragma in pragmas.iter().filter(|pragma| pragma.kind == PragmaKind::Line) {
        if let Some((number, path)) = line_arguments(pragma.code(), file) {
            let path = path.unwrap_or_else(|| renumberings.last().map_or(&file.path, |last| &last.path).clone());
            renumberings.push(Renumbering { from: file.position(pragma.span.end).0 + 1, number, path });
        }
    }
    renumberings
}

fn line_arguments(code: Code, file: &SourceFile) -> Option<(u32, Option<String>)> {
    let tree = code.parse(Rule::line).ok()?;
    let mut parts = Parts::of(tree.root());
    let Ok(Literal::Integer { value, .. }) = literal::number(parts.required().as_str()) else { return None };
    let path = match parts.next() {
        Some(quoted) => Some(quoted_name(&file.text[code.span_of(&quoted).range()])?),
        None => None,
    };
    Some((value.try_into().ok()?, path))
}

/// The name that a text literal spells, if it can be one: not empty, and on one line of a message.
pub fn quoted_name(quoted: &str) -> Option<String> {
    const LONGEST: usize = 4096;
    let Ok(Literal::Text(bytes)) = literal::text(quoted, Charset::Unicode) else { return None };
    String::from_utf8(bytes).ok().filter(|name| (1..=LONGEST).contains(&name.len()) && !name.contains(char::is_control))
}
