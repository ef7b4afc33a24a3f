//! One run of an m3makefile.

use std::cell::{Cell, RefCell, RefMut};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::rc::Rc;
use std::{env, fs, io};

use m3_backend::Target;
use m3_frontend::source::{FileId, SourceFile, Span};
use m3_frontend::{Diagnostic, syntax};
use rustc_hash::FxHashMap;

use super::build_folder::{BuildFolder, NESTED_BUILD};
use super::system::RealSystem;
use super::{Chatter, Layout, Package, Packages, build_folder_name, calls, layout, variables};
use crate::failure::IoContext;
use crate::files::{self, Mode};
use crate::quake::{Call, Fault, Host, Machine, Result, Stop, Value};

/// The library always stands for these.
pub const CORE_PACKAGES: [&str; 2] = ["m3core", "libm3"];
/// The library stands for these if they are found nowhere else.
const BUNDLED_PACKAGES: [&str; 5] = ["libsio", "m3bundle", "parseparams", "set", "tcp"];

const CORE_HEADER: &str = "m3core.h";

/// By package name: its folder. Importers share theirs with what they import, so it is copied only when it grows.
pub type Overrides = Rc<FxHashMap<String, PathBuf>>;

pub struct Evaluation<'a> {
    pub packages: &'a Packages<'a>,
    pub layout: &'a Layout,
    pub target: &'static Target,
    pub folder: RefCell<BuildFolder>,
    pub overrides: RefCell<Overrides>,
    /// Those named since the last bundle: each one's name and file.
    pub resources: RefCell<Vec<(Rc<str>, PathBuf)>>,
    /// The files that must exist in the end, each with the call that named it.
    pub promised: RefCell<Vec<(PathBuf, Span)>>,
    /// Whether the program of the last call of `program` is in the build folder already.
    pub has_built_program: Cell<bool>,
    package: RefCell<Package>,
}

impl<'a> Evaluation<'a> {
    pub fn run(
        packages: &'a Packages,
        layout: &'a Layout,
        target: &'static Target,
        is_unicode: bool,
        overrides: Overrides,
    ) -> Result<Package> {
        let build_folder = layout.root.join(build_folder_name(target));
        let evaluation = Self {
            packages,
            layout,
            target,
            folder: BuildFolder::open(build_folder.clone()).into(),
            overrides: overrides.into(),
            resources: RefCell::default(),
            promised: RefCell::default(),
            has_built_program: false.into(),
            package: Package { layout: layout.clone(), build_folder, is_unicode, ..Package::default() }.into(),
        };
        let result = evaluation.interpret().and_then(|()| evaluation.gather_files());
        let (mut package, mut folder) = (evaluation.package.into_inner(), evaluation.folder.into_inner());
        // Whatever keeps the ledger from being written will stop a build that needs the folder soon enough.
        let is_ours = folder.holds(&folder.path);
        let _ = is_ours.then(|| if result.is_ok() { folder.finish(package.executable()) } else { folder.record() });
        package.generators = folder.generators().into_keys().collect();
        result.map(|()| package)
    }

    fn interpret(&self) -> Result<()> {
        let mut machine = Machine::new(self, &RealSystem, &self.packages.scripts, self.package().build_folder.clone());
        variables::define(&mut machine, self);
        calls::define(&mut machine);
        self.check_generators()?;
        if !self.packages.options.no_overrides && self.layout.overrides().is_file() {
            self.read_overrides(&mut machine)?;
        }
        machine.include(self.layout.makefile.clone())?;
        self.settle_widechar(&machine);
        let executable = self.package().executable();
        executable.map_or(Ok(()), |path| self.will_change(&path))
    }

    /// A program has one size of WIDECHAR, so a library that asks for Unicode asks on behalf of its importers too.
    fn settle_widechar(&self, machine: &Machine) {
        let package = &mut *self.package();
        let is_asked = machine.variable(variables::UNICODE).is_some_and(|value| value.is_true())
            || package.imports.iter().any(|import| import.is_unicode && import.program().is_none());
        package.is_unicode = self.packages.is_unicode.unwrap_or(is_asked);
    }

    /// A package that was taken out of its tree often has an m3overrides that includes a file left behind.
    fn read_overrides(&self, machine: &mut Machine) -> Result<()> {
        match machine.include_globally(self.layout.overrides()) {
            Err(Stop::Placed(error)) if error.code == <&str>::from(Fault::File(String::new())) => {
                let path = files::shown(&self.layout.overrides());
                let text = format!("the rest of `{}` is ignored: {}", path.display(), error.message);
                self.packages.session.reporter.warning("missing-override", &text);
                Ok(())
            }
            outcome => outcome,
        }
    }

    /// Makes sure that the files named so far exist, and reads the derived ones.
    pub fn gather_files(&self) -> Result<()> {
        self.provide_core_header()?;
        let package = &mut *self.package();
        let is_in_memory = |path| package.units.get(path).is_some_and(|unit| unit.contents.is_some());
        let promised = self.promised.take();
        if let Some((path, span)) = promised.iter().find(|(path, _)| !is_in_memory(path) && !path.is_file()) {
            let fault = Fault::File(format!("there is no file `{}`", files::shown(path).display()));
            return Err(Stop::Placed(Diagnostic::error(*span, fault).into()));
        }
        // A generic with nothing in it only fills out a pair that `generic_module` names.
        package.units.retain(|path, _| !is_blank_generic(path));
        for (path, unit) in &mut package.units {
            if unit.contents.is_none() && path.starts_with(&package.build_folder) {
                unit.contents = Some(files::read_source(path).doing("read", path)?);
            }
        }
        Ok(())
    }

