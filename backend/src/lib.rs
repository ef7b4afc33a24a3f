//! Typed HIR to object files, through LLVM.
//!
//! A program is one object for each module, and one more for what belongs to none: `main`, the type descriptors, and the
//! interfaces' variables and exceptions.
//!
//! Invariants:
//! - No language rule is decided here, and there is no I/O.
//! - A module's object depends only on the [`Options`] and on what its cache key covers. It holds no typecode and no ID,
//!   and names each type descriptor by its fingerprint.
//! - A safe program never reaches undefined behaviour in LLVM, and every level of optimization computes the same.
//! - All that the runtime and compiled code agree on is read from the interfaces `RT0` and `RTHooks`, by name.
//! - inkwell does not leave [`ir`].

mod abi;
mod c_library;
mod code;
mod data;
mod debug;
mod emit;
mod ir;
mod limits;
mod object;
mod options;
mod representation;
mod runtime;
mod shards;
mod symbol;
mod target;

use m3_frontend::Diagnostic;
use m3_frontend::hir::UnitId;
use m3_frontend::source::Sources;
use m3_middle::World;

pub use c_library::{CLibrary, Omission};
pub use emit::{emit, emit_objects};
pub use ir::{host_cpu, llvm_version};
pub use limits::static_data_too_large;
pub use options::{Format, OptLevel, Options};
pub use target::Target;

#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub world: &'a World,
    pub sources: &'a Sources,
    /// Where a debugger finds the sources whose paths are relative.
    pub directory: &'a str,
}

/// What one object holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Module(UnitId),
    /// What belongs to no module.
    Program,
    /// All the others in one, optimized together.
    Whole {
        /// Whether C code may use what the interfaces declare. If not, the only symbol that it can count on is `main`.
        exports_interfaces: bool,
    },
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("this LLVM library was built without the {0} target")]
    MissingTarget(&'static str),
    #[error("{}", .0.message)]
    TooLarge(Box<Diagnostic>),
}
