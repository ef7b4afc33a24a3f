//! What each fuzzer that is written in Rust does with an input. A panic is a finding.

pub mod frontend;
pub mod mutate;
pub mod quake;

use m3_frontend::Diagnostic;
use m3_frontend::source::Sources;

/// Whoever shows a diagnostic quotes its places.
fn check_spans(sources: &Sources, diagnostic: &Diagnostic) {
    for span in diagnostic.notes.iter().map(|note| note.span).chain([diagnostic.span]) {
        assert!(sources.file(span.file).text.get(span.range()).is_some(), "a span is not in its file: {diagnostic:?}");
    }
}
