//! Runs the Modula-3 cases and examples of `testsuite` against the `m3` just built.

use std::env;
use std::path::Path;
use std::process::ExitCode;

use libtest_mimic::Arguments;
use m3_backend::Target;
use m3_testsuite::{Sample, Suite, Variant};

/// Of the cases that run, one in this many is also built with `--release`, and another for each other target.
const ONE_IN: u32 = 16;

fn main() -> ExitCode {
    let other_targets = Target::ALL.iter().filter(|&target| Some(target) != Target::host());
    let emulated = other_targets
        .map(|target| Variant { launcher: launcher(target), ..Variant::new(&format!("--target {}", target.name)) });
    let is_thorough = env::var_os("M3_TEST_ALL").is_some();
    let sampled = emulated.chain([Variant::new("--release")]).zip(0..).map(|(variant, remainder)| Variant {
        sample: (!is_thorough).then_some(Sample { one_in: ONE_IN, remainder }),
        ..variant
    });
    let variants = Variant::standard().into_iter().chain(sampled).collect();
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache");
    let suite = Suite { m3: env!("CARGO_BIN_EXE_m3").into(), cache, variants };
    let trials = ["cases", "examples"].map(|folder| suite.trials(&m3_testsuite::root().join(folder)));
    libtest_mimic::run(&Arguments::from_args(), trials.into_iter().flatten().collect()).exit_code()
}

fn launcher(target: &Target) -> Vec<String> {
    // Debian 12's qemu-i386 mixes up threads' local storage after a signal, and x86-64 runs such programs itself.
    if target.name == "i686" && cfg!(target_arch = "x86_64") {
        return Vec::new();
    }
    format!("{} -L /usr/{1} -E LD_LIBRARY_PATH=/usr/{1}/lib", target.emulator, target.triple)
        .split(' ')
        .map(Into::into)
        .collect()
}
