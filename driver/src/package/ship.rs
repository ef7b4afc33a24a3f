//! `m3 ship`: installing a package below M3_HOME.
//!
//! A shipped package is a copy of its sources, derived ones included, with an m3makefile that only lists them. So it
//! outlives the original, serves every later compiler, and never runs a generator.

use std::fs;
use std::path::Path;

use rustix::fs::{CWD, RenameFlags, renameat_with};

use super::{Kind, Package, layout};
use crate::failure::{Failure, IoContext, Result};
use crate::files::{self, Mode};
use crate::report::Reporter;
use crate::units::FileKind;

/// The package must have been built.
pub fn ship(package: &Package, reporter: &Reporter) -> Result<()> {
    let (home, is_library) = (layout::home(), package.program().is_none());
    let destination = home.join("pkg").join(package.name());
    if destination.canonicalize().is_ok_and(|destination| package.layout.root.starts_with(destination)) {
        return Err(Failure::Package(format!("shipping `{}` would replace its own sources", package.name())));
    }
    let unshipped = package.imports.iter().find(|import| is_library && layout::installed(import.name()).is_none());
    if let Some(import) = unshipped {
        return Err(Failure::Package(format!("`{}` imports `{}`, so ship that first", package.name(), import.name())));
    }

    let created = fs::create_dir_all(home.join("pkg")).and_then(|()| tempfile::tempdir_in(home.join("pkg")));
    let staging = created.doing("write in", &home)?;
    let staged = staging.path().join("package");
    stage_sources(package, &staged.join("src"))?;
    if let Kind::Program { name, is_exported } = &package.kind {
        let program = package.build_folder.join(name);
        copy_into(&program, &staged.join(files::name_of(&package.build_folder)))?;
        if *is_exported {
            copy_into(&program, &home.join("bin"))?;
            reporter.status("Installed", home.join("bin").join(name).display());
        }
    }
    for (file, folder) in &package.exports {
        copy_into(file, &home.join(folder))?;
    }
    // An importer sees the old version or the new one, never a mixture. The old one goes with `staging`.
    let exchanged = renameat_with(CWD, &staged, CWD, &destination, RenameFlags::EXCHANGE);
    let moved = exchanged.or_else(|_| {
        let _ = fs::rename(&destination, staging.path().join("old"));
        fs::rename(&staged, &destination)
    });
    moved.doing("write", &destination)?;
    reporter.status("Shipped", destination.display());
    Ok(())
}

fn stage_sources(package: &Package, folder: &Path) -> Result<()> {
    let quoted = |text: &str| format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""));
    let call = |procedure: &str, path: &Path| {
        format!("{procedure}({})\n", quoted(&path.file_stem().unwrap_or_default().to_string_lossy()))
    };
    let mut makefile = String::from("% Written by `m3 ship`.\n");
    // A program's importers get only its templates.
    if package.program().is_none() {
        makefile.extend(package.imports.iter().map(|import| format!("import({})\n", quoted(import.name()))));
        for (path, unit) in &package.units {
            let copy = folder.join(files::name_of(path));
            match &unit.contents {
                Some(contents) => files::replace(&copy, contents, Mode::Data).doing("write", &copy)?,
                None => copy_into(path, folder)?,
            }
            makefile += &call(unit_procedure(path, unit.is_hidden), path);
        }
        makefile.extend(package.exposed.iter().map(|file| call("export_interface", file.as_ref())));
        for path in &package.native.sources {
            copy_into(path, folder)?;
            makefile += &call(if files::has_extension(path, &["c"]) { "c_source" } else { "s_source" }, path);
            let neighbours = files::list(files::folder_of(path)).doing("read", files::folder_of(path))?;
            neighbours
                .iter()
                .filter(|file| files::has_extension(file, &["h"]))
                .try_for_each(|file| copy_into(file, folder))?;
        }
        let folders = package.native.library_folders.iter().map(|folder| format!("-L{}", folder.display()));
        let mut flags: Vec<_> = folders.map(|flag| quoted(&flag)).collect();
        for argument in package.native.link_arguments.iter().map(Path::new) {
            if argument.is_absolute() {
                copy_into(argument, folder)?;
            }
            let shipped = if argument.is_absolute() {
                Path::new("../src").join(files::name_of(argument))
            } else {
                argument.into()
            };
            flags.push(quoted(&shipped.to_string_lossy()));
        }
        if !flags.is_empty() {
            makefile += &format!("SYSTEM_LIBS{{PACKAGE}} = [{}]\nimport_sys_lib(PACKAGE)\n", flags.join(", "));
        }
    }
    for path in package.other_sources.iter().filter(|path| path.is_file()) {
        copy_into(path, folder)?;
        makefile.extend(files::has_extension(path, &["h"]).then(|| call("h_source", path)));
    }
    for path in &package.templates {
        copy_into(path, folder)?;
        makefile += &call("template", path);
    }
    files::replace(&folder.join("m3makefile"), makefile.as_bytes(), Mode::Data).doing("write in", folder)
}

fn unit_procedure(path: &Path, is_hidden: bool) -> &'static str {
    let [hidden, visible] = match FileKind::of(path) {
        Some(FileKind::Interface) => ["interface", "Interface"],
        Some(FileKind::GenericInterface) => ["generic_interface", "Generic_interface"],
        Some(FileKind::GenericModule) => ["generic_implementation", "Generic_implementation"],
        Some(FileKind::Module) | None => ["implementation"; 2],
    };
    if is_hidden { hidden } else { visible }
}

fn copy_into(file: &Path, folder: &Path) -> Result<()> {
    let contents = fs::read(file).doing("read", &files::shown(file))?;
    files::replace(&folder.join(files::name_of(file)), &contents, Mode::of(file)).doing("write in", folder)
}
