//! Damages the programs of the test suite token by token. Whatever results, the compiler answers with messages.
//!
//! `M3_DAMAGE_ROUNDS` sets how often each program is damaged, for a longer search than the tests have time for.

use std::panic;

use fastrand::Rng;
use m3_frontend::DataModel;
use rayon::prelude::*;
use walkdir::WalkDir;

use crate::in_memory;

const ROUNDS: u64 = 8;

/// Tokens that stress the checker wherever a name or a number stood.
const EXTREMES: [&str; 14] = [
    "NIL",
    "0",
    "(-1)",
    "LAST(INTEGER)",
    "FIRST(INTEGER)",
    "LAST(LONGINT)",
    "1.0E38",
    "\"\"",
    "ROOT",
    "NULL",
    "[1..0]",
    "{}",
    "ARRAY OF CHAR",
    "RECORD END",
];

/// The units of each case of the language and of its syntax.
fn programs() -> Vec<Vec<String>> {
    let entries = |folder, depth| {
        WalkDir::new(folder).min_depth(depth).max_depth(depth).sort_by_file_name().into_iter().map(Result::unwrap)
    };
    let cases =
        ["cases/language", "cases/syntax"].into_iter().flat_map(|area| entries(m3_testsuite::root().join(area), 1));
    let units = |case: walkdir::DirEntry| {
        let paths = entries(case.into_path(), 1).map(walkdir::DirEntry::into_path);
        let sources = paths.filter(|path| {
            path.extension().is_some_and(|it| ["m3", "i3", "mg", "ig"].iter().any(|known| it == *known))
        });
        sources.map(|path| String::from_utf8_lossy(&std::fs::read(path).unwrap()).into_owned()).collect::<Vec<_>>()
    };
    cases.map(units).filter(|units| !units.is_empty()).collect()
}

fn is_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// Words and single characters, each with the blanks and the comment after it.
fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        let length = text.find(|c| !is_word(c)).unwrap_or(text.len()).max(first.len_utf8());
        let mut rest = text[length..].trim_start();
        if rest.starts_with("(*") {
            rest = rest.split_once("*)").map_or(rest, |(_, after)| after.trim_start());
        }
        tokens.push(&text[..text.len() - rest.len()]);
        text = rest;
    }
    tokens
}

/// Most changes put one operand for another, since what no longer parses does not reach the checker.
fn damage(text: &str, rng: &mut Rng) -> String {
    let mut tokens: Vec<String> = tokens(text).into_iter().map(str::to_owned).collect();
    let is_operand = |token: &str| token.starts_with(is_word) && !token.bytes().take(2).all(|b| b.is_ascii_uppercase());
    let operands: Vec<_> = (0..tokens.len()).filter(|&index| is_operand(&tokens[index])).collect();
    let (Some(_), count) = (operands.first(), rng.usize(1..=4)) else { return String::new() };
    for _ in 0..count {
        let [any, other] = [(); 2].map(|()| rng.usize(..tokens.len()));
        let [operand, other_operand] = [(); 2].map(|()| operands[rng.usize(..operands.len())]);
        match rng.u8(..12) {
            0 => tokens[any].clear(),
            1 => tokens[any] = tokens[any].to_lowercase(),
            2 => tokens[any] = format!("{} {}", tokens[other], tokens[any]),
            3 => tokens.swap(any, other),
            4..=6 => tokens[operand] = format!("{} ", EXTREMES[rng.usize(..EXTREMES.len())]),
            _ => tokens[operand] = format!("{} ", tokens[other_operand]),
        }
    }
    tokens.concat()
}

#[test]
fn damaged_programs_never_make_the_compiler_panic() {
    let rounds = std::env::var("M3_DAMAGE_ROUNDS").map_or(ROUNDS, |rounds| rounds.parse().unwrap());
    let programs = programs();
    assert!(programs.len() > 100);
    let failures = programs.par_iter().enumerate().flat_map_iter(|(index, units)| {
        (0..rounds).filter_map(move |round| {
            let rng = &mut Rng::with_seed(round << 32 | index as u64);
            let (mut units, victim) = (units.clone(), rng.usize(..units.len()));
            units[victim] = damage(&units[victim], rng);
            let model = DataModel { word_bits: if rng.bool() { 64 } else { 32 }, ..DataModel::LITTLE_64 };
            let bytes: Vec<_> = units.iter().map(String::as_bytes).collect();
            let has_panicked = panic::catch_unwind(|| in_memory::check(&bytes, model)).is_err();
            has_panicked.then(|| format!("with {} bits:\n{}", model.word_bits, units.join("\n")))
        })
    });
    let failures: Vec<_> = failures.collect();
    let shortest = failures.iter().min_by_key(|program| program.len());
    assert!(failures.is_empty(), "{} programs panic; the shortest, {}", failures.len(), shortest.unwrap());
}
