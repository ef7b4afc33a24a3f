//! What the code generator promises beyond a program's output: calling conventions, libraries for C, debugging and optimizations.

mod calling_conventions;
mod debugger;
mod libraries;
mod optimizations;
mod promises;
mod targets;
mod unicode;
mod unwinding;

use std::path::Path;

use m3_testsuite::Sandbox;

fn sandbox() -> Sandbox {
    Sandbox::new(env!("CARGO_BIN_EXE_m3").as_ref(), &Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"))
}
