//! Tests of the parser that need bytes, positions or the tree itself. What a program can show is in `testsuite/cases`.

mod files;
mod limits;
mod tree;

use m3_frontend::source::{FileId, SourceFile, Sources};
use m3_frontend::syntax::ast::Ast;
use m3_frontend::syntax::{self, Parsed};

const FILE: FileId = FileId(0);

fn parse(bytes: impl AsRef<[u8]>) -> (Sources, Parsed) {
    let mut sources = Sources::default();
    let id = sources.add(SourceFile::decode("Main.m3".to_owned(), bytes.as_ref()));
    let parsed = syntax::parse(id, sources.file(id));
    (sources, parsed)
}

/// The tree of a unit that draws no message.
#[track_caller]
fn tree(bytes: impl AsRef<[u8]>) -> Ast {
    let (_, parsed) = parse(bytes);
    assert_eq!(parsed.diagnostics, []);
    parsed.ast.expect("a well-formed unit has a tree")
}

/// Each message as `PATH:LINE:COLUMN CODE`.
fn messages(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let (sources, parsed) = parse(bytes);
    let places = parsed.diagnostics.iter().map(|message| (sources.locate(message.span), message.code));
    places.map(|(at, code)| format!("{}:{}:{} {code}", at.path, at.line, at.column)).collect()
}
