//! Recording diagnostics, and the small change of their wording.

use rustc_hash::FxHashSet;

use super::frame::Purpose;
use super::{Checker, StaticError, Warning};
use crate::diagnostic::Problem;
use crate::hir::ExceptionId;
use crate::source::Span;
use crate::syntax::ast::{self, Form};
use crate::types::TypeId;
use crate::{Diagnostic, Name};

/// Says that a mistake has been reported, so that whatever depends on it is given up in silence.
#[derive(Clone, Copy, Debug)]
pub struct Reported;

impl From<&mut Diagnostic> for Reported {
    fn from(_: &mut Diagnostic) -> Self {
        Self
    }
}

pub type Checked<T> = Result<T, Reported>;

impl Checker<'_> {
    pub(super) fn error(&mut self, span: Span, error: impl Problem) -> &mut Diagnostic {
        self.diagnostics.push_mut(Diagnostic::error(span, error))
    }

    pub(super) fn warn(&mut self, span: Span, warning: impl Problem) -> &mut Diagnostic {
        self.diagnostics.push_mut(Diagnostic::warning(span, warning))
    }

    pub(super) fn fail<T>(&mut self, span: Span, error: impl Problem) -> Checked<T> {
        Err(self.error(span, error).into())
    }

    /// Checks every item, even after one has failed, since each may hold a mistake of its own.
    pub(super) fn check_each<T, R>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut check: impl FnMut(&mut Self, T) -> Checked<R>,
    ) -> Checked<Vec<R>> {
        let results: Vec<_> = items.into_iter().map(|item| check(self, item)).collect();
        results.into_iter().collect()
    }

    /// Reports a value of a type outside the class that is `expected`.
    pub(super) fn wrong_type(&mut self, span: Span, expected: &'static str, found: TypeId) -> &mut Diagnostic {
        let found = self.show(found);
        self.error(span, StaticError::WrongType { expected, found })
    }

    /// Reports a run-time check that cannot succeed. That is legal in a statement, which may never run.
    pub(super) fn certain_failure(&mut self, span: Span, reason: String) -> Checked<()> {
        if let Some(has_failure) = &mut self.frame.skipped_failures {
            *has_failure = true;
            return Ok(());
        }
        if self.frame.purpose == Purpose::Constant {
            return self.fail(span, StaticError::InvalidConstant(reason));
        }
        self.warn(span, Warning::CertainFailure(reason));
        Ok(())
    }

    pub(super) fn require_unsafe(&mut self, span: Span, operation: &'static str) -> Checked<()> {
        if self.unit().is_unsafe { Ok(()) } else { self.fail(span, StaticError::UnsafeOperation(operation)) }
    }

    pub(super) fn show(&self, ty: TypeId) -> String {
        self.program.show_type(ty, Some(self.unit().name))
    }

    pub(super) fn show_ordinal(&self, ty: TypeId, value: i64) -> String {
        self.program.show_ordinal(ty, value, Some(self.unit().name))
    }

    pub(super) fn quote_exception(&self, exception: ExceptionId) -> String {
        format!("`{}`", self.program.show_exception(exception, Some(self.unit().name)))
    }

    /// The source text at `span`, if it is short enough for a message.
    pub(super) fn snippet(&self, span: Span) -> Option<&str> {
        Some(self.sources.text(span)).filter(|text| text.len() <= 40 && !text.contains('\n'))
    }

    /// The expression in backquotes, or `otherwise` if it is long.
    pub(super) fn quote(&self, expr: ast::ExprId, otherwise: &str) -> String {
        self.snippet(self.span(expr)).map_or_else(|| otherwise.into(), |text| format!("`{text}`"))
    }

    pub(super) fn is_unwarned(&self, span: Span) -> bool {
        let overlaps = |line: &Span| line.file == span.file && line.start < span.end && span.start < line.end;
        self.ast.unwarned_lines.iter().any(overlaps)
    }

    pub(super) fn finish_diagnostics(mut self) -> Vec<Diagnostic> {
        let mut diagnostics = std::mem::take(&mut self.diagnostics);
        // Warnings about code that is wrong are mostly consequences of that.
        let is_wrong = self.ast.is_damaged || diagnostics.iter().any(Diagnostic::is_error);
        diagnostics.retain(|diagnostic| diagnostic.is_error() || !(is_wrong || self.is_unwarned(diagnostic.span)));
        // `VAR a, b := e` reads `e` several times.
        let mut seen = FxHashSet::default();
        diagnostics.retain(|diagnostic| seen.insert((diagnostic.span, diagnostic.code)));

        if let Form::Instance { generic, .. } = &self.source.header.form {
            let instance = self.source.header.name;
            for diagnostic in diagnostics.iter_mut().filter(|diagnostic| diagnostic.span.file != instance.span.file) {
                diagnostic.note(instance.span, format!("in this instance of `{}`", generic.name));
            }
        }
        diagnostics
    }
}

/// Adds a suggestion, if one of `candidates` is likely what `name` was meant to be.
pub fn suggest(diagnostic: &mut Diagnostic, name: Name, candidates: impl IntoIterator<Item = Name>) -> &mut Diagnostic {
    match nearest(name, candidates) {
        Some(meant) => diagnostic.help(format!("did you mean `{meant}`?")),
        None => diagnostic,
    }
}

pub fn nearest(name: Name, candidates: impl IntoIterator<Item = Name>) -> Option<Name> {
    let (lowered, tolerance) = (name.to_lowercase(), name.len().min(9) / 3);
    let similar =
        candidates.into_iter().filter(|other| *other != name && other.len().abs_diff(name.len()) <= tolerance);
    let scored = similar.map(|other| (strsim::osa_distance(&lowered, &other.to_lowercase()), other));
    scored.filter(|&(distance, _)| distance <= tolerance).min().map(|(_, meant)| meant)
}

/// "1 element", "2 elements".
pub fn count(number: impl Into<u128>, noun: &str) -> String {
    match number.into() {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        number => format!("{number} {noun}s"),
    }
}

/// "a, b and c", cut short if there are many.
pub fn enumerate(mut items: Vec<String>) -> String {
    const MOST: usize = 5;
    if items.len() > MOST {
        let more = items.split_off(MOST - 1).len();
        items.push(format!("{more} more"));
    }
    match items.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, others)) => format!("{} and {last}", others.join(", ")),
        None => String::new(),
    }
}
