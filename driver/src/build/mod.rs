//! From a project to an executable: check, compile what the cache lacks, link.

mod check;
pub mod emit;
mod history;
pub mod library;
mod objects;
mod problem;
mod size;

use std::path::{Path, PathBuf};
use std::time::SystemTime;

pub use check::{Checked, analyze, check, check_syntax};
use m3_backend::{OptLevel, Options, Part, Target};
pub use problem::Problem;
use rayon::prelude::*;

use crate::Session;
use crate::cache::{Key, KeyBuilder, Product};
use crate::failure::{Failure, IoContext, Result};
use crate::files::{self, Mode};
use crate::native::{Linker, Native, Toolchain};
use crate::units::{FileKind, Project, UnitFile};

/// How to build, as opposed to what.
#[derive(Clone, Debug)]
pub struct Settings {
    /// For the user's modules.
    pub options: Options,
    /// Whether the program is optimized as a whole.
    pub is_release: bool,
    pub sysroot: Option<PathBuf>,
    /// What is made in place of an executable.
    pub library: Option<library::Library>,
}

impl Settings {
    pub fn standard(target: &'static Target) -> Self {
        let options = Options {
            target,
            is_unicode: false,
            level: OptLevel::O2,
            debug_info: false,
            cpu: None,
            overflow_checks: false,
            is_hosted: false,
            verify: false,
        };
        Self { options, is_release: false, sysroot: None, library: None }
    }

    /// Whether it makes a program with no foreign code that could call into it.
    fn is_closed(&self, project: &Project) -> bool {
        let Native { sources, link_arguments, .. } = &project.native;
        project.main.is_some() && self.library.is_none() && sources.is_empty() && link_arguments.is_empty()
    }

    /// The one part that stands for all the Modula-3, if it is compiled together.
    fn whole_program(&self, project: &Project) -> Option<Part> {
        let exports_interfaces = !self.is_closed(project);
        (self.is_release && project.main.is_some()).then_some(Part::Whole { exports_interfaces })
    }
}

/// Gives the project's executable, or its library for C. Another library gives nothing, and only leaves its objects in the cache.
///
/// If no file that bears on it has changed, nothing is even parsed.
pub fn product(session: &Session, project: &Project, settings: &Settings) -> Result<Vec<u8>> {
    let Session { cache, reporter, .. } = session;
    let toolchain = Toolchain::find(settings.options.target, settings.sysroot.as_deref())?;
    let key = program_key(session, project, settings, &toolchain);
    if let Some(program) = cache.get_product(key).filter(|program| program.dependencies.changed().is_none()) {
        reporter.print(&program.messages);
        reporter.detail("Fresh", "nothing has changed");
        return Ok(program.contents);
    }

    let is_program = project.main.is_some() && settings.library.is_none();
    let linker = is_program.then(|| Linker::start(&toolchain, &project.native, cache));
    let mut checked = check(session, project, settings.options.model())?;
    if settings.is_closed(project) {
        checked.world.drop_dead_code();
    }
    let compiled = objects::compile(session, project, &checked, settings, &toolchain);
    let (compiled, start) = (compiled.map_err(|failure| blame(session, &checked, failure))?, SystemTime::now());
    let (mut program, warnings) = match (&settings.library, linker) {
        (Some(library), _) => library.link(session, project, settings, &toolchain, &checked, compiled.objects),
        (None, Some(linker)) => linker.link(&compiled.objects, reporter).map(|program| (program, String::new())),
        (None, None) => Ok(Default::default()),
    }
    .map_err(|failure| blame(session, &checked, failure))?;
    if let Some(error) = is_program.then(|| size::unloadable(&checked.world.program, &program.contents)).flatten() {
        reporter.diagnostics(&checked.sources, vec![error])?;
    }
    program.dependencies = project.native.with_library_lookups(program.dependencies, start);
    program.dependencies.add(&compiled.dependencies);
    let messages =
        checked.messages.clone() + &compiled.messages + &warnings + &reporter.warning("tool-output", &program.messages);
    // Freeing the trees takes a while, and the result need not wait for it.
    rayon::spawn(move || drop(checked));
    let program = Product { messages, ..program };
    cache.put_product(key, &program);
    Ok(program.contents)
}

/// Puts a failure to compile or link at the declarations that cause it, if there are such.
fn blame(session: &Session, checked: &Checked, failure: Failure) -> Failure {
    let program = &checked.world.program;
    let errors = match &failure {
        Failure::TooLarge(error) => vec![(**error).clone()],
        Failure::ToolFailed { task, output } if task == "linking" => {
            let mut errors = problem::undefined_symbols(program, output);
            errors.extend(size::out_of_reach(program, output));
            errors
        }
        _ => return failure,
    };
    session.reporter.diagnostics(&checked.sources, errors).err().unwrap_or(failure)
}

fn program_key(session: &Session, project: &Project, settings: &Settings, toolchain: &Toolchain) -> Key {
    let Settings { options, is_release, library, .. } = settings;
    let files: Vec<_> = project.files.par_iter().map(UnitFile::key).collect();
    // Debugging information names the sources by their full paths.
    let folder = options.debug_info.then(|| std::env::current_dir().ok());
    KeyBuilder::new("program")
        .bytes(env!("M3_DRIVER_ID"))
        .keys([objects::options_key(options), toolchain.key, session.library.key()])
        .value((project.root_count, project.main, &project.lacks_main, is_release, folder, session.reporter.style()))
        .value((library, &project.native))
        .keys(files)
        .finish()
}

/// Writes a result where the user wants it, unless that would destroy a source.
pub fn deliver(session: &Session, project: &Project, path: &Path, contents: &[u8], mode: Mode) -> Result<()> {
    let native =
        project.native.sources.iter().map(PathBuf::as_path).chain(project.native.link_arguments.iter().map(Path::new));
    let is_input = path.canonicalize().is_ok_and(|path| native.flat_map(Path::canonicalize).any(|input| input == path));
    let shown = files::without_dot(path).display();
    if is_input
        || FileKind::of(path).is_some()
        || files::has_extension(path, &["c", "h"])
        || path.ends_with("m3makefile")
    {
        return Err(Failure::Usage(format!("`{shown}` is a source's name; choose another with -o")));
    } else if path.is_dir() {
        return Err(Failure::Usage(format!("`{shown}` is a folder; name a file with -o")));
    }
    files::update(path, contents, mode).doing("write", path)?;
    session.reporter.status("Built", shown);
    Ok(())
}
