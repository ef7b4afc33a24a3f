//! Runs the Modula-3 cases and examples of `testsuite` against the `m3` just built.

use std::path::Path;
use std::process::ExitCode;

use libtest_mimic::Arguments;
use m3_testsuite::{Suite, Variant};

fn main() -> ExitCode {
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache");
    let suite = Suite { m3: env!("CARGO_BIN_EXE_m3").into(), cache, variants: Variant::standard() };
    let trials = ["cases", "examples"].map(|folder| suite.trials(&m3_testsuite::root().join(folder)));
    libtest_mimic::run(&Arguments::from_args(), trials.into_iter().flatten().collect()).exit_code()
}
