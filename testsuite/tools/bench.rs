//! Times each program in `testsuite/bench` against its C twin.

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::{fs, io};

use clap::Parser;
use m3_testsuite::bench::{Comparison, Cost};

#[derive(Parser)]
struct Options {
    /// Run only the benchmarks with these names
    names: Vec<String>,
    /// The compiler to measure
    #[arg(long, default_value = "target/release/m3")]
    m3: PathBuf,
    /// Flags for `m3 build`
    #[arg(long, allow_hyphen_values = true, default_value = "--release")]
    flags: String,
    /// The C compiler, which gets -O2
    #[arg(long, default_value = "clang-22")]
    cc: PathBuf,
    /// How many pairs of runs to time
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
}

fn main() -> io::Result<ExitCode> {
    let options = Options::parse();
    let root = m3_testsuite::root().join("bench");
    let mut names = options.names.clone();
    if names.is_empty() {
        for entry in fs::read_dir(&root)? {
            names.push(entry?.file_name().to_string_lossy().into_owned());
        }
        names.sort();
    }
    println!("m3 {} against {} -O2, medians of {} paired runs\n", options.flags, options.cc.display(), options.runs);
    println!("{:<20}{:>9}{:>9}{:>8}{:>10}{:>10}", "benchmark", "m3 s", "C s", "ratio", "m3 MB", "C MB");
    let mut ratios = Vec::new();
    for name in &names {
        match compare(&root.join(name), &options) {
            Ok(Comparison { ours, peer, time_ratio }) => {
                let times = format!("{:>9.3}{:>9.3}{time_ratio:>8.2}", ours.seconds, peer.seconds);
                println!("{name:<20}{times}{:>10.1}{:>10.1}", ours.peak_megabytes, peer.peak_megabytes);
                ratios.push(time_ratio);
            }
            Err(error) => println!("{name:<20}failed: {error}"),
        }
    }
    if ratios.len() < names.len() {
        return Ok(ExitCode::FAILURE);
    }
    let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
    println!("{:<38}{mean:>8.2}", "geometric mean");
    Ok(ExitCode::SUCCESS)
}

fn compare(folder: &Path, options: &Options) -> io::Result<Comparison> {
    let scratch = tempfile::tempdir()?;
    let (ours, twin) = (scratch.path().join("ours"), scratch.path().join("twin"));
    let flags = options.flags.split_whitespace();
    Cost::of(Command::new(&options.m3).args(["build", "-q"]).arg(folder).args(flags).arg("-o").arg(&ours))?;
    Cost::of(Command::new(&options.cc).arg(folder.join("twin.c")).args(["-O2", "-pthread", "-lm", "-o"]).arg(&twin))?;
    Comparison::of(Command::new(ours).current_dir(&scratch), Command::new(twin).current_dir(&scratch), options.runs)
}
