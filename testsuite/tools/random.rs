//! Writes random programs as cases, for the `cases` command to run.

use std::path::PathBuf;
use std::{fs, io};

use clap::Parser;

#[derive(Parser)]
struct Options {
    /// The folder that gets a case for each seed
    folder: PathBuf,
    /// The first seed
    #[arg(long, default_value_t = 0)]
    seed: u32,
    /// How many programs to write
    #[arg(long, default_value_t = 100)]
    count: u32,
    /// The size of the target's INTEGER
    #[arg(long, default_value = "64", value_parser = ["32", "64"])]
    word_bits: String,
}

fn main() -> io::Result<()> {
    let Options { folder, seed, count, word_bits } = Options::parse();
    let word_bits = word_bits.parse().map_err(io::Error::other)?;
    for seed in (u64::from(seed)..).take(count as usize) {
        let case = folder.join(format!("seed-{seed}"));
        fs::create_dir_all(&case)?;
        for (name, text) in m3_testsuite::random::case(seed, word_bits) {
            fs::write(case.join(name), text)?;
        }
    }
    Ok(())
}
