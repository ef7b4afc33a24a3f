//! Runs cases against any `m3`, without building it.

use std::path::{self, PathBuf};
use std::process::ExitCode;
use std::{env, io};

use clap::Parser;
use m3_testsuite::{Rota, Suite, Variant};

#[derive(Parser)]
struct Options {
    /// The compiler to test
    #[arg(long, default_value = "target/release/m3")]
    m3: PathBuf,
    /// A case or a folder of cases, in place of testsuite/cases and testsuite/examples
    #[arg(long, value_name = "FOLDER")]
    cases: Vec<PathBuf>,
    /// Build once with these flags, in place of -O0 and -O2
    #[arg(long, allow_hyphen_values = true)]
    flags: Option<String>,
    /// The command that runs each program, such as an emulator
    #[arg(long, requires = "flags", default_value = "")]
    launcher: String,
    /// Run each program a second time, with the collector in its stress mode
    #[arg(long, requires = "flags")]
    stress: bool,
    #[command(flatten)]
    selection: libtest_mimic::Arguments,
}

fn main() -> io::Result<ExitCode> {
    let Options { m3, mut cases, flags, launcher, stress, selection } = Options::parse();
    let root = m3_testsuite::root();
    if cases.is_empty() {
        cases = vec![root.join("cases"), root.join("examples")];
    }
    let launcher = launcher.split_whitespace().map(Into::into).collect();
    let rotas = flags.map_or_else(Rota::standard, |flags| {
        vec![Rota::always(Variant { launcher, stresses_collector: stress, ..Variant::new(&flags) })]
    });
    let cache = env::var_os("M3_CACHE").map_or_else(|| root.join("../target/tmp/cache"), PathBuf::from);
    let suite = Suite { m3: path::absolute(m3)?, cache: path::absolute(cache)?, rotas };
    let trials = cases.iter().flat_map(|folder| suite.trials(folder)).collect();
    let conclusion = libtest_mimic::run(&selection, trials);
    let ran_nothing = conclusion.num_passed == 0 && !selection.list;
    Ok(if ran_nothing { ExitCode::FAILURE } else { conclusion.exit_code() })
}
