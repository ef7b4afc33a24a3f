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
mod hazards;
mod liveness;
mod objects;
mod problem;
mod runtime_types;
mod symbols;
mod world;

use std::cell::LazyCell;
use std::sync::Arc;

use la_arena::ArenaMap;
use m3_frontend::check::check_unit;
use m3_frontend::hir::Program;
use m3_frontend::source::Sources;
use m3_frontend::syntax::ast::Ast;
use m3_frontend::{DataModel, Diagnostic, Name};
use rustc_hash::FxHashSet;

pub use cache_key::CacheKey;
use cache_key::Ingredients;
pub use consistency::missing_procedures;
pub use fingerprint::Fingerprint;
pub use graph::UnitGraph;
pub use hazards::{Hazards, puns};
pub use objects::ObjectLayout;
pub use problem::ProgramError;
pub use runtime_types::RuntimeType;
pub use symbols::is_interface_symbol;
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

/// Checks a program whose main module is `main`, or without one a library, which may leave bodies and
/// revelations to its users.
pub fn analyze(sources: &Sources, inputs: &[Input], main: Option<Name>, model: DataModel) -> Analysis {
    let mut diagnostics = Vec::new();
    let catalog = catalog::Catalog::new(inputs, &mut diagnostics);
    let graph = UnitGraph::new(&catalog, main, &mut diagnostics);
    let mut program = Program::new(model);
    let (mut checked, mut ingredients) = (vec![None; catalog.units.len()], ArenaMap::default());
    for position in graph.checking_order() {
        let source = &catalog.units[position];
        let (unit, found) = check_unit(&mut program, sources, source, &|name| checked[catalog.interface(name)?]);
        diagnostics.extend(found);
        let interfaces = graph.used_by(position).into_iter().filter_map(|interface| checked[interface]).collect();
        ingredients.insert(unit, Ingredients::new(sources, source, interfaces));
        checked[position] = Some(unit);
    }

    let mut revelations = consistency::Revelations::gather(&program, &mut diagnostics);
    diagnostics.extend(consistency::duplicate_brands(&program, main.is_none()));
    let is_sound = |diagnostics: &[Diagnostic]| {
        !diagnostics.iter().any(Diagnostic::is_error) && !inputs.iter().any(|input| input.ast.is_damaged)
    };
    // What seems to be missing from a program with errors may only have been lost to one.
    if is_sound(&diagnostics) && main.is_some() {
        diagnostics.extend(revelations.missing(&program));
        let named = LazyCell::new(|| consistency::named_procedures(&program));
        diagnostics.extend(missing_procedures(&program, |proc| named.contains(&proc)));
    } else if is_sound(&diagnostics) {
        revelations.supply_stand_ins(&mut program);
    }
    // A mistake in a generic is one mistake, however many instances show it.
    let mut seen = FxHashSet::default();
    diagnostics.retain(|diagnostic| seen.insert((diagnostic.span, diagnostic.message.clone())));

    let world = is_sound(&diagnostics).then(|| {
        let order = graph.initialized_modules().into_iter().filter_map(|module| checked[module]).collect();
        World::new(program, revelations.revealed, order, &ingredients)
    });
    Analysis { diagnostics, graph, world }
}
