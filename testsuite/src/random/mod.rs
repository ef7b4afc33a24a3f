//! Random well-typed programs, each with the output that the language definition gives it.
//!
//! `generate` builds a tree, `print` writes it as Modula-3, and `interpret` runs it. None of them shares code with
//! the compiler. The output is defined because expressions have no side effects, every variable has an initial value,
//! and all checked runtime errors are caught alike, so that the order of evaluation cannot show. Texts are never
//! compared with `=`, since the definition leaves open which of them are one object.
//!
//! `search` tries programs against a compiler, and `shrink` makes those that fail small.

mod classes;
mod flat;
mod generate;
mod interpret;
mod memory;
mod operators;
mod print;
mod search;
mod show;
mod shrink;
mod target;
mod tree;
mod types;

pub use search::{Failure, LEVELS, Search, Symptom};
pub use target::Target;