    /// C sources may include the header that CM3's `m3core` installs.
    fn provide_core_header(&self) -> Result<()> {
        let mentions_it = |source: &PathBuf| {
            fs::read(source).is_ok_and(|bytes| String::from_utf8_lossy(&bytes).contains(CORE_HEADER))
        };
        let package = &mut *self.package();
        if let Some(contents) = self.packages.session.library.c.header(CORE_HEADER)
            && package.native.sources.iter().chain(&package.other_sources).any(mentions_it)
        {
            let path = package.build_folder.join("m3rt").join(CORE_HEADER);
            self.will_change(&path)?;
            files::update(&path, contents, Mode::Data).doing("write", &path)?;
            package.native.header_folders.insert(files::folder_of(&path).to_owned());
        }
        Ok(())
    }

    pub fn package(&self) -> RefMut<'_, Package> {
        self.package.borrow_mut()
    }

    /// Where the package of that name is, if not in the library.
    pub fn locate(&self, name: &str) -> Option<Layout> {
        let overridden = self.overrides.borrow().get(name).and_then(|folder| Layout::at(folder));
        let imported =
            || self.package().imports.iter().find(|import| import.name() == name).map(|import| import.layout.clone());
        let found = (overridden.or_else(imported))
            .or_else(|| self.packages.workspace.package(name, &self.layout.root).cloned())
            .or_else(|| layout::installed(name));
        found.filter(|_| !CORE_PACKAGES.contains(&name))
    }

    pub fn import(&self, machine: &mut Machine, name: &str) -> Result<()> {
        if CORE_PACKAGES.contains(&name) {
            return Ok(());
        }
        if let Some(folder) = self.overrides.borrow().get(name).filter(|folder| Layout::at(folder).is_none()) {
            let text =
                format!("the override of `{name}` is ignored: `{}` is no package", files::shown(folder).display());
            self.packages.session.reporter.warning("missing-override", &text);
        }
        let Some(layout) = self.locate(name) else {
            return if BUNDLED_PACKAGES.contains(&name) {
                Ok(())
            } else {
                Err(Fault::MissingPackage(name.into()).into())
            };
        };
        let (overrides, is_unicode) = (self.overrides.borrow().clone(), self.package().is_unicode);
        let imported = self.packages.need(&layout, self.target, is_unicode, &overrides)?;
        for package in imported.imports.iter().chain([&imported]) {
            let known = self.package().imports.iter().find(|known| known.name() == package.name()).cloned();
            match known {
                Some(known) if known.layout.root != package.layout.root => {
                    let [first, second] = [&known, package].map(|package| files::shown(&package.layout.root));
                    return Err(Fault::TwoVersions { first, second }.into());
                }
                // Of a package that was evaluated for both sizes of WIDECHAR, the Unicode one stays.
                Some(known) if known.is_unicode || !package.is_unicode => {}
                _ => {
                    self.package().imports.retain(|known| known.name() != package.name());
                    self.package().imports.push(package.clone());
                    package.templates.iter().try_for_each(|template| machine.include_globally(template.clone()))?;
                }
            }
        }
        Ok(())
    }

    pub fn refuse(&self, action: impl FnOnce() -> String) -> Result<()> {
        if self.packages.options.no_exec { Err(Fault::Refused(action()).into()) } else { Ok(()) }
    }
}

fn is_blank_generic(path: &Path) -> bool {
    let is_blank = |file: SourceFile| {
        syntax::parse_header(FileId(0), &file).is_none()
            && syntax::parse(FileId(0), &file).diagnostics.iter().any(|error| error.code == "empty-file")
    };
    files::has_extension(path, &["ig", "mg"])
        && files::read_source(path).is_ok_and(|bytes| is_blank(SourceFile::decode(String::new(), &bytes)))
}

impl Host for Evaluation<'_> {
    fn call(&self, number: usize, machine: &mut Machine, call: &Call) -> Result<Value> {
        self.settle_widechar(machine);
        calls::call(number, self, machine, call)
    }

    fn command(&self, line: &str, folder: &Path, is_echoed: bool) -> Result<Command> {
        self.refuse(|| format!("run `{}`", line.trim()))?;
        let line = self.with_generators(line, folder)?;
        self.folder.borrow_mut().begin_commands()?;
        let reporter = &self.packages.session.reporter;
        if is_echoed {
            reporter.status("Running", &line)
        } else {
            reporter.detail("Running", &line)
        }

        let mut search_path = env::var_os("PATH").unwrap_or_else(|| "/usr/bin:/bin".into());
        search_path.extend([":".as_ref(), layout::home().join("bin").as_os_str()]);
        let mut command = Command::new("/bin/sh");
        command.arg("-c").arg(line).current_dir(folder).env("PATH", search_path).env(NESTED_BUILD, "1");
        if self.packages.chatter == Chatter::Stderr {
            command.stdout(io::stderr());
        }
        Ok(command)
    }

    fn will_change(&self, path: &Path) -> Result<()> {
        match self.folder.borrow().holds(path) {
            true => Ok(()),
            false => {
                self.refuse(|| format!("change `{}`, which is outside the build folder", files::shown(path).display()))
            }
        }
    }

    fn distrusts(&self, target: &Path, sources: &[PathBuf]) -> Result<bool> {
        for source in sources {
            self.generator_at(source)?;
        }
        // `stale(file, file)` is how old scripts ask whether a file is missing.
        Ok(self.folder.borrow().distrusts(target) && sources.iter().all(|source| source != target))
    }

    fn print(&self, text: &str) -> Result<()> {
        match self.packages.chatter {
            Chatter::Stdout => files::print(text.as_bytes())?,
            Chatter::Stderr => self.packages.session.reporter.print(text),
        }
        Ok(())
    }
}
