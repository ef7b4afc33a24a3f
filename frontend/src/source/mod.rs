//! Source files: their text, and the lines and columns that messages name.

mod decode;
mod span;

use std::ops::Range;
use std::sync::OnceLock;

pub use decode::{Charset, MAX_FILE_SIZE, Unreadable};
pub use span::Span;

/// The bytes of text between two entries of [`SourceFile::chars_before_chunk`].
const CHUNK: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(pub u32);

/// A decoded file.
#[derive(Debug)]
pub struct SourceFile {
    /// The path as messages show it.
    pub path: String,
    /// Every line end is a line feed. Empty if the file is unreadable.
    pub text: String,
    /// How the file was decoded, or why it could not be. The parser reports the latter.
    pub charset: Result<Charset, Unreadable>,
    line_starts: Vec<u32>,
    /// Finds a column in constant time, however long the line.
    chars_before_chunk: Vec<u32>,
    /// In source order. Set by the parser.
    renumberings: OnceLock<Vec<Renumbering>>,
}

/// The effect of a `<*LINE*>` pragma: the file's own line `from` is called line `number` of `path`, and so on from there.
#[derive(Debug)]
pub(crate) struct Renumbering {
    pub from: u32,
    pub number: u32,
    pub path: String,
}

impl SourceFile {
    pub fn decode(path: String, bytes: &[u8]) -> Self {
        let (text, charset) = match decode::decode(bytes) {
            Ok((text, charset)) => (text, Ok(charset)),
            Err(reason) => (String::new(), Err(reason)),
        };
        let later_starts = text.match_indices('\n').map(|(offset, _)| offset as u32 + 1);
        let line_starts = std::iter::once(0).chain(later_starts).collect();
        let later_counts = text.as_bytes().chunks(CHUNK).scan(0, |count, chunk| {
            *count += count_chars(chunk);
            Some(*count)
        });
        let chars_before_chunk = std::iter::once(0).chain(later_counts).collect();
        Self { path, text, charset, line_starts, chars_before_chunk, renumberings: OnceLock::new() }
    }

    /// The line and column of `offset` in this very file, whatever `<*LINE*>` pragmas say. Both count from 1, and a
    /// column counts characters.
    pub fn position(&self, offset: u32) -> (u32, u32) {
        let line = self.line_starts.partition_point(|&start| start <= offset);
        (line as u32, self.chars_before(offset) - self.chars_before(self.line_starts[line - 1]) + 1)
    }

    /// The line that holds `offset`, without its line feed.
    pub fn line_around(&self, offset: u32) -> Range<u32> {
        let line = self.line_starts.partition_point(|&start| start <= offset);
        self.line_starts[line - 1]..self.line_starts.get(line).map_or(self.text.len() as u32, |next| next - 1)
    }

    /// Parsing a file again finds the same pragmas, so only the first call counts.
    pub(crate) fn renumber(&self, renumberings: Vec<Renumbering>) {
        self.renumberings.get_or_init(|| renumberings);
    }

    fn chars_before(&self, offset: u32) -> u32 {
        let chunk = offset as usize / CHUNK;
        self.chars_before_chunk[chunk] + count_chars(&self.text.as_bytes()[chunk * CHUNK..offset as usize])
    }
}

fn count_chars(utf8: &[u8]) -> u32 {
    utf8.iter().filter(|&&byte| byte & 0xC0 != 0x80).count() as u32
}

/// A position as messages show it, after `<*LINE*>` pragmas. Lines and columns count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location<'a> {
    pub path: &'a str,
    pub line: u32,
    pub column: u32,
}

/// Every file of one compilation.
#[derive(Debug, Default)]
pub struct Sources {
    files: Vec<SourceFile>,
}

impl Sources {
    /// Files are numbered from 0 in the order of their arrival.
    pub fn add(&mut self, file: SourceFile) -> FileId {
        self.files.push(file);
        FileId(self.files.len() as u32 - 1)
    }

    pub fn file(&self, id: FileId) -> &SourceFile {
        &self.files[id.0 as usize]
    }

    pub fn text(&self, span: Span) -> &str {
        &self.file(span.file).text[span.range()]
    }

    /// Where `span` starts.
    pub fn locate(&self, span: Span) -> Location<'_> {
        let file = self.file(span.file);
        let (line, column) = file.position(span.start);
        let renumberings = file.renumberings.get().map_or(&[][..], Vec::as_slice);
        match renumberings[..renumberings.partition_point(|it| it.from <= line)].last() {
            Some(it) => Location { path: &it.path, line: it.number.saturating_add(line - it.from), column },
            None => Location { path: &file.path, line, column },
        }
    }
}
