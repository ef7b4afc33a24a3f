//! Source text to syntax tree to typed HIR.
//!
//! Invariants:
//! - No I/O, and nothing is asked of the host: sizes come from a [`DataModel`].
//! - Bad input yields a [`Diagnostic`], never a panic. A unit with errors still yields HIR, in which what was wrong has
//!   the error type. That type fits everywhere, so one mistake gives one message.
//! - pest's pairs do not leave [`syntax`].
//! - The HIR spells out every dereference, default argument and run-time check.

pub mod check;
pub mod diagnostic;
pub mod hir;
mod model;
mod name;
pub mod source;
pub mod syntax;
pub mod types;

pub use diagnostic::Diagnostic;
pub use model::{ByteOrder, DataModel};
pub use name::Name;

/// Runs one step of a recursion whose depth follows the input, on a new stack segment if this one is nearly full.
pub fn deep<R>(step: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(256 << 10, 8 << 20, step)
}
