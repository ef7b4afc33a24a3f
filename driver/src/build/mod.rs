//! From a project to an executable: check, compile what the cache lacks, link.

mod check;
pub mod emit;
mod history;
mod objects;

use std::path::{Path, PathBuf};

pub use check::{Checked, analyze, check, check_syntax};
use m3_backend::Options;
use rayon::prelude::*;

use crate::Session;
use crate::cache::{Key, KeyBuilder, Product};
use crate::failure::{Failure, IoContext, Result};
use crate::files::{self, Mode};
use crate::native::{self, Toolchain};
use crate::units::{FileKind, Project, UnitFile};

/// How to build, as opposed to what.
#[derive(Clone, Debug)]
pub struct Settings {
    /// For the user's modules.
    pub options: Options,
    pub sysroot: Option<PathBuf>,
}

/// Builds the project's program. If no file that bears on it has changed, nothing is even parsed.
pub fn executable(session: &Session, project: &Project, settings: &Settings) -> Result<Vec<u8>> {
    let Session { cache, reporter, .. } = session;
    let toolchain = Toolchain::find(settings.options.target, settings.sysroot.as_deref())?;
    let key = program_key(session, project, &settings.options, &toolchain);
    if let Some(program) = cache.get_product(key).filter(|program| program.dependencies.changed().is_none()) {
        reporter.print(&program.messages);
        reporter.detail("Fresh", "nothing has changed");
        return Ok(program.contents);
    }

    let checked = check(session, project, settings.options.target)?;
    let compiled = objects::compile(session, project, &checked, &settings.options, &toolchain)?;
    let mut program = native::link(&toolchain, &compiled.objects, &project.native, reporter)?;
    program.dependencies.add(&compiled.dependencies);
    let messages = checked.messages + &compiled.messages + &reporter.tool_warning(&program.messages);
    let program = Product { messages, ..program };
    cache.put_product(key, &program);
    Ok(program.contents)
}

fn program_key(session: &Session, project: &Project, options: &Options, toolchain: &Toolchain) -> Key {
    let files: Vec<_> = project.files.par_iter().map(UnitFile::key).collect();
    // Debugging information names the sources by their full paths.
    let folder = options.debug_info.then(|| std::env::current_dir().ok());
    KeyBuilder::new("program")
        .bytes(env!("M3_DRIVER_ID"))
        .keys([objects::options_key(options), toolchain.key, session.library.key(), project.native.key()])
        .value((project.root_count, project.main, folder, session.reporter.style()))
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
