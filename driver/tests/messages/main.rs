//! What `m3` says about wrong, odd and huge programs.

mod damage;
mod explanations;
mod folding;
mod in_memory;
mod limits;
mod wording;

use std::path::Path;

use m3_testsuite::Sandbox;

const M3: &str = env!("CARGO_BIN_EXE_m3");

fn sandbox() -> Sandbox {
    Sandbox::new(Path::new(M3), &Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"))
}
