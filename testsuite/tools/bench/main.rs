//! Times each program in `testsuite/bench` against its twins, and prints the tables of `docs/performance.md`.

mod chart;
mod race;
mod tables;

use std::path::PathBuf;
use std::{fs, io};

use clap::Parser;

use crate::race::Race;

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
    /// The C++ compiler, likewise
    #[arg(long, default_value = "clang++-22")]
    cxx: PathBuf,
    /// How many times to run each program
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// Also draw a chart, in SVG
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
}

fn main() -> io::Result<()> {
    let options = Options::parse();
    let root = m3_testsuite::root().join("bench");
    let mut names = options.names.clone();
    if names.is_empty() {
        for entry in fs::read_dir(&root)? {
            names.push(entry?.file_name().to_string_lossy().into_owned());
        }
        names.sort();
    }
    let mut races = Vec::new();
    for name in names {
        eprintln!("Timing {name}");
        races.push(Race::run(&root.join(&name), name, &options)?);
    }
    let caption = format!(
        "m3 build {} against {} -O2, medians of {} paired runs",
        options.flags,
        options.cc.display(),
        options.runs
    );
    println!("{caption}");
    tables::print(&races);
    options.chart.map_or(Ok(()), |file| fs::write(file, chart::draw(&races, &caption)))
}
