//! Unions, insts and COERCE, an extension of Modula-3 that `docs/unions.md` describes.
//!
//! Insts exist only here. What reaches the HIR is the allocation and reading of cells, and changes of static type.

mod case;
mod coerce;
mod declaration;
mod inst;
mod problem;
mod variant;

use rustc_hash::FxHashMap;

pub use problem::{UnionError, UnionWarning};

use crate::Name;
use crate::hir::VarId;
use crate::types::TypeId;

/// What the checker of one unit keeps track of for the extension.
#[derive(Default)]
pub struct Unions {
    /// The variables with a bound inst.
    insts: FxHashMap<VarId, TypeId>,
    /// The types that were named through a generic's formal, by [`TypeId::spelling`].
    parameters: FxHashMap<u32, Name>,
}
