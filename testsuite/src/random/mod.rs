//! Random well-typed programs, each with the output that the language definition gives it.
//!
//! `generate` builds a tree, `print` writes it as Modula-3, and `interpret` runs it. None of them shares code with
//! the compiler. The output is defined because expressions have no side effects, every variable has an initial value,
//! and all checked runtime errors are caught alike, so that the order of evaluation cannot show. Texts are never
//! compared with `=`, since the definition leaves open which of them are one object.

mod classes;
mod generate;
mod interpret;
mod operators;
mod print;
mod show;
mod tree;
mod types;

/// The files of a case, by name. `word_bits` is the size of the target's INTEGER.
pub fn case(seed: u64, word_bits: u32) -> Vec<(&'static str, String)> {
    let program = generate::program(seed, word_bits);
    let mut files = print::units(&program);
    files.push(("expected.out", interpret::output(&program)));
    files
}
