//! From the options that commands share to what is to be built, and how.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use m3_backend::{Options, Target};

use crate::Session;
use crate::build::Settings;
use crate::build::library::{Library, Wish};
use crate::cli::{Code, Input, Link};
use crate::failure::{Failure, Result};
use crate::files::{self, has_extension};
use crate::native::{self, Native};
use crate::package::{Chatter, Layout, Package, Packages, workspace};
use crate::units::{Project, folder};

pub struct Request<'a> {
    input: &'a Input,
    settings: Settings,
    /// What the command line adds to each program.
    native: Native,
    packages: Packages<'a>,
    /// Whether a folder of sources must have a main module.
    pub needs_program: bool,
}

pub struct Subject {
    pub project: Project,
    pub settings: Settings,
    pub package: Option<Rc<Package>>,
}

impl<'a> Request<'a> {
    pub fn new(session: &'a Session, input: &'a Input, code: Code, link: Link, chatter: Chatter) -> Result<Self> {
        let unsupported = || Failure::Usage("m3 cannot compile for this machine; name another with --target".into());
        let standard = Settings::standard(input.target.or_else(Target::host).ok_or_else(unsupported)?).options;
        if code.cpu.as_deref() == Some("native") && Some(standard.target) != Target::host() {
            return Err(Failure::Usage(
                "--cpu native means this machine's processor, so name one of the target's".into(),
            ));
        }
        let mut packages = Packages::new(session, &input.packaging, chatter)?;
        (packages.level, packages.is_unicode) = (code.level, input.is_unicode);
        let options = Options {
            is_unicode: packages.starts_as_unicode(),
            level: code.level.unwrap_or(standard.level),
            debug_info: code.debug_info,
            cpu: code.cpu.map(|cpu| if cpu == "native" { m3_backend::host_cpu() } else { cpu }),
            overflow_checks: code.overflow_checks,
            is_hosted: false,
            verify: code.verify_ir,
            ..standard
        };
        if code.release && options.level < standard.level {
            return Err(Failure::Usage("--release goes with -O2 or -O3".into()));
        }
        options.cpu.iter().try_for_each(|cpu| native::check_cpu(options.target, cpu))?;
        let native = native(input, &link)?;
        Ok(Self {
            input,
            settings: Settings { options, is_release: code.release, sysroot: link.sysroot, library: None },
            native,
            packages,
            needs_program: true,
        })
    }

    /// For a command that generates no code.
    pub fn to_read(session: &'a Session, input: &'a Input, chatter: Chatter) -> Result<Self> {
        Ok(Self { needs_program: false, ..Self::new(session, input, Code::default(), Link::default(), chatter)? })
    }

    /// With a path, the workspace is only where to find imports.
    pub fn is_for_workspace(&self) -> bool {
        self.input.packaging.workspace.is_some() && self.input.paths.iter().all(|path| is_native(path))
    }

    /// Does `action` to what the path names, or to each package of the workspace.
    pub fn for_each(&self, past_tense: &str, action: &dyn Fn(&Subject) -> Result<()>) -> Result<()> {
        if !self.is_for_workspace() {
            return action(&self.subject()?);
        }
        let target = self.settings.options.target;
        workspace::for_each(&self.packages, target, past_tense, &|package| action(&self.of_package(package)?))
    }

    pub fn subject(&self) -> Result<Subject> {
        let (path, include) = (self.input.path()?, &self.input.include);
        if let Some(layout) = Layout::at(path) {
            return self.of_package(self.packages.evaluate(&layout, self.settings.options.target)?);
        }
        let mut project =
            if path.is_dir() { folder::of_folder(path, include)? } else { folder::of_file(path, include)? };
        project.lacks_main = (self.needs_program && project.main.is_none()).then(|| path.to_owned());
        Ok(self.of_sources(project))
    }

    /// The program that a library for C is made from.
    pub fn library(&self, session: &Session, wish: &Wish) -> Result<Subject> {
        let path = self.input.path()?;
        let mut subject = match Layout::at(path).is_none() && path.is_dir() {
            true => self.of_sources(every_unit_in(path, &self.input.include)?),
            false => self.subject()?,
        };
        let Subject { project, settings, package } = &mut subject;
        settings.library = Some(Library::plan(session, wish, path, package.as_deref(), project)?);
        settings.options.is_hosted = true;
        Ok(subject)
    }

    fn of_sources(&self, mut project: Project) -> Subject {
        project.native.extend(&self.native);
        Subject { project, settings: self.settings.clone(), package: None }
    }

    fn of_package(&self, package: Rc<Package>) -> Result<Subject> {
        let (mut project, mut settings) = (package.project(), self.settings.clone());
        folder::include(&mut project, &self.input.include)?;
        project.native.extend(&self.native);
        settings.options.debug_info |= package.wants_debug_info;
        settings.options.is_unicode = package.is_unicode;
        Ok(Subject { project, settings, package: Some(package) })
    }
}

/// Its roots are all the units of the folder, or else of its `src`, but for main modules.
fn every_unit_in(path: &Path, include: &[PathBuf]) -> Result<Project> {
    let mut project = Project::default();
    for folder in [path.to_owned(), path.join("src")] {
        if project.files.is_empty() && folder.is_dir() {
            folder::include(&mut project, &[folder])?;
        }
    }
    project.root_count = project.files.len();
    folder::include(&mut project, include)?;
    Ok(project)
}

fn native(input: &Input, link: &Link) -> Result<Native> {
    let absolute = |paths: &[PathBuf]| paths.iter().map(|path| files::absolute(path)).collect::<Result<_>>();
    let mut native = Native {
        header_folders: absolute(&input.include)?,
        library_folders: absolute(&link.library_folders)?,
        is_static: link.is_static,
        ..Native::default()
    };
    for path in input.paths.iter().filter(|path| is_native(path)) {
        match has_extension(path, &["c", "s"]) {
            true => drop(native.sources.insert(files::absolute(path)?)),
            false => native.link_arguments.push(files::absolute(path)?.into()),
        }
    }
    let flags = link.libraries.iter().map(|name| ["-l".as_ref(), name.as_os_str()].into_iter().collect());
    native.link_arguments.extend(flags);
    Ok(native)
}

fn is_native(path: &Path) -> bool {
    has_extension(path, &["c", "s", "o", "a", "so"]) && !path.is_dir()
}

impl Input {
    /// The one path that leads to Modula-3.
    pub fn path(&self) -> Result<&Path> {
        if let Some(absent) = self.paths.iter().chain(&self.include).find(|path| !path.exists()) {
            return Err(Failure::Usage(format!("there is no file or folder `{}`", absent.display())));
        }
        match self.paths.iter().filter(|path| !is_native(path)).collect::<Vec<_>>()[..] {
            [] => Ok(Path::new(".")),
            [path] => Ok(path),
            _ => Err(Failure::Usage("name only the main module or its folder: m3 finds the other units itself".into())),
        }
    }
}
