//! The pass before the grammar. It takes out what may stand between any two tokens, and what is no token at all.
//!
//! The result is ASCII and as long as the file, so offsets carry over. Comments, pragmas and the contents of quotes
//! become spaces. A token that has been reported becomes [`REPORTED`], which no rule of the grammar accepts.

use std::ops::Range;

use super::SyntaxProblem;
use super::characters::{self, Stand};
use super::pragma::{Pragma, PragmaKind};
use crate::Diagnostic;
use crate::source::{FileId, Span};

pub const REPORTED: u8 = b'?';

/// No more errors are reported for one file, so that garbage costs little.
pub const MAX_ERRORS: usize = 100;

pub struct Scan {
    pub code: String,
    pub comments: Vec<Span>,
    pub pragmas: Vec<Pragma>,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn scan(file: FileId, text: &str) -> Scan {
    let Scanner { code, comments, pragmas, diagnostics, .. } = scan_while(file, text, |_| true);
    Scan { code: ascii(code), comments, pragmas, diagnostics }
}

/// Enough of the code for a unit's header.
pub fn to_first_semicolon(file: FileId, text: &str) -> String {
    let Scanner { mut code, at, .. } = scan_while(file, text, |next| next != b';');
    code.truncate(at);
    ascii(code)
}

fn scan_while(file: FileId, text: &str, goes_on: impl Fn(u8) -> bool) -> Scanner<'_> {
    let mut scanner = Scanner {
        file,
        text,
        at: 0,
        code: text.as_bytes().to_vec(),
        comments: Vec::new(),
        pragmas: Vec::new(),
        diagnostics: Vec::new(),
    };
    while scanner.rest().first().is_some_and(|&next| goes_on(next)) {
        if scanner.rest().starts_with(b"<*") { scanner.pragma() } else { scanner.step() }
    }
    scanner
}

fn ascii(code: Vec<u8>) -> String {
    String::from_utf8(code).expect("all but ASCII has been blanked")
}

struct Scanner<'a> {
    file: FileId,
    text: &'a str,
    at: usize,
    code: Vec<u8>,
    comments: Vec<Span>,
    pragmas: Vec<Pragma>,
    diagnostics: Vec<Diagnostic>,
}

