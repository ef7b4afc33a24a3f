//! `--message-format json`: one object on each line.

use std::fmt::Write;

use m3_frontend::Diagnostic;
use m3_frontend::source::{Sources, Span};
use serde::Serialize;

#[derive(Serialize)]
struct Message<'a> {
    severity: &'a str,
    code: &'a str,
    message: &'a str,
    #[serde(flatten)]
    place: Option<Place<'a>>,
    notes: Vec<Note<'a>>,
    help: Option<&'a str>,
}

#[derive(Serialize)]
struct Note<'a> {
    message: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
}

#[derive(Serialize)]
struct Place<'a> {
    file: &'a str,
    line: u32,
    column: u32,
    end_line: u32,
    end_column: u32,
}

pub fn diagnostic(sources: &Sources, diagnostic: &Diagnostic) -> String {
    let place = |span: Span| {
        let (start, end) = (sources.locate(span), sources.locate(Span { start: span.end, ..span }));
        Place { file: start.path, line: start.line, column: start.column, end_line: end.line, end_column: end.column }
    };
    line(&Message {
        severity: super::severity(diagnostic),
        code: diagnostic.code,
        message: &diagnostic.message,
        place: Some(place(diagnostic.span)),
        notes: diagnostic.notes.iter().map(|note| Note { message: &note.text, place: place(note.span) }).collect(),
        help: diagnostic.help.as_deref(),
    })
}

pub fn placeless(severity: &str, code: &str, message: &str, help: Option<&str>) -> String {
    line(&Message { severity, code, message, place: None, notes: Vec::new(), help })
}

fn line(message: &Message) -> String {
    let mut line = String::new();
    for c in serde_json::to_string(message).expect("strings and numbers serialize").chars() {
        // JSON lets DEL and the C1 controls through.
        if c.is_control() { write!(line, "\\u{:04x}", c as u32) } else { line.write_char(c) }.expect("a string grows");
    }
    line + "\n"
}
