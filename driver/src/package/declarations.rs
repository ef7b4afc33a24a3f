//! The calls that name a package's files.

use std::path::PathBuf;

use super::Unit;
use super::calls::{Context, Procedure, procedure};
use crate::files::{self, has_extension};
use crate::quake::{Fault, Result, Value};
use crate::units::FileKind;

const CXX_EXTENSIONS: &[&str] = &["cpp", "cxx", "cc"];

pub const ALL: &[Procedure] = &[
    procedure("interface Interface", 1, |it| sources(it, &[".i3"])),
    procedure("implementation Implementation", 1, |it| sources(it, &[".m3"])),
    procedure("module Module", 1, |it| sources(it, &[".i3", ".m3"])),
    procedure("generic_interface Generic_interface", 1, |it| sources(it, &[".ig"])),
    procedure("generic_implementation Generic_implementation", 1, |it| sources(it, &[".mg"])),
    procedure("generic_module Generic_module generic Generic", 1, |it| sources(it, &[".ig", ".mg"])),
    procedure("c_source", 1, |it| sources(it, &[".c"])),
    procedure("cxx_source", 1, |it| {
        let found =
            CXX_EXTENSIONS.iter().map(|extension| it.source(&format!(".{extension}"))).find(|path| path.exists());
        add(it, found.unwrap_or_else(|| it.source(".cpp")), true)
    }),
    procedure("h_source", 1, |it| sources(it, &[".h"])),
    procedure("s_source", 1, |it| sources(it, &[".s"])),
    procedure("pgm_source import_obj", 1, |it| {
        let derived = it.machine.path(&it.text(0));
        add(it, if derived.exists() { derived } else { it.source("") }, true)
    }),
    procedure("source ship_source", 1, |it| {
        it.evaluation.package().other_sources.push(it.source(""));
        Ok(())
    }),
    procedure("derived_interface", 2, |it| add(it, it.derived(".i3"), is_hidden(&it.call.arguments[1]))),
    procedure("derived_implementation", 1, |it| add(it, it.derived(".m3"), true)),
    procedure("derived_c", 1, |it| add(it, it.derived(".c"), true)),
    procedure("derived_h", 1, |it| add(it, it.derived(".h"), true)),
    procedure("derived_s", 1, |it| add(it, it.derived(".s"), true)),
    procedure("hide_interface export_interface", 1, |it| set_visibility(it, "i3")),
    procedure("hide_generic_interface export_generic_interface", 1, |it| set_visibility(it, "ig")),
    procedure("hide_generic_implementation export_generic_implementation", 1, |it| set_visibility(it, "mg")),
    procedure("import_lib", 2, |it| {
        let (folder, mut package) = (it.machine.path(&it.text(1)), it.evaluation.package());
        package.native.library_folders.extend(folder.is_dir().then_some(folder));
        package.link_with([format!("-l{}", it.text(0))]);
        Ok(())
    }),
    procedure("import_sys_lib", 1, import_system_library),
    procedure("BinExport DocExport EmacsExport HtmlExport LibExport", 1, |it| export(it, it.source(""), "Export")),
    procedure("BindExport DocdExport EmacsdExport HtmldExport LibdExport", 1, |it| {
        export(it, it.derived(""), "dExport")
    }),
    // Emacs does without a compiled copy.
    procedure("Gnuemacs CompiledGnuemacs", 1, |it| export_to(it, it.source(".el"), "emacs")),
    procedure("RootExport", 2, |it| export_to(it, it.source(""), &it.text(1))),
    procedure("RootdExport", 2, |it| export_to(it, it.derived(""), &it.text(1))),
    procedure("ManPage ManExport", 2, |it| export_manual(it, it.source(&format!(".{}", it.text(1))))),
    procedure("MandExport", 2, |it| export_manual(it, it.derived(&format!(".{}", it.text(1))))),
    procedure("manPage", 2, |it| {
        it.evaluation.package().other_sources.push(it.source(&format!(".{}", it.text(1))));
        Ok(())
    }),
];

pub fn is_hidden(visibility: &Value) -> bool {
    matches!(&*visibility.text(), "HIDDEN" | "")
}

fn sources(it: &Context, extensions: &[&str]) -> Result<()> {
    extensions.iter().try_for_each(|extension| add(it, it.source(extension), !it.is_capitalized()))
}

/// Adds a file according to its extension. It need not exist before the m3makefile ends.
fn add(it: &Context, path: PathBuf, is_hidden: bool) -> Result<()> {
    it.evaluation.promised.borrow_mut().push((path.clone(), it.machine.current_call()));
    let package = &mut *it.evaluation.package();
    if FileKind::of(&path).is_some() {
        package.units.entry(path).or_insert(Unit { is_hidden, contents: None }).is_hidden &= is_hidden;
    } else if has_extension(&path, &["c", "s"]) {
        package.native.sources.insert(path);
    } else if has_extension(&path, CXX_EXTENSIONS) {
        package.native.sources.insert(path);
        package.link_with(["-lstdc++"]);
    } else if has_extension(&path, &["h"]) {
        package.native.header_folders.insert(files::folder_of(&path).to_owned());
        package.other_sources.push(path);
    } else {
        package.link_with([path]);
    }
    Ok(())
}

fn set_visibility(it: &Context, extension: &str) -> Result<()> {
    let (name, is_hidden) = (format!("{}.{extension}", it.text(0)), it.call.name.starts_with("hide"));
    let package = &mut *it.evaluation.package();
    match package.units.iter_mut().find(|(path, _)| path.ends_with(&name)) {
        Some((_, unit)) => unit.is_hidden = is_hidden,
        None if is_hidden => {}
        None => package.exposed.push(name),
    }
    Ok(())
}

fn import_system_library(it: &mut Context) -> Result<()> {
    let flags = match it.machine.variable("SYSTEM_LIBS") {
        Some(Value::Table(libraries)) => libraries.borrow().get(&it.text(0)).map(Value::text),
        _ => None,
    };
    let name = it.text(0);
    let unknown =
        || format!("`{name}` is not in SYSTEM_LIBS; add it, as in `SYSTEM_LIBS{{\"{name}\"}} = [\"-lname\"]`");
    for flag in flags.ok_or_else(|| Fault::BadCall(unknown()))?.split_whitespace() {
        match flag.strip_prefix("-L") {
            Some(folder) => drop(it.evaluation.package().native.library_folders.insert(it.machine.path(folder))),
            None if !flag.starts_with(['-', '@']) => it.evaluation.package().link_with([it.machine.path(flag)]),
            None => {
                // Other flags can make the linker write files or load code.
                if !flag.starts_with("-l") || flag == "-l" {
                    it.evaluation.refuse(|| format!("give the linker `{flag}`"))?;
                }
                it.evaluation.package().link_with([flag]);
            }
        }
    }
    Ok(())
}

/// The call's name tells the folder, as `BinExport` does `bin`.
fn export(it: &Context, file: PathBuf, suffix: &str) -> Result<()> {
    export_to(it, file, &it.call.name.trim_end_matches(suffix).to_lowercase())
}

fn export_manual(it: &Context, page: PathBuf) -> Result<()> {
    export_to(it, page, &format!("man/man{}", it.text(1)))
}

fn export_to(it: &Context, file: PathBuf, folder: &str) -> Result<()> {
    let below_home = files::normalize(folder.trim_start_matches('/').as_ref());
    if below_home.starts_with("..") {
        return Err(Fault::BadCall(format!("`{folder}` is outside INSTALL_ROOT")).into());
    }
    it.evaluation.package().exports.push((file, below_home));
    Ok(())
}
