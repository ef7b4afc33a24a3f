//! Syntax tree to typed HIR.

mod source;

pub use source::UnitSource;
