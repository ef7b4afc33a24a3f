//! Errors and warnings as data. The driver renders them.

use std::fmt::Display;

use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
}

/// A variant of one of the enums that list what can be wrong. It displays as its message and converts to its code.
pub trait Problem: Display + Into<&'static str> {}

impl<P: Display + Into<&'static str>> Problem for P {}

/// A second place that helps to explain a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Note {
    pub span: Span,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Diagnostic {
    pub severity: Severity,
    /// The stable name of the rule, such as `not-writable`.
    pub code: &'static str,
    pub message: String,
    pub span: Span,
    pub notes: Vec<Note>,
    /// How to mend it, where that is clear.
    pub help: Option<String>,
}

impl Diagnostic {
    pub fn error(span: Span, problem: impl Problem) -> Self {
        let message = problem.to_string();
        Self { severity: Severity::Error, code: problem.into(), message, span, notes: Vec::new(), help: None }
    }

    pub fn warning(span: Span, problem: impl Problem) -> Self {
        Self { severity: Severity::Warning, ..Self::error(span, problem) }
    }

    pub fn note(&mut self, span: Span, text: impl Into<String>) -> &mut Self {
        self.notes.push(Note { span, text: text.into() });
        self
    }

    pub fn help(&mut self, text: impl Into<String>) -> &mut Self {
        self.help = Some(text.into());
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
