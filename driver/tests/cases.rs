//! Runs the Modula-3 cases and examples of `testsuite` against the `m3` just built.

use std::env;
use std::path::Path;
use std::process::ExitCode;

use libtest_mimic::Arguments;
use m3_backend::Target;
use m3_testsuite::{Rota, Suite, Variant};

fn main() -> ExitCode {
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache");
    let suite = Suite { m3: env!("CARGO_BIN_EXE_m3").into(), cache, rotas: rotas() };
    let trials = ["cases", "examples"].map(|folder| suite.trials(&m3_testsuite::root().join(folder)));
    libtest_mimic::run(&Arguments::from_args(), trials.into_iter().flatten().collect()).exit_code()
}

fn rotas() -> Vec<Rota> {
    let is_thorough = env::var_os("M3_TEST_ALL").is_some();
    let rota =
        |variants, one_in| Rota { variants, one_in: if is_thorough { 1 } else { one_in }, spans_machines: false };
    let other_targets = (Target::ALL.iter().filter(|&target| Some(target) != Target::host())).map(|target| Variant {
        launcher: launcher(target),
        ..Variant::stressed(&format!("--target {}", target.name))
    });
    let mut rotas = Rota::standard();
    rotas.extend([
        rota(vec![Variant::stressed("--release")], 16),
        rota(vec![Variant::stressed("-O3"), Variant::stressed("-g")], 16),
        Rota { spans_machines: is_thorough, ..rota(other_targets.collect(), 8) },
    ]);
    rotas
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
