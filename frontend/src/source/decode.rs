//! From the bytes of a file, however an editor saved them, to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

/// The size in bytes of the largest source file.
pub const MAX_FILE_SIZE: usize = 16 << 20;

/// A file with a zero among this many first bytes is taken for binary.
const SNIFFED_BYTES: usize = 1024;

/// How the characters of a file map to the bytes of its text literals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Charset {
    /// UTF-8 or UTF-16. Text literals hold UTF-8.
    Unicode,
    /// Anything else: each byte is a character, shown as in Windows-1252, and text literals hold those bytes.
    Latin1,
}

impl Charset {
    /// The bytes that a piece of decoded text stands for.
    pub fn encode(self, text: &str) -> Cow<'_, [u8]> {
        match self {
            Charset::Unicode => Cow::Borrowed(text.as_bytes()),
            Charset::Latin1 => WINDOWS_1252.encode(text).0,
        }
    }
}

/// Why a file cannot be source text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    TooLarge,
    Binary,
    MalformedUtf16,
}

/// The text without its byte-order mark or final Ctrl-Z, and with every line end a line feed.
pub(super) fn decode(bytes: &[u8]) -> Result<(String, Charset), Unreadable> {
    if bytes.len() > MAX_FILE_SIZE {
        return Err(Unreadable::TooLarge);
    }
    let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or((UTF_8, 0));
    let bytes = &bytes[mark_length..];
    let (text, charset) = match encoding.decode_without_bom_handling_and_without_replacement(bytes) {
        Some(text) => (text, Charset::Unicode),
        None if encoding == UTF_8 => (WINDOWS_1252.decode_without_bom_handling(bytes).0, Charset::Latin1),
        None => return Err(Unreadable::MalformedUtf16),
    };
    let text = text.trim_end_matches(['\x1a', '\0']);
    if text.bytes().take(SNIFFED_BYTES).any(|byte| byte == 0) || text.is_empty() && bytes.contains(&0) {
        return Err(Unreadable::Binary);
    }
    let text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() };
    Ok((text, charset))
}
