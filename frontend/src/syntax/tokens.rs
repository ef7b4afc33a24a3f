//! The tokens around a place where parsing went wrong, in text that `scan` has cleaned.

use std::ops::Range;

#[rustfmt::skip]
pub const KEYWORDS: [&str; 61] = [
    "AND", "ANY", "ARRAY", "AS", "BEGIN", "BITS", "BRANDED", "BY", "CASE", "CONST", "DIV", "DO", "ELSE", "ELSIF", "END",
    "EVAL", "EXCEPT", "EXCEPTION", "EXIT", "EXPORTS", "FINALLY", "FOR", "FROM", "GENERIC", "IF", "IMPORT", "IN",
    "INTERFACE", "LOCK", "LOOP", "METHODS", "MOD", "MODULE", "NOT", "OBJECT", "OF", "OR", "OVERRIDES", "PROCEDURE",
    "RAISE", "RAISES", "READONLY", "RECORD", "REF", "REPEAT", "RETURN", "REVEAL", "ROOT", "SET", "THEN", "TO", "TRY",
    "TYPE", "TYPECASE", "UNSAFE", "UNTIL", "UNTRACED", "VALUE", "VAR", "WHILE", "WITH",
];

const LONG_OPERATORS: [&str; 6] = [":=", "<=", ">=", "<:", "=>", ".."];

fn is_word_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}

/// How many letters, digits and underscores `code` starts with.
pub fn word_length(code: &str) -> usize {
    code.bytes().take_while(is_word_byte).count()
}

/// The first token that starts at or after `offset`. It is empty at the end of the text.
pub fn after(code: &str, offset: usize) -> Range<usize> {
    let rest = code[offset..].trim_ascii_start();
    let length = match rest.as_bytes() {
        [] => 0,
        [quote @ (b'"' | b'\''), inside @ ..] => inside.iter().position(|byte| byte == quote).map_or(1, |at| at + 2),
        _ if LONG_OPERATORS.iter().any(|operator| rest.starts_with(operator)) => 2,
        _ => word_length(rest).max(1),
    };
    let start = code.len() - rest.len();
    start..start + length
}

/// The last token that ends at or before `offset`. It is empty at the start of the text.
pub fn before(code: &str, offset: usize) -> Range<usize> {
    let text = code[..offset].trim_ascii_end();
    let length = match text.as_bytes() {
        [] => 0,
        [inside @ .., quote @ (b'"' | b'\'')] => {
            inside.iter().rev().position(|byte| byte == quote).map_or(1, |at| at + 2)
        }
        _ if LONG_OPERATORS.iter().any(|operator| text.ends_with(operator)) => 2,
        bytes => bytes.iter().rev().take_while(|byte| is_word_byte(byte)).count().max(1),
    };
    text.len() - length..text.len()
}

/// A token as a message names it.
pub fn describe(token: &str) -> String {
    const LONGEST: usize = 60;
    match token.as_bytes() {
        [] => "the end of the file".to_owned(),
        [b'"', ..] => "a text literal".to_owned(),
        [b'\'', ..] => "a character literal".to_owned(),
        _ if token.len() > LONGEST => format!("`{}...`", &token[..LONGEST]),
        _ => format!("`{token}`"),
    }
}
