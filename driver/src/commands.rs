//! What each command does.

use std::convert::Infallible;
use std::ffi::OsString;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::{env, fs, process};

use clap::CommandFactory;
use m3_backend::{OptLevel, Target};

use crate::Session;
use crate::build;
use crate::build::library::Wish;
use crate::cli::{Build, Check, Clean, Cli, Graph, Recipe, Run};
use crate::failure::{Failure, IoContext, Result};
use crate::files::{self, Mode};
use crate::native::{self, Toolchain};
use crate::package::{self, Chatter, Layout, workspace::Workspace};
use crate::request::{Request, Subject};

pub const GDB_SCRIPT: &str = include_str!("m3-gdb.py");
const SEARCH_PATH: &str = "LD_LIBRARY_PATH";

pub fn run(session: &Session, Run { recipe, arguments }: Run) -> Result<Infallible> {
    let (path, subject) = shelved_program(session, recipe)?;
    // The program takes over this process, and with it the terminal, the signals and the exit status.
    Err(launcher(&path, &subject)?.args(arguments).exec()).doing("run", &path)
}

pub fn debug(session: &Session, Run { mut recipe, arguments }: Run) -> Result<Infallible> {
    if recipe.input.target.is_some_and(|target| Some(target) != Target::host()) {
        return Err(Failure::Usage(
            "gdb cannot start another machine's program; build it with -g, and use `qemu -g`".into(),
        ));
    }
    let gdb = which::which("gdb").map_err(|_| Failure::MissingTool { tool: "gdb".into(), packages: "gdb".into() })?;
    recipe.code.debug_info = true;
    recipe.code.level = recipe.code.level.or((!recipe.code.release).then_some(OptLevel::O0));
    let (program, subject) = shelved_program(session, recipe)?;
    let script = session.cache.shelve_program("m3-gdb.py", GDB_SCRIPT.as_bytes())?;
    let mut command = process::Command::new(&gdb);
    // A runtime error then stops the program, with its stack intact.
    command.env("M3_ABORT", "1");
    command.envs(search_path(subject.project.native.shared_library_folders()).map(|path| (SEARCH_PATH, path)));
    Err(command.args(["-quiet", "-x"]).arg(script).arg("--args").arg(program).args(arguments).exec()).doing("run", &gdb)
}

fn shelved_program(session: &Session, Recipe { input, code, link }: Recipe) -> Result<(PathBuf, Subject)> {
    let subject = Request::new(session, &input, code, link, Chatter::Stderr)?.subject()?;
    let Subject { project, settings, .. } = &subject;
    if project.is_library() {
        return Err(Failure::Usage(format!("`{}` is a library, so there is nothing to run", input.path()?.display())));
    }
    let executable = build::product(session, project, settings)?;
    Ok((session.cache.shelve_program(&files::name_of(&project.output), &executable)?, subject))
}

fn launcher(program: &Path, Subject { project, settings, .. }: &Subject) -> Result<process::Command> {
    let (target, mut folders) = (settings.options.target, project.native.shared_library_folders());
    let Some(emulator) = native::emulator(target)? else {
        let mut command = process::Command::new(program);
        command.envs(search_path(folders).map(|path| (SEARCH_PATH, path)));
        return Ok(command);
    };
    let root = settings.sysroot.clone().unwrap_or_else(|| native::cross_root(target));
    // Without this folder, the target's loader may follow this machine's ld.so.cache to another C library.
    folders.push(root.join("lib"));
    let setting = [format!("{SEARCH_PATH}=").into(), search_path(folders).unwrap_or_default()];
    let mut command = process::Command::new(emulator);
    command.arg("-L").arg(&root).arg("-E").arg(OsString::from_iter(setting)).arg(program);
    Ok(command)
}

/// The loader's search path with `folders` in front. None if it needs no change, or cannot hold their names.
fn search_path(folders: Vec<PathBuf>) -> Option<OsString> {
    let inherited = env::var_os(SEARCH_PATH).filter(|path| !path.is_empty());
    folders.first()?;
    env::join_paths(folders.into_iter().chain(inherited.iter().flat_map(env::split_paths))).ok()
}