impl<'a> Scanner<'a> {
    fn step(&mut self) {
        match self.rest() {
            [b'(', b'*', ..] => self.comment(b"(*", b"*)", "comment"),
            [b'<', b'*', ..] => self.comment(b"<*", b"*>", "pragma"),
            [b'/', b'/', ..] => self.foreign_comment("//", "\n"),
            [b'/', b'*', ..] => self.foreign_comment("/*", "*/"),
            [quote @ (b'"' | b'\''), ..] => self.literal(*quote),
            [b'\t' | b'\x0b' | b'\x0c', ..] => self.blank_to(self.at + 1),
            [b'!' | b'$' | b'%' | b'?' | b'@' | b'\\' | b'`' | b'~', ..] => self.illegal_character(),
            [b'\n' | b' '..=b'}', rest @ ..] => {
                self.at += 1 + rest.iter().take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b' ').count();
            }
            _ => self.illegal_character(),
        }
    }

    fn comment(&mut self, open: &[u8; 2], close: &[u8; 2], what: &'static str) {
        let start = self.at;
        let bytes = self.text.as_bytes();
        let (mut depth, mut end) = (1, start + 2);
        while depth > 0 && end + 1 < bytes.len() {
            match [bytes[end], bytes[end + 1]] {
                pair if pair == *open => (depth, end) = (depth + 1, end + 2),
                pair if pair == *close => (depth, end) = (depth - 1, end + 2),
                _ => end += 1,
            }
        }
        if depth > 0 {
            return self.unclosed_comment(start, what);
        }
        self.comments.push(self.span(start..end));
        self.blank_to(end);
    }

    fn unclosed_comment(&mut self, start: usize, what: &'static str) {
        let help = format!("{what}s nest, so each `{}` inside needs its own end too", &self.text[start..start + 2]);
        self.report(start..start + 2, SyntaxProblem::UnclosedComment(what), Some(help));
        self.at = start;
        self.reported_to(self.text.len());
    }

    fn foreign_comment(&mut self, open: &'static str, close: &str) {
        let help = "write a comment between `(*` and `*)`".to_owned();
        self.report(self.at..self.at + 2, SyntaxProblem::ForeignComment(open), Some(help));
        let length = self.text[self.at + 2..].find(close).map(|offset| offset + 2 + close.len());
        self.blank_to(length.map_or(self.text.len(), |length| self.at + length));
    }

    /// The pragmas that we obey hold tokens. Any other is read as a comment is.
    fn pragma(&mut self) {
        let start = self.at;
        let inside = self.text[start + 2..].trim_ascii_start();
        let word = inside.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next().unwrap_or_default();
        let Ok(kind) = word.parse::<PragmaKind>() else { return self.step() };
        let arguments_start = self.text.len() - inside.len() + word.len();
        let (comment_count, error_count) = (self.comments.len(), self.diagnostics.len());
        self.at = arguments_start;
        while !self.rest().starts_with(b"*>") {
            if self.at == self.text.len() {
                self.diagnostics.truncate(error_count);
                return self.unclosed_comment(start, "pragma");
            }
            self.step();
        }
        if !kind.has_arguments() {
            self.diagnostics.truncate(error_count);
        }
        let arguments = ascii(self.code[arguments_start..self.at].to_vec());
        let end = self.at + 2;
        let span = self.span(start..end);
        self.pragmas.push(Pragma { kind, span, arguments, arguments_start });
        self.comments.truncate(comment_count);
        self.comments.push(span);
        self.at = start;
        self.blank_to(end);
    }

    fn literal(&mut self, quote: u8) {
        let start = self.at;
        let bytes = self.text.as_bytes();
        let mut end = start + 1;
        loop {
            match bytes[end..] {
                [] | [b'\n', ..] => break,
                [b'\\', next, ..] if next != b'\n' => end += 2,
                // `'''` is one mistake, which `literal` explains.
                [b'\'', b'\'', ..] if quote == b'\'' && end == start + 1 => end += 1,
                [byte, ..] if byte == quote => {
                    self.code[start + 1..end].fill(b' ');
                    self.at = end + 1;
                    return;
                }
                _ => end += 1,
            }
        }
        let what = if quote == b'"' { "text" } else { "character" };
        let help = characters::unclosed_literal_help(&self.text[start..end]);
        self.report(start..end, SyntaxProblem::UnclosedLiteral(what), help);
        self.reported_to(end);
    }

    fn illegal_character(&mut self) {
        let found = characters::diagnose(&self.text[self.at..]);
        let end = self.at + found.length;
        self.report(self.at..end, SyntaxProblem::IllegalCharacter(found.name), found.help.map(str::to_owned));
        match found.stands_for {
            Stand::Space => self.blank_to(end),
            Stand::Token => self.reported_to(end),
        }
    }

    /// Reports the first mistake of a line: later ones may only be its echo.
    fn report(&mut self, range: Range<usize>, problem: SyntaxProblem, help: Option<String>) {
        let since_last = self.diagnostics.last().map(|last| &self.text[last.span.start as usize..range.start]);
        let is_fatal = matches!(problem, SyntaxProblem::UnclosedComment(_));
        if is_fatal || self.diagnostics.len() < MAX_ERRORS && since_last.is_none_or(|text| text.contains('\n')) {
            self.diagnostics.push(Diagnostic { help, ..Diagnostic::error(self.span(range), problem) });
        }
    }

    fn reported_to(&mut self, end: usize) {
        let start = self.at;
        self.blank_to(end);
        self.code[start] = REPORTED;
    }

    fn blank_to(&mut self, end: usize) {
        for byte in &mut self.code[self.at..end] {
            *byte = if *byte == b'\n' { b'\n' } else { b' ' };
        }
        self.at = end;
    }

    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    fn span(&self, range: Range<usize>) -> Span {
        Span { file: self.file, start: range.start as u32, end: range.end as u32 }
    }
}
