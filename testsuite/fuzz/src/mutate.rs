//! Edits of whole words and lines. Unlike libFuzzer's edits of bytes, most leave an input that still parses.

use fastrand::Rng;

/// Edits the first `size` bytes of `buffer`, and gives the new size. Gives none to leave the turn to libFuzzer.
pub fn in_place(buffer: &mut [u8], size: usize, max_size: usize, operands: &[&str], seed: u32) -> Option<usize> {
    let edited = (!seed.is_multiple_of(3)).then(|| edit(&buffer[..size], operands, seed))?;
    buffer[..max_size].get_mut(..edited.len())?.copy_from_slice(&edited);
    Some(edited.len())
}

/// Each of `operands` can stand where a name or a number can.
fn edit(input: &[u8], operands: &[&str], seed: u32) -> Vec<u8> {
    let rng = &mut Rng::with_seed(seed.into());
    if rng.u8(..4) == 0 { edit_lines(input, rng) } else { edit_word(input, operands, rng) }
}

fn edit_lines(input: &[u8], rng: &mut Rng) -> Vec<u8> {
    let mut lines: Vec<_> = input.split(|&byte| byte == b'\n').collect();
    let (from, to) = (rng.usize(..lines.len()), rng.usize(..lines.len()));
    match rng.u8(..3) {
        0 => lines.insert(to, lines[from]),
        1 => lines.swap(from, to),
        _ => _ = lines.remove(from),
    }
    lines.join(&b'\n')
}

fn edit_word(input: &[u8], operands: &[&str], rng: &mut Rng) -> Vec<u8> {
    let is_letter = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let mut pieces: Vec<_> = input.chunk_by(|a, b| is_letter(a) == is_letter(b)).collect();
    let words: Vec<_> = (0..pieces.len()).filter(|&piece| is_letter(&pieces[piece][0])).collect();
    let (Some(&at), Some(&other), Some(operand)) = (rng.choice(&words), rng.choice(&words), rng.choice(operands))
    else {
        return input.to_vec();
    };
    // A `?` in an operand stands for the word that it replaces.
    let operand = operand.replace('?', &String::from_utf8_lossy(pieces[at]));
    pieces[at] = if rng.bool() { pieces[other] } else { operand.as_bytes() };
    pieces.concat()
}

#[test]
fn edits_keep_words_and_lines_whole() {
    let edits: std::collections::BTreeSet<_> = (0..500).map(|seed| edit(b"ab\ncd", &["f(?)"], seed)).collect();
    let expected = "ab|ab\nab|ab\nab\ncd|ab\ncd|ab\ncd\ncd|ab\nf(cd)|cd|cd\nab|cd\nab\ncd|cd\ncd|f(ab)\ncd".split('|');
    assert_eq!(edits, expected.map(Vec::from).collect());
}
