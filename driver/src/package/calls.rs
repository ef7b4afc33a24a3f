//! The procedures that the builder adds to quake.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use indexmap::IndexMap;
use m3_backend::Target;
use rustc_hash::FxHashSet;

use super::evaluation::Evaluation;
use super::{Kind, c_calls, declarations, templates, variables};
use crate::failure::IoContext;
use crate::files::{self, Mode};
use crate::quake::{Arity, Call, Fault, Host, Machine, Result, Value};
use crate::units::FileKind;

/// A call in progress.
pub struct Context<'c, 'e, 'm> {
    pub evaluation: &'c Evaluation<'e>,
    pub machine: &'c mut Machine<'m>,
    pub call: &'c Call,
}

impl Context<'_, '_, '_> {
    pub fn text(&self, position: usize) -> Rc<str> {
        self.call.text(position)
    }

    /// The capitalized form of a call makes its result visible outside the package.
    pub fn is_capitalized(&self) -> bool {
        self.call.name.starts_with(|c: char| c.is_ascii_uppercase())
    }

    /// The source file that the first argument names.
    pub fn source(&self, extension: &str) -> PathBuf {
        self.machine.source_path(&format!("{}{extension}", self.text(0)))
    }

    /// The file in the build folder that the first argument names.
    pub fn derived(&self, extension: &str) -> PathBuf {
        self.in_build_folder(&format!("{}{extension}", self.text(0)))
    }

    pub fn in_build_folder(&self, name: &str) -> PathBuf {
        files::normalize(&self.evaluation.folder.borrow().path.join(name))
    }
}

enum Run {
    Proper(fn(&mut Context) -> Result<()>),
    Function(fn(&mut Context) -> Result<Value>),
}

pub struct Procedure {
    /// Separated by spaces.
    names: &'static str,
    arity: Arity,
    run: Run,
}

pub const fn procedure(names: &'static str, count: usize, run: fn(&mut Context) -> Result<()>) -> Procedure {
    Procedure { names, arity: Arity::Exactly(count), run: Run::Proper(run) }
}

pub const fn function(names: &'static str, count: usize, run: fn(&mut Context) -> Result<Value>) -> Procedure {
    Procedure { names, arity: Arity::Exactly(count), run: Run::Function(run) }
}

fn all() -> impl Iterator<Item = &'static Procedure> {
    [GENERAL, c_calls::ALL, declarations::ALL, templates::ALL].into_iter().flatten()
}

pub fn define(machine: &mut Machine) {
    for (number, procedure) in all().enumerate() {
        procedure.names.split(' ').for_each(|name| machine.define_host_procedure(name, number));
    }
}

pub fn call(number: usize, evaluation: &Evaluation, machine: &mut Machine, call: &Call) -> Result<Value> {
    let procedure = all().nth(number).expect("`define` gave out the number");
    call.check(procedure.arity)?;
    let context = &mut Context { evaluation, machine, call };
    match procedure.run {
        Run::Proper(run) => run(context).map(Into::into),
        Run::Function(run) => run(context),
    }
}

/// Calls that steer CM3's code generator, linker or bookkeeping in ways that have no counterpart here.
const IGNORED: &str = "build_standalone build_shared option m3_optimize m3_debug remove_m3_option deriveds \
                       configure_system_libs gen_m3exports install_sources finish_up";

const OTHER_SYSTEMS: &str = "IsDarwin IsFreeBSD IsInterix IsNetBSD IsOpenBSD IsSolaris IsTargetCygwin IsTargetDarwin \
                             IsTargetFreeBSD IsTargetInterix IsTargetNT IsTargetNetBSD IsTargetOpenBSD IsTargetSolaris";

