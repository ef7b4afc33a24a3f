//! quake, the language of m3makefiles: a parser, a tree-walking interpreter, and the language's own procedures.
//!
//! Invariants:
//! - What concerns packages is up to a [`Host`].
//! - Files, processes and the terminal are reached only through the host and a [`System`].
//! - The process's working folder never changes: a machine keeps its own.

pub mod ast;
mod builtins;
mod collection;
mod eval;
mod fault;
mod parse;
mod scopes;
mod system;
mod value;

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::process::Command;

pub use builtins::{Arity, Call};
pub use fault::{Fault, Result, Stop};
use m3_frontend::Diagnostic;
use m3_frontend::source::{SourceFile, Sources, Span};
pub use parse::parse;
use scopes::Scopes;
pub use system::{Access, Change, EntryKind, Status, Streams, System, normalize};
use value::Callee;
pub use value::Value;

/// How many calls a message shows from each end of a long chain.
const SHOWN_CALLS: usize = 4;

/// The program that a machine works for. Paths are absolute.
pub trait Host {
    /// Calls a procedure that was given to [`Machine::define_host_procedure`].
    fn call(&self, number: usize, machine: &mut Machine, call: &Call) -> Result<Value>;

    /// Prepares a shell command that is to run in `folder`, or refuses it.
    fn command(&self, line: &str, folder: &Path, is_echoed: bool) -> Result<Command>;

    /// Prepares for a file to be written or removed, or refuses.
    fn will_change(&self, path: &Path) -> Result<()>;

    /// Whether `target` is out of date whatever its date says.
    fn distrusts(&self, target: &Path, sources: &[PathBuf]) -> Result<bool>;

    fn print(&self, text: &str) -> Result<()>;

    /// Called before each expression is evaluated, so that a script can be stopped.
    fn step(&self) -> Result<()> {
        Ok(())
    }

    /// A value that doubles again and again would soon take all memory.
    fn max_value_bytes(&self) -> usize {
        256 << 20
    }
}

/// What the machines of one command share, since one's `import` starts another.
#[derive(Default)]
pub struct Scripts {
    pub sources: RefCell<Sources>,
    /// The calls in progress, outermost first.
    calls: RefCell<Vec<Span>>,
}

pub struct Machine<'a> {
    host: &'a dyn Host,
    system: &'a dyn System,
    scripts: &'a Scripts,
    scopes: Scopes,
    /// The files being included, outermost first.
    files: Vec<PathBuf>,
    folder: PathBuf,
    /// What `pushd` has saved.
    saved_folders: Vec<PathBuf>,
    /// What has been written in each redirection that is open.
    redirections: Vec<String>,
}

impl<'a> Machine<'a> {
    pub fn new(host: &'a dyn Host, system: &'a dyn System, scripts: &'a Scripts, folder: PathBuf) -> Self {
        let (scopes, files, saved_folders, redirections) = Default::default();
        let mut machine = Self { host, system, scripts, scopes, files, folder, saved_folders, redirections };
        builtins::define(&mut machine.scopes);
        machine
    }

    pub fn define(&mut self, name: &str, value: impl Into<Value>) {
        self.scopes.predefine(name.into(), value.into(), false);
    }

    pub fn define_host_procedure(&mut self, name: &str, number: usize) {
        self.define(name, Value::Procedure(name.into(), Callee::Host(number)));
    }

    pub fn variable(&self, name: &str) -> Option<Value> {
        self.scopes.get(name.into())
    }

    /// The place of the call that a host's procedure is serving.
    pub fn current_call(&self) -> Span {
        *self.scripts.calls.borrow().last().expect("a call is in progress")
    }

    /// The folder of the file being included. Calling a procedure from another file does not change it.
    pub fn source_folder(&self) -> &Path {
        self.files.last().and_then(|file| file.parent()).unwrap_or(&self.folder)
    }

    /// Finds a path from the folder of the file being included.
    pub fn source_path(&self, path: &str) -> PathBuf {
        normalize(&self.source_folder().join(path))
    }

    /// Finds a path from the working folder.
    pub fn path(&self, path: &str) -> PathBuf {
        normalize(&self.folder.join(path))
    }

    pub fn include(&mut self, path: PathBuf) -> Result<()> {
        let shown = self.system.shown(&path);
        if self.files.contains(&path) {
            return Err(Fault::IncludeCycle(shown).into());
        }
        let source = SourceFile::decode(shown, &self.system.read_script(&path)?);
        if source.charset.is_err() {
            return Err(Fault::File(format!("`{}` is too large, or is not text", source.path)).into());
        }
        self.files.push(path);
        let result = self.interpret(source);
        self.files.pop();
        result
    }

    fn interpret(&mut self, source: SourceFile) -> Result<()> {
        let file = self.scripts.sources.borrow_mut().add(source);
        let parsed = parse(file, &self.scripts.sources.borrow().file(file).text);
        self.execute(&parsed.map_err(|error| self.traced(*error))?).map(drop)
    }

    /// Puts a fault at `span`, unless it has its place already.
    fn place(&self, span: Span, stop: impl Into<Stop>) -> Stop {
        match stop.into() {
            Stop::Fault(fault) => self.traced(Diagnostic { help: fault.help(), ..Diagnostic::error(span, fault) }),
            placed => placed,
        }
    }

    /// Adds the calls that led to an error, innermost first.
    fn traced(&self, mut error: Diagnostic) -> Stop {
        let mut calls = self.scripts.calls.borrow().clone();
        calls.dedup();
        if calls.len() > 2 * SHOWN_CALLS {
            calls.drain(SHOWN_CALLS..calls.len() - SHOWN_CALLS);
        }
        for span in calls.into_iter().rev() {
            if span != error.span && error.notes.iter().all(|note| note.span != span) {
                error.note(span, "reached from here");
            }
        }
        Stop::Placed(error.into())
    }

    fn write(&mut self, text: &str) -> Result<()> {
        match self.redirections.last_mut() {
            Some(written) => {
                written.push_str(text);
                let size = written.len();
                self.check_size(size)
            }
            None => self.host.print(text),
        }
    }

    fn check_size(&self, bytes: usize) -> Result<()> {
        if bytes > self.host.max_value_bytes() { Err(Fault::ValueTooLarge.into()) } else { Ok(()) }
    }

    fn change(&self, path: &Path, change: Change) -> Result<()> {
        self.host.will_change(path)?;
        self.system.change(path, change)
    }

    fn write_file(&self, path: &Path, contents: &[u8]) -> Result<()> {
        self.change(path, Change::Write { contents, like: path })
    }

    fn kind_of(&self, path: &Path) -> Option<EntryKind> {
        self.system.status(path).map(|status| status.kind)
    }
}
