//! Runs random programs against any `m3`, and shrinks those that fail to small cases.

use std::num::NonZeroUsize;
use std::ops::Range;
use std::path::{self, PathBuf};
use std::process::{Command, ExitCode};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;
use std::{env, io, thread};

use clap::Parser;
use m3_testsuite::Outcome;
use m3_testsuite::random::{LEVELS, Search, Target};

/// So many programs share two executables.
const BATCH: u64 = 100;

#[derive(Parser)]
struct Options {
    /// The compiler to test
    #[arg(long, default_value = "target/release/m3")]
    m3: PathBuf,
    /// Start no more programs after this time
    #[arg(long, default_value_t = 10.0)]
    minutes: f64,
    /// Try this many programs, however long that takes
    #[arg(long, conflicts_with = "minutes")]
    count: Option<u32>,
    /// The first program's seed, from which the others count up [default: a random one]
    #[arg(long)]
    seed: Option<u32>,
    /// How many builds to run at once [default: one for each processor]
    #[arg(long)]
    jobs: Option<NonZeroUsize>,
    /// The machine to build for [default: this one]
    #[arg(long)]
    target: Option<Target>,
    /// Shrink this many failures at most, and save the others as they are
    #[arg(long, value_name = "COUNT", default_value_t = 5)]
    shrink: u64,
    /// The folder that gets a case for each failure
    #[arg(long, value_name = "FOLDER", default_value = "target/search")]
    out: PathBuf,
}

/// What the jobs share.
struct Session {
    options: Options,
    search: Search,
    start: Instant,
    first_seed: u64,
    batches: AtomicU64,
    programs: AtomicU64,
    failures: AtomicU64,
}

fn main() -> ExitCode {
    match search(Options::parse()) {
        Ok(0) => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("search: {error}");
            ExitCode::from(2)
        }
    }
}

/// Returns the number of failures.
fn search(options: Options) -> io::Result<u64> {
    let m3 = path::absolute(&options.m3)?;
    Outcome::of(Command::new(&m3).arg("--version"), b"")?;
    // No program is built twice, so its objects would only crowd a lasting cache.
    let scratch = tempfile::tempdir()?;
    let cache = env::var_os("M3_CACHE").map_or_else(|| Ok(scratch.path().join("cache")), path::absolute)?;
    let search = Search { m3, cache, target: options.target.unwrap_or_else(Target::host) };
    let jobs = options.jobs.map_or_else(thread::available_parallelism, Ok)?;
    let first_seed = options.seed.unwrap_or_else(|| fastrand::u32(..)).into();
    println!("searching from seed {first_seed}");

    let [batches, programs, failures] = [0; 3].map(AtomicU64::new);
    let session = Session { options, search, start: Instant::now(), first_seed, batches, programs, failures };
    thread::scope(|scope| {
        let workers: Vec<_> = (0..jobs.get()).map(|_| scope.spawn(|| session.work())).collect();
        workers.into_iter().try_for_each(|worker| worker.join().expect("a job panicked"))
    })?;
    let (programs, failures) = (session.programs.into_inner(), session.failures.into_inner());
    println!("{programs} programs, {failures} failures");
    Ok(failures)
}

impl Session {
    fn work(&self) -> io::Result<()> {
        while let Some(seeds) = self.next_batch() {
            for mut failure in self.search.failures(seeds.clone(), &LEVELS) {
                let folder = self.options.out.join(format!("seed-{}", failure.seed()));
                // It is saved first, in case the search is interrupted.
                failure.save(&folder)?;
                println!("{failure}: {} ({} lines)", folder.display(), failure.lines());
                if self.failures.fetch_add(1, Relaxed) < self.options.shrink {
                    failure = self.search.shrink(failure);
                    failure.save(&folder)?;
                    println!("seed {} is shrunk to {} lines", failure.seed(), failure.lines());
                }
            }
            self.programs.fetch_add(seeds.end - seeds.start, Relaxed);
        }
        Ok(())
    }

    fn next_batch(&self) -> Option<Range<u64>> {
        let done = self.batches.fetch_add(1, Relaxed) * BATCH;
        let size = match self.options.count {
            Some(count) => u64::from(count).saturating_sub(done).min(BATCH),
            None if self.start.elapsed().as_secs_f64() < self.options.minutes * 60.0 => BATCH,
            None => 0,
        };
        (size > 0).then(|| self.first_seed + done..self.first_seed + done + size)
    }
}
