//! `--emit`: an intermediate form of each of the user's modules, or with `--release` of the whole program.

use std::path::{Path, PathBuf};

use m3_backend::{Format, Options, Part};
use m3_frontend::hir::UnitKind;
use rayon::prelude::*;

use super::{Checked, Settings};
use crate::Session;
use crate::cli::Emit;
use crate::failure::{Failure, Result};
use crate::files::{self, Mode};
use crate::units::Project;

enum Destination<'a> {
    Folder(&'a Path),
    /// For the main module alone.
    File(&'a Path),
    StandardOutput,
}

pub fn write(
    session: &Session,
    project: &Project,
    settings: &Settings,
    form: Emit,
    output: Option<&Path>,
) -> Result<()> {
    let destination = match output {
        None => Destination::Folder(Path::new(".")),
        Some(path) if path == Path::new("-") => Destination::StandardOutput,
        Some(path) if path.is_dir() || path.as_os_str().as_encoded_bytes().ends_with(b"/") => Destination::Folder(path),
        Some(path) if project.main.is_some() => Destination::File(path),
        Some(_) => return Err(Failure::Usage("without a main module, -o must name a folder or -".into())),
    };
    let options = &settings.options;
    let checked = super::check(session, project, options.model())?;
    let modules = checked.world.program.units.iter().filter(|(_, unit)| {
        let is_wanted = !matches!(destination, Destination::File(_)) || Some(unit.name) == project.main;
        unit.kind == UnitKind::Module && !unit.is_library && is_wanted
    });
    let modules: Vec<_> = match settings.whole_program(project).zip(project.main).filter(|_| form != Emit::Hir) {
        Some(whole) => vec![whole],
        None => modules.map(|(id, unit)| (Part::Module(id), unit.name)).collect(),
    };
    let forms = modules.par_iter().map(|&(part, _)| render(&checked, part, options, form)).collect::<Result<Vec<_>>>();
    let forms = forms.map_err(|failure| super::blame(session, &checked, failure))?;
    for ((_, name), contents) in modules.into_iter().zip(forms) {
        let path: PathBuf = match destination {
            Destination::Folder(folder) => folder.join(format!("{name}.{}", extension(form))),
            Destination::File(path) => path.to_owned(),
            Destination::StandardOutput => {
                files::print(&contents)?;
                continue;
            }
        };
        super::deliver(session, project, &path, &contents, Mode::Data)?;
    }
    Ok(())
}

fn render(checked: &Checked, part: Part, options: &Options, form: Emit) -> Result<Vec<u8>> {
    match (form, part) {
        (Emit::Hir, Part::Module(module)) => Ok(checked.world.program.dump_unit(module).into_bytes()),
        (Emit::Hir, _) => unreachable!("only modules have HIR"),
        (Emit::LlvmIr, _) => checked.emit(part, options, Format::LlvmIr),
        (Emit::Asm, _) => checked.emit(part, options, Format::Assembly),
        (Emit::Obj, _) => checked.emit(part, options, Format::Object),
    }
}

fn extension(form: Emit) -> &'static str {
    match form {
        Emit::Hir => "hir",
        Emit::LlvmIr => "ll",
        Emit::Asm => "s",
        Emit::Obj => "o",
    }
}