pub fn build(session: &Session, Build { output, emit, lib, export, recipe }: Build) -> Result<()> {
    let Recipe { input, code, link } = recipe;
    let chatter = if emit.is_some() { Chatter::Stderr } else { Chatter::Stdout };
    let mut request = Request::new(session, &input, code, link, chatter)?;
    request.needs_program = emit.is_none();
    if request.is_for_workspace() && (output.is_some() || emit.is_some() || lib.is_some()) {
        return Err(Failure::Usage("-o, --emit and --lib need the PATH of one package".into()));
    } else if let Some(kind) = lib {
        let wish = Wish { kind, exports: &export, output: output.as_deref() };
        return build_subject(session, &request.library(session, &wish)?, None);
    }
    request.for_each("built", &|subject| match emit {
        Some(form) => build::emit::write(session, &subject.project, &subject.settings, form, output.as_deref()),
        None => build_subject(session, subject, output.as_deref()),
    })
}

fn build_subject(
    session: &Session,
    Subject { project, settings, package }: &Subject,
    output: Option<&Path>,
) -> Result<()> {
    if project.is_library() && output.is_some() {
        return Err(Failure::Usage(
            "a library is used as source, so there is no file for -o to name; --lib makes one for C".into(),
        ));
    }
    let product = build::product(session, project, settings)?;
    match (&settings.library, package) {
        (Some(library), Some(package)) => package.recording(|| library.deliver(session, project, &product))?,
        (Some(library), None) => library.deliver(session, project, &product)?,
        (None, Some(library)) if project.is_library() => {
            session.reporter.status("Built", format!("library {}", library.name()))
        }
        _ => build::deliver(session, project, output.unwrap_or(&project.output), &product, Mode::Executable)?,
    }
    Ok(())
}

pub fn check(session: &Session, Check { input, syntax_only }: Check) -> Result<()> {
    if syntax_only {
        return build::check_syntax(&session.reporter, input.path()?);
    }
    let check = |subject: &Subject| build::check(session, &subject.project, subject.settings.options.model()).map(drop);
    Request::to_read(session, &input, Chatter::Stdout)?.for_each("checked", &check)
}

pub fn graph(session: &Session, Graph { input, order, library }: Graph) -> Result<()> {
    let Subject { project, settings, .. } = Request::to_read(session, &input, Chatter::Stderr)?.subject()?;
    let (_, analysis, _) = build::analyze(session, &project, settings.options.model())?;
    let text = match order {
        true => analysis.graph.initialization_order(library).iter().map(|module| format!("{module}\n")).collect(),
        false => analysis.graph.to_dot(library),
    };
    files::print(text.as_bytes())
}

pub fn new(session: &Session, folder: &Path, is_library: bool) -> Result<()> {
    if is_library { package::new::library(folder) } else { package::new::program(folder) }?;
    session.reporter.status("Created", folder.display());
    Ok(())
}

pub fn ship(session: &Session, Recipe { input, code, link }: Recipe) -> Result<()> {
    Request::new(session, &input, code, link, Chatter::Stdout)?.for_each("shipped", &|subject| {
        let package = subject.package.as_ref().ok_or(Failure::NotAPackage(input.path()?.to_owned()))?;
        build_subject(session, subject, None)?;
        package::ship::ship(package, &session.reporter)
    })
}

pub fn clean(session: &Session, Clean { path, workspace, cache }: Clean) -> Result<()> {
    let clean = |layout: &Layout| package::clean(layout, &session.reporter);
    if cache {
        session.reporter.status("Removed", session.cache.clear()?.display());
        Ok(())
    } else if let Some(folder) = workspace {
        Workspace::find(&folder)?.layouts().try_for_each(clean)
    } else {
        clean(&Layout::at(&path).ok_or(Failure::NotAPackage(path))?)
    }
}

pub fn targets() -> Result<()> {
    let row = |target: &Target| {
        let missing = [Toolchain::find(target, None).err(), native::emulator(target).err()].into_iter().flatten();
        let needs: Vec<_> =
            missing.map(|failure| format!("{failure} ({})", failure.help().unwrap_or_default())).collect();
        let state = if needs.is_empty() { "ready".into() } else { needs.join("; ") };
        format!("{:9}{:19}{:15}{state}\n", target.name, target.triple, package::build_folder_name(target))
    };
    files::print(Target::ALL.iter().map(row).collect::<String>().as_bytes())
}

pub fn completions(shell: clap_complete::Shell) -> Result<()> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "m3", &mut script);
    files::print(&script)
}

pub fn manual(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder).and_then(|()| clap_mangen::generate_to(Cli::command(), folder)).doing("write in", folder)
}
