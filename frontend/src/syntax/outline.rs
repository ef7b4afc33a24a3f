//! The text that the grammar reads: the tokens alone, each followed by one space.
//!
//! A step of pest costs as much as lexing a whole token does here. So keywords and operators keep their spelling, and
//! any other token shrinks to one character that tells its kind.

use super::tokens::{self, KEYWORDS};

const NAME: &str = "a";
/// The name in `END P;` or `END M.` on one line. It shows which END belongs to a procedure or a unit, if another is missing.
const CLOSING_NAME: &str = "e";
/// A word that starts with an underscore, which only C's symbols may.
const FOREIGN_NAME: &str = "_";
const NUMBER: &str = "0";

/// Names that the grammar treats as keywords in some places.
const SOFT_KEYWORDS: [&str; 3] = ["INST", "IS", "UNION"];

pub struct Outline {
    pub text: String,
    /// For each offset in `text`, and for its end, where that token starts in the code.
    origins: Vec<u32>,
}

impl Outline {
    /// `code` is as `scan` leaves it.
    pub fn of(code: &str) -> Self {
        let mut outline = Self { text: String::with_capacity(code.len()), origins: Vec::with_capacity(code.len()) };
        let (mut rest, mut follows_end) = (code.trim_ascii_start(), false);
        while !rest.is_empty() {
            let (spelling, length) = token(rest);
            let is_closing = follows_end && spelling == NAME && starts_with_terminator(&rest[length..]);
            outline.text.push_str(if is_closing { CLOSING_NAME } else { spelling });
            outline.text.push(' ');
            outline.origins.resize(outline.text.len(), (code.len() - rest.len()) as u32);
            follows_end = spelling == "END" && !rest[length..].trim_start_matches(' ').starts_with('\n');
            rest = rest[length..].trim_ascii_start();
        }
        outline.origins.push(code.len() as u32);
        outline
    }

    /// The offset in the code of the token at `offset` in the outline.
    pub fn origin(&self, offset: usize) -> u32 {
        self.origins[offset]
    }
}

/// How the outline spells the token at the start of `code`, and its length there.
fn token(code: &str) -> (&str, usize) {
    let quoted = |start: usize| (&code[start..=start], tokens::after(code, start).end);
    match code.as_bytes() {
        [b'"' | b'\'', ..] => quoted(0),
        [b'W' | b'w', b'"' | b'\'', ..] => quoted(1),
        [b'0'..=b'9', ..] => (NUMBER, number_length(code)),
        [b'_', ..] => (FOREIGN_NAME, tokens::word_length(code)),
        [b'A'..=b'Z' | b'a'..=b'z', ..] => {
            let word = &code[..tokens::word_length(code)];
            (if is_keyword(word) || SOFT_KEYWORDS.contains(&word) { word } else { NAME }, word.len())
        }
        [b':' | b'<' | b'>', b'=', ..] | [b'<', b':', ..] | [b'=', b'>', ..] | [b'.', b'.', ..] => (&code[..2], 2),
        _ => (&code[..1], 1),
    }
}

fn starts_with_terminator(code: &str) -> bool {
    match code.trim_start_matches(' ').as_bytes() {
        [b'.', next, ..] => !next.is_ascii_alphabetic(),
        rest => matches!(rest, [b';' | b'.', ..]),
    }
}

fn is_keyword(word: &str) -> bool {
    let [first @ b'A'..=b'Z', b'A'..=b'Z', ..] = word.as_bytes() else { return false };
    KEYWORDS.iter().any(|keyword| keyword.as_bytes()[0] == *first && *keyword == word)
}

/// Numbers are matched loosely, so that `literal` can say what is wrong with them. A keyword may follow without a space.
fn number_length(code: &str) -> usize {
    let bytes = code.as_bytes();
    let skip =
        |from: usize, wanted: fn(&u8) -> bool| from + bytes[from..].iter().take_while(|byte| wanted(byte)).count();
    let mut end = skip(0, u8::is_ascii_digit);
    match bytes[end..] {
        [b'_', ..] => end = skip(end + 1, u8::is_ascii_hexdigit),
        [b'.', b'.', ..] => {}
        [b'.', ..] => {
            end = skip(end + 1, u8::is_ascii_digit);
            if let [b'E' | b'e' | b'D' | b'd' | b'X' | b'x', b'+' | b'-', b'0'..=b'9', ..]
            | [b'E' | b'e' | b'D' | b'd' | b'X' | b'x', b'0'..=b'9', ..] = bytes[end..]
            {
                end = skip(end + 2, u8::is_ascii_digit);
            }
        }
        _ => {}
    }
    let suffix = &code[end..end + tokens::word_length(&code[end..])];
    if is_keyword(suffix) { end } else { end + suffix.len() }
}
