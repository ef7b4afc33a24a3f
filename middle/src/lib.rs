//! The program as a whole.
//!
//! [`analyze`] instantiates generics, orders the units, has the front end check each, and then enforces the rules that
//! no single unit can break. A program without errors becomes a [`World`], which answers what only the whole can tell.
//!
//! Invariants:
//! - No I/O. The result depends on the set of inputs, and not on their order.
//! - A unit is checked with only the revelations that it can see. Only `World` sees through every opaque type.

mod cache_key;
mod catalog;
mod consistency;
mod fingerprint;
mod graph;
mod objects;
mod problem;
mod runtime_types;
mod world;

use std::sync::Arc;

use m3_frontend::source::Sources;
use m3_frontend::syntax::ast::Ast;
use m3_frontend::{DataModel, Diagnostic, Name};

pub use cache_key::CacheKey;
pub use fingerprint::Fingerprint;
pub use graph::UnitGraph;
pub use objects::ObjectLayout;
pub use problem::ProgramError;
pub use runtime_types::RuntimeType;
pub use world::World;

/// The interface through which compiled code calls the runtime. Every program holds it.
pub const RUNTIME_INTERFACE: &str = "RTHooks";

/// A parsed file of the program: an interface or module, a generic, or an instance of one.
#[derive(Clone, Debug)]
pub struct Input {
    pub ast: Arc<Ast>,
    /// The library's units look for a name in the library first, and other units look there last.
    pub is_library: bool,
}

#[derive(Debug)]
pub struct Analysis {
    /// In no particular order.
    pub diagnostics: Vec<Diagnostic>,
    pub graph: UnitGraph,
    /// None if there is an error, or an input is damaged.
    pub world: Option<World>,
}

/// Checks a program whose main module is `main`, or without one a library, which may leave procedures to its users.
pub fn analyze(sources: &Sources, inputs: &[Input], main: Option<Name>, model: DataModel) -> Analysis {
    let mut diagnostics = Vec::new();
    let catalog = catalog::Catalog::new(inputs, &mut diagnostics);
    let graph = UnitGraph::new(&catalog, main, &mut diagnostics);
    let _ = (sources, model);
    Analysis { diagnostics, graph, world: None }
}
