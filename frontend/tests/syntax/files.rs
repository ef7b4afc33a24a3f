//! Files as people save them.

use m3_frontend::source::{MAX_FILE_SIZE, SourceFile};
use m3_frontend::syntax::ast::{ExprKind, Literal};
use m3_frontend::syntax::{check_file_name, parse_header};

use crate::{FILE, messages, parse, tree};

fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(bytes_of).collect()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|character| u8::try_from(character).unwrap()).collect()
}

fn saved_forms(text: &str) -> Vec<Vec<u8>> {
    vec![
        text.into(),
        format!("\u{FEFF}{text}").into(),
        latin1(text),
        utf16(text, u16::to_le_bytes),
        utf16(&text.replace('\n', "\r\n"), u16::to_be_bytes),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace(' ', "\t").into(),
        text.replace(' ', "\x0c").into(),
        format!("{text}\x1a").into(),
        format!("{text}\nIt's done (* \" @ END").into(),
    ]
}

#[test]
fn every_saved_form_gives_the_same_place() {
    for bytes in saved_forms("MODULE Main;\n(* été *)\nBEGIN\n  P(\"é\"); x := ;\nEND Main.") {
        assert_eq!(messages(&bytes), ["Main.m3:4:16 unexpected-token"], "{bytes:?}");
    }
}

#[test]
fn columns_count_characters_on_a_long_line() {
    let program = format!("MODULE Main;\nBEGIN (*{}*) 1 END Main.", "é€".repeat(500));
    assert_eq!(messages(program), ["Main.m3:2:1012 not-a-statement"]);
}

fn literals(bytes: impl AsRef<[u8]>) -> Vec<Vec<u32>> {
    let codes = |kind: &ExprKind| match kind {
        ExprKind::Literal(Literal::Text(bytes)) => Some(bytes.iter().map(|&byte| byte.into()).collect()),
        ExprKind::Literal(Literal::WideText(codes)) => Some(codes.clone()),
        _ => None,
    };
    tree(bytes).exprs.values().filter_map(|expr| codes(&expr.kind)).collect()
}

#[test]
fn a_text_holds_the_bytes_of_the_file_and_a_wide_text_its_characters() {
    let program = "INTERFACE I; CONST A = \"é\u{93}\"; B = W\"é\u{93}\"; END I.";
    let unicode = [vec![0xC3, 0xA9, 0xC2, 0x93], vec![0xE9, 0x93]];
    assert_eq!(literals(program), unicode);
    assert_eq!(literals(utf16(program, u16::to_le_bytes)), unicode);
    assert_eq!(literals(latin1(program)), [[0xE9, 0x93], [0xE9, 0x93]]);
}

#[test]
fn every_byte_survives_in_a_text() {
    let high: Vec<u8> = (0x80..=0xFF).collect();
    let program = [b"INTERFACE I; CONST A = \"", &high[..], b"\"; END I."].concat();
    assert_eq!(literals(program), [(0x80..=0xFF).collect::<Vec<u32>>()]);
}

#[test]
fn typographic_characters_are_named_in_any_encoding() {
    let message = |bytes: &[u8]| {
        let (_, parsed) = parse([b"MODULE M; BEGIN P(", bytes, b") END M."].concat());
        assert_eq!(parsed.diagnostics.len(), 1);
        parsed.diagnostics[0].message.clone()
    };
    assert!(message("“it's”".as_bytes()).contains("typographic quote “"));
    assert!(message(b"\x93hi\x94").contains("typographic quote “"));
    assert!(message("1,\u{A0}\u{A0}2".as_bytes()).contains("non-breaking space"));
    assert!(message(b"1,\xA02").contains("non-breaking space"));
    assert!(message(b"1\x1b").contains("control character (U+001B)"));
}

#[test]
fn a_file_without_source_text_gets_one_message() {
    assert_eq!(messages(""), ["Main.m3:1:1 empty-file"]);
    assert_eq!(messages("\u{FEFF} (* soon *)\n\x1a"), ["Main.m3:1:1 empty-file"]);
    assert_eq!(messages(b"\x7fELF\x02\x01\x01\0\0\0\x03"), ["Main.m3:1:1 binary-file"]);
    assert_eq!(messages([0; 64]), ["Main.m3:1:1 binary-file"]);
    assert_eq!(messages(b"\xFF\xFEM\0\x00\xD8"), ["Main.m3:1:1 binary-file"]);
    assert_eq!(messages(vec![b' '; MAX_FILE_SIZE + 1]), ["Main.m3:1:1 file-too-large"]);
    assert_eq!(messages("#include <stdio.h>\nint main() {\n  return !1; // no\n}\n"), ["Main.m3:1:1 unexpected-token"]);
}

#[test]
fn an_unclosed_comment_gets_one_message() {
    assert_eq!(messages("MODULE M;\nBEGIN IF a THEN (* (* *)\nEND END M."), ["Main.m3:2:17 unclosed-comment"]);
    assert_eq!(messages("MODULE M;\nBEGIN <*ASSERT it's\nEND M."), ["Main.m3:2:7 unclosed-comment"]);
}

#[test]
fn text_after_the_end_hides_no_mistake() {
    assert_eq!(messages("MODULE M; BEGIN x := END M. It's done."), ["Main.m3:1:22 unexpected-token"]);
}

#[test]
fn line_pragmas_renumber_the_lines_after_them() {
    let program = "MODULE M; BEGIN\n1; <*LINE 30 \"M.nw\"*>\n2;\n3; <* LINE 7 *>\n4; <*LINE x*>\n5\nEND M.";
    let places = ["Main.m3:2:1", "M.nw:30:1", "M.nw:31:1", "M.nw:7:1", "M.nw:8:1"];
    assert_eq!(messages(program), places.map(|place| format!("{place} not-a-statement")));
}

#[test]
fn the_header_of_a_broken_file_can_be_read() {
    let exports = |text: &str| {
        let header = parse_header(FILE, &SourceFile::decode(String::new(), text.as_bytes()))?;
        Some(header.exports.iter().map(|export| export.name.as_str()).collect::<Vec<_>>())
    };
    assert_eq!(exports("(* MODULE X; *) UNSAFE MODULE A EXPORTS Main, B  @ ((("), Some(vec!["Main", "B"]));
    assert_eq!(exports("MODULE A = G(B) END A."), Some(vec!["A"]));
    assert_eq!(exports("GENERIC MODULE G(B);"), Some(vec![]));
    assert_eq!(exports("MODULE ;"), None);
    assert_eq!(exports("\0"), None);
}

#[test]
fn a_unit_belongs_in_the_file_of_its_name() {
    let is_error = |unit: &str, path| check_file_name(&tree(unit).header, path).map(|message| message.is_error());
    assert_eq!(is_error("INTERFACE A; END A.", "é é/A.i3"), None);
    assert_eq!(is_error("INTERFACE A; END A.", "B.i3"), Some(true));
    assert_eq!(is_error("GENERIC INTERFACE A(); END A.", "A.i3"), Some(true));
    assert_eq!(is_error("MODULE A; BEGIN END A.", "A.i3"), Some(true));
    assert_eq!(is_error("MODULE Main; BEGIN END Main.", "hello.m3"), Some(false));
}