const GENERAL: &[Procedure] = &[
    procedure("import", 1, |it| it.evaluation.import(it.machine, &it.call.text(0))),
    procedure("import_version", 2, |it| it.evaluation.import(it.machine, &it.call.text(0))),
    procedure("override", 2, add_override),
    procedure("include_dir", 1, |it| it.machine.include(it.source("/m3makefile"))),
    procedure("include_pkg", 1, |it| it.machine.include(locate(it)?.makefile)),
    procedure("template", 1, |it| {
        let path = it.source(".tmpl");
        it.evaluation.package().templates.push(path.clone());
        it.machine.include_globally(path)
    }),
    procedure("program Program", 1, program),
    procedure("library Library", 1, |it| set_kind(it, Kind::Library)),
    procedure("hide_program export_program", 1, |it| {
        if let Kind::Program { is_exported, .. } = &mut it.evaluation.package().kind {
            *is_exported = it.call.name == "export_program";
        }
        Ok(())
    }),
    procedure("m3_option", 1, |it| {
        it.evaluation.package().wants_debug_info |= &*it.text(0) == "-g";
        Ok(())
    }),
    Procedure { names: IGNORED, arity: Arity::AtLeast(0), run: Run::Proper(|_| Ok(())) },
    function("path_of", 1, |it| Ok(files::relative(&it.source(""), &it.machine.path(".")).into())),
    function("pkg_subdir", 0, |it| Ok(files::relative(it.machine.source_folder(), &it.evaluation.layout.root).into())),
    function("Pkg", 1, |it| Ok(locate(it)?.root.into())),
    function("Location", 2, |it| Ok(locate(it)?.root.join(&*it.text(1)).into())),
    function("program_name", 1, |it| Ok(it.text(0).into())),
    function("library_name", 1, |it| Ok(format!("lib{}.a", it.text(0)).into())),
    function("HasTrestle HasGui HasOpenGL IsLinux IsTargetLinux", 0, |_| Ok(true.into())),
    function(OTHER_SYSTEMS, 0, |_| Ok(false.into())),
    function("IsNativeBuild", 0, |it| Ok((Target::host() == Some(it.evaluation.target)).into())),
    function("FileExists", 1, |it| Ok(it.machine.path(&it.text(0)).exists().into())),
    procedure("delete_file DeleteFile", 1, |it| remove(it, &it.machine.path(&it.text(0)))),
    procedure("make_dir", 1, |it| {
        let folder = it.machine.path(&it.text(0));
        it.evaluation.will_change(&folder)?;
        Ok(fs::create_dir_all(&folder).doing("create", &folder)?)
    }),
    procedure("link_file symbolic_link_file", 2, |it| {
        let link = it.machine.path(&it.text(1));
        remove(it, &link)?;
        Ok(std::os::unix::fs::symlink(&*it.text(0), &link).doing("create", &link)?)
    }),
    procedure("generate_tfile", 0, write_search_table),
];

fn locate(it: &Context) -> Result<super::Layout> {
    let own = (*it.text(0) == it.evaluation.layout.name).then(|| it.evaluation.layout.clone());
    Ok(own
        .or_else(|| it.evaluation.locate(&it.text(0)))
        .ok_or_else(|| Fault::MissingPackage(it.text(0).to_string()))?)
}

/// The first override of a package holds, so an importer's go before those of what it imports.
fn add_override(it: &mut Context) -> Result<()> {
    let (name, overrides) = (it.text(0), &mut *it.evaluation.overrides.borrow_mut());
    if !overrides.contains_key(&*name) {
        Rc::make_mut(overrides).insert(name.to_string(), it.machine.path(&it.text(1)).join(&*name));
    }
    Ok(())
}

fn program(it: &mut Context) -> Result<()> {
    let name = it.text(0).to_string();
    if Path::new(&name).file_name().is_none_or(|file| *file != *name) {
        return Err(Fault::BadCall(format!("\"{name}\" cannot be a program's name")).into());
    }
    set_kind(it, Kind::Program { name, is_exported: it.is_capitalized() })
}

/// Each call of `program` stands for a program of the units named so far. The last is the package's result.
fn set_kind(it: &Context, kind: Kind) -> Result<()> {
    let earlier = it.evaluation.package().kind.clone();
    match (&earlier, &kind) {
        (Kind::Program { name: old, .. }, Kind::Program { name: new, .. }) if old != new => {
            it.evaluation.own_program(old)?;
        }
        (Kind::Library, Kind::Program { .. }) | (Kind::Program { .. }, Kind::Library) => {
            return Err(Fault::BadCall("a package cannot be both a program and a library".into()).into());
        }
        _ => {}
    }
    it.evaluation.package().kind = kind;
    it.evaluation.has_built_program.set(false);
    Ok(())
}

fn remove(it: &Context, path: &Path) -> Result<()> {
    it.evaluation.will_change(path)?;
    Ok(path.symlink_metadata().map_or(Ok(()), |_| fs::remove_file(path)).doing("remove", path)?)
}

/// Lists each folder after an `@`, then its interfaces and generics. The library's are copied out for the purpose.
fn write_search_table(it: &mut Context) -> Result<()> {
    let write = |path: &Path, bytes: &[u8]| -> Result<()> {
        it.evaluation.will_change(path)?;
        Ok(files::update(path, bytes, Mode::Data).doing("write", path)?)
    };
    let mut paths = Vec::new();
    let package = it.evaluation.package();
    paths.extend(package.units.keys().chain(package.imports.iter().flat_map(|import| import.units.keys())).cloned());
    let taken: FxHashSet<_> = paths.iter().map(|path| files::name_of(path)).collect();
    for unit in it.evaluation.packages.session.library.units.iter().filter(|unit| unit.kind != FileKind::Module) {
        let name = format!("{}.{}", unit.name, unit.kind.extension());
        if !taken.contains(&name) {
            let path = it.in_build_folder(&format!("m3rt/{name}"));
            write(&path, unit.bytes()?)?;
            paths.push(path);
        }
    }
    let mut folders: IndexMap<&Path, String> = IndexMap::new();
    for path in &paths {
        let _ = writeln!(folders.entry(files::folder_of(path)).or_default(), "{}", files::name_of(path));
    }
    let table: String = folders.iter().map(|(folder, names)| format!("@{}\n{names}", folder.display())).collect();
    write(&it.in_build_folder(variables::SEARCH_TABLE), table.as_bytes())
}
