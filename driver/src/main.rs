//! The `m3` command.
//!
//! A command turns its path into a [`units::Project`], and [`build`] takes that through the compiler's other crates.
//!
//! Invariants:
//! - Files, processes and the terminal are touched only in this crate.
//! - A result depends on the contents of its inputs: not on their dates, on the cache or on the number of threads.
//! - No file that a later build trusts is ever seen half written.

mod build;
mod cache;
mod cli;
mod commands;
mod explain;
mod failure;
mod files;
mod native;
mod report;
mod units;

use std::panic;
use std::process::ExitCode;
use std::sync::Once;

use clap::Parser;

use cache::Cache;
use cli::{Cli, Command};
use failure::{Failure, Result};
use report::Reporter;
use units::Library;

/// LLVM recurses over what it compiles, and does not check its stack.
const STACK_BYTES: usize = 32 << 20;

/// What all the work of one command shares.
pub struct Session {
    pub reporter: Reporter,
    pub cache: Cache,
    pub library: Library,
}

fn main() -> ExitCode {
    explain_panics();
    let cli = Cli::parse();
    let reporter = Reporter::new(cli.messages.clone());
    match execute(cli) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            reporter.failure(&failure);
            failure.status().into()
        }
    }
}

fn execute(Cli { command, messages, jobs }: Cli) -> Result<()> {
    let threads = rayon::ThreadPoolBuilder::new().num_threads(jobs.map_or(0, Into::into)).stack_size(STACK_BYTES);
    threads.build_global().map_err(|error| Failure::Usage(format!("cannot start that many threads: {error}")))?;
    let session = &Session { reporter: Reporter::new(messages), cache: Cache::open()?, library: Library::open()? };
    match command {
        Command::Run(run) => match commands::run(session, run)? {},
        Command::Build(build) => commands::build(session, build),
        Command::Check(check) => commands::check(session, check),
        Command::Graph(graph) => commands::graph(session, graph),
        Command::Explain { code } => files::print(explain::explain(code.as_deref()).map_err(Failure::Usage)?.as_bytes()),
    }
}

/// A panic unwinds out of `main`, which removes the temporary files and exits with 101.
fn explain_panics() {
    let (show_details, first) = (panic::take_hook(), Once::new());
    panic::set_hook(Box::new(move |panic| {
        first.call_once(|| {
            let version = env!("CARGO_PKG_VERSION");
            eprintln!("internal error: this is a bug in m3 {version}, not in your program. Please report it.");
            show_details(panic);
        });
    }));
}
