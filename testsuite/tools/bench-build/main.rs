//! Times `m3` itself, and prints the tables of `docs/performance.md`.

mod hello;
mod incremental;
mod large;

use std::io;
use std::path::{self, Path, PathBuf};
use std::process::Command;

use clap::{Parser, ValueEnum};
use m3_testsuite::Sandbox;
use m3_testsuite::bench::Cost;

#[derive(Parser)]
struct Options {
    /// The compiler to measure
    #[arg(long, default_value = "target/release/m3")]
    m3: PathBuf,
    /// The C compiler
    #[arg(long, default_value = "clang-22")]
    cc: PathBuf,
    /// How many times to time each build
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// The tables to print [default: all]
    tables: Vec<Table>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Table {
    /// Hello world, against C's
    Hello,
    /// A large program, against its C twin
    Twins,
    /// `--release` against `-O2`, on a larger one
    Release,
    /// Builds after an edit, and with nothing to do
    Incremental,
}

fn main() -> io::Result<()> {
    let mut options = Options::parse();
    options.m3 = path::absolute(&options.m3)?;
    for table in if options.tables.is_empty() { Table::value_variants() } else { &options.tables } {
        match table {
            Table::Hello => hello::against_c(&options)?,
            Table::Twins => large::against_c(&options)?,
            Table::Release => large::whole_program(&options)?,
            Table::Incremental => incremental::by_size(&options)?,
        }
        println!();
    }
    Ok(())
}

impl Options {
    /// A folder with an empty cache.
    fn sandbox(&self) -> Sandbox {
        Sandbox::new(&self.m3, Path::new("")).with_own_cache()
    }

    /// A folder with a copy of the cache of `other`.
    fn sandbox_like(&self, other: &Sandbox) -> Sandbox {
        Sandbox::new(&self.m3, other.cache()).with_copy_of_cache()
    }
}

fn cost(command: &mut Command) -> io::Result<Cost> {
    Cost::of(command).map(|(cost, _)| cost)
}

/// Prints a row of a table: the medians of our times, of the peer's, and of their ratios.
fn print_pairs(what: &str, pairs: &[[f64; 2]]) {
    let median = |part: fn(&[f64; 2]) -> f64| m3_testsuite::bench::median(pairs.iter().map(part));
    let (ours, peer, ratio) = (median(|pair| pair[0]), median(|pair| pair[1]), median(|pair| pair[0] / pair[1]));
    println!("| {what} | {ours:.3} | {peer:.3} | {ratio:.2} |");
}
