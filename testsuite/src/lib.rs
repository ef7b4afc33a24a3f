//! Runs Modula-3 cases and benchmarks against a built `m3`, as a user would. `docs/testing.md` gives their format.

pub mod bench;
mod case;
mod marker;
mod process;
mod project;
pub mod random;
mod report;
mod sandbox;
mod suite;
mod twins;
mod variant;

use std::path::Path;

pub use process::Outcome;
pub use project::Project;
pub use sandbox::Sandbox;
pub use suite::Suite;
pub use twins::Twins;
pub use variant::{Rota, Variant};

/// The folder that holds `cases`, `bench` and `examples`.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}
