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
mod cm3;
mod commands;
mod explain;
mod failure;
mod files;
mod native;
mod package;
mod report;
mod request;
mod units;

use std::num::NonZeroUsize;
use std::panic;
use std::process::ExitCode;
use std::sync::Once;

use clap::Parser;
use m3_quake as quake;

use cache::Cache;
use cli::{Cli, Command};
use failure::{Failure, Result};
use report::Reporter;
use units::Library;

/// It replaces C's `malloc` too, which takes about a tenth off LLVM's time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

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
    let cli = match cm3::arguments_through_link() {
        Some(arguments) => Cli::parse_from(["m3".into(), "cm3".into(), "--".into()].into_iter().chain(arguments)),
        None => Cli::parse(),
    };
    let reporter = Reporter::new(cli.messages.clone());
    match start_threads(cli.jobs).and_then(|()| execute(cli)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            reporter.failure(&failure);
            failure.status().into()
        }
    }
}

fn start_threads(jobs: Option<NonZeroUsize>) -> Result<()> {
    let threads = rayon::ThreadPoolBuilder::new().num_threads(jobs.map_or(0, Into::into)).stack_size(STACK_BYTES);
    threads.build_global().map_err(|error| Failure::Usage(format!("cannot start that many threads: {error}")))
}

fn execute(Cli { command, messages, .. }: Cli) -> Result<()> {
    let session = &Session { reporter: Reporter::new(messages), cache: Cache::open()?, library: Library::open()? };
    match command {
        Command::Run(run) => match commands::run(session, run)? {},
        Command::Debug(run) => match commands::debug(session, run)? {},
        Command::Build(build) => commands::build(session, build),
        Command::Check(check) => commands::check(session, check),
        Command::Graph(graph) => commands::graph(session, graph),
        Command::New { folder, lib } => commands::new(session, &folder, lib),
        Command::Ship(recipe) => commands::ship(session, recipe),
        Command::Clean(clean) => commands::clean(session, clean),
        Command::Cm3 { arguments } => cm3::translate(arguments)?.into_iter().try_for_each(execute),
        Command::GdbScript => files::print(commands::GDB_SCRIPT.as_bytes()),
        Command::Targets => commands::targets(),
        Command::Completions { shell } => commands::completions(shell),
        Command::Manual { folder } => commands::manual(&folder),
        Command::Explain { code } => {
            files::print(explain::explain(code.as_deref()).map_err(Failure::Usage)?.as_bytes())
        }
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
