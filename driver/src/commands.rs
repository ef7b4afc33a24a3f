//! What each command does.

use std::convert::Infallible;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process;

use m3_backend::{OptLevel, Options, Target};

use crate::Session;
use crate::build::{self, Settings};
use crate::cli::{Build, Check, Code, Graph, Input, Link, Run};
use crate::failure::{Failure, IoContext, Result};
use crate::files::{self, Mode, has_extension};
use crate::units::{Project, folder};

pub fn run(session: &Session, Run { input, code, link, arguments }: Run) -> Result<Infallible> {
    let settings = settings(&input, &code, &link)?;
    let project = program(&input, &link)?;
    let executable = build::executable(session, &project, &settings)?;
    let name = project.output.file_name().unwrap_or_default();
    let path = session.cache.shelve_program(name.as_ref(), &executable)?;
    let mut command = launcher(&path, &settings)?;
    // The program takes over this process, and with it the terminal, the signals and the exit status.
    Err(command.args(arguments).exec()).doing("run", &path)
}

fn launcher(program: &Path, Settings { options, sysroot }: &Settings) -> Result<process::Command> {
    let Target { emulator, triple, .. } = options.target;
    if Target::host() == Some(options.target) {
        return Ok(process::Command::new(program));
    }
    let missing = |_| Failure::MissingTool { tool: emulator.to_string(), packages: "qemu-user".into() };
    let mut command = process::Command::new(which::which(emulator).map_err(missing)?);
    command.arg("-L").arg(sysroot.clone().unwrap_or_else(|| Path::new("/usr").join(triple))).arg(program);
    Ok(command)
}

pub fn build(session: &Session, Build { input, output, emit, code, link }: Build) -> Result<()> {
    let settings = settings(&input, &code, &link)?;
    if let Some(form) = emit {
        return build::emit::write(session, &project(&input, &link)?, &settings.options, form, output.as_deref());
    }
    let project = program(&input, &link)?;
    let executable = build::executable(session, &project, &settings)?;
    build::deliver(session, &project, output.as_ref().unwrap_or(&project.output), &executable, Mode::Executable)
}

pub fn check(session: &Session, Check { input, syntax_only }: Check) -> Result<()> {
    if syntax_only {
        return build::check_syntax(&session.reporter, input.path()?);
    }
    build::check(session, &project(&input, &Link::default())?, input.target()?).map(drop)
}

pub fn graph(session: &Session, Graph { input, order, library }: Graph) -> Result<()> {
    let (_, analysis, _) = build::analyze(session, &project(&input, &Link::default())?, input.target()?)?;
    let text = match order {
        true => analysis.graph.initialization_order(library).iter().map(|module| format!("{module}\n")).collect(),
        false => analysis.graph.to_dot(library),
    };
    files::print(text.as_bytes())
}

fn settings(input: &Input, code: &Code, link: &Link) -> Result<Settings> {
    let options = Options {
        target: input.target()?,
        level: code.level.unwrap_or(OptLevel::O2),
        debug_info: code.debug_info,
        cpu: code.cpu.as_ref().map(|cpu| if cpu == "native" { m3_backend::host_cpu() } else { cpu.clone() }),
        overflow_checks: code.overflow_checks,
        verify: code.verify_ir,
    };
    Ok(Settings { options, sysroot: link.sysroot.clone() })
}

/// A project that has a main module.
fn program(input: &Input, link: &Link) -> Result<Project> {
    let project = project(input, link)?;
    if project.main.is_some() { Ok(project) } else { Err(Failure::NoMain(input.path()?.to_owned())) }
}

fn project(input: &Input, link: &Link) -> Result<Project> {
    let path = input.path()?;
    let mut project =
        if path.is_dir() { folder::of_folder(path, &input.include)? } else { folder::of_file(path, &input.include)? };
    let native = &mut project.native;
    for path in input.paths.iter().filter(|path| is_native(path)) {
        match has_extension(path, &["c", "s"]) {
            true => native.sources.push(files::absolute(path)?),
            false => native.link_arguments.push(files::absolute(path)?.into()),
        }
    }
    let absolute = |paths: &[PathBuf]| paths.iter().map(|path| files::absolute(path)).collect::<Result<Vec<_>>>();
    native.header_folders.extend(absolute(&input.include)?);
    native.library_folders.extend(absolute(&link.library_folders)?);
    native
        .link_arguments
        .extend(link.libraries.iter().map(|name| ["-l".as_ref(), name.as_os_str()].into_iter().collect()));
    native.is_static |= link.is_static;
    Ok(project)
}

fn is_native(path: &Path) -> bool {
    has_extension(path, &["c", "s", "o", "a", "so"]) && !path.is_dir()
}

impl Input {
    /// The one path that leads to Modula-3.
    fn path(&self) -> Result<&Path> {
        if let Some(absent) = self.paths.iter().chain(&self.include).find(|path| !path.exists()) {
            return Err(Failure::Usage(format!("there is no file or folder `{}`", absent.display())));
        }
        match self.paths.iter().filter(|path| !is_native(path)).collect::<Vec<_>>()[..] {
            [] => Ok(Path::new(".")),
            [path] => Ok(path),
            _ => Err(Failure::Usage("name only the main module or its folder: m3 finds the other units itself".into())),
        }
    }

    fn target(&self) -> Result<&'static Target> {
        let unsupported = || Failure::Usage("m3 cannot compile for this machine; name another with --target".into());
        self.target.or_else(Target::host).ok_or_else(unsupported)
    }
}
