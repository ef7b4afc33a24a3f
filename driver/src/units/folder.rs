//! Programs without an m3makefile.

use std::path::{Path, PathBuf};

use m3_frontend::Name;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::{FileKind, Project, UnitFile};
use crate::failure::{Failure, IoContext, Result};
use crate::files;

/// The project whose main module, or sole root, is the file `path`.
pub fn of_file(path: &Path, include: &[PathBuf]) -> Result<Project> {
    let Some(root) = UnitFile::new(files::without_dot(path).to_owned()) else {
        return Err(Failure::Usage(format!("`{}` is not a Modula-3 file, a folder or a package", path.display())));
    };
    let mut neighbours = list(files::folder_of(path))?;
    neighbours.retain(|file| file.path.file_name() != path.file_name());
    assemble(vec![root], neighbours, include)
}

/// The project of the folder's one main module. If it has none, every unit in it is a root.
pub fn of_folder(folder: &Path, include: &[PathBuf]) -> Result<Project> {
    let files = list(folder)?;
    if files.is_empty() {
        let sources = folder.join("src");
        return if sources.is_dir() && !folder.ends_with("src") {
            of_folder(&sources, include)
        } else {
            Err(Failure::NoSources(folder.to_owned()))
        };
    }
    let (mains, others): (Vec<_>, Vec<_>) = files.into_par_iter().partition(exports_main);
    match mains.len() {
        0 => Ok(Project { main: None, ..assemble(others, Vec::new(), include)? }),
        1 => assemble(mains, others, include),
        _ => Err(Failure::SeveralMains(mains.iter().map(|main| main.path.display().to_string()).collect())),
    }
}

fn assemble(mut files: Vec<UnitFile>, others: Vec<UnitFile>, folders: &[PathBuf]) -> Result<Project> {
    let (main, output, root_count) = (module_name(&files[0]), files[0].name.as_str().into(), files.len());
    files.extend(others.into_iter().filter(|file| !exports_main(file)));
    let mut project = Project { files, root_count, main, output, ..Project::default() };
    include(&mut project, folders)?;
    Ok(project)
}

/// Lets the project use the units in more folders. A module hides those of its name in later folders.
pub fn include(project: &mut Project, folders: &[PathBuf]) -> Result<()> {
    for folder in folders {
        let earlier: FxHashSet<_> = project.files.iter().filter_map(module_name).collect();
        let is_new = |file: &UnitFile| module_name(file).is_none_or(|name| !earlier.contains(&name));
        project.files.extend(list(folder)?.into_iter().filter(|file| !exports_main(file) && is_new(file)));
    }
    Ok(())
}

fn module_name(file: &UnitFile) -> Option<Name> {
    (file.kind == FileKind::Module).then(|| file.heading().name)
}

fn list(folder: &Path) -> Result<Vec<UnitFile>> {
    let paths = files::list(folder).doing("read the folder", folder)?;
    Ok(paths.into_iter().filter_map(UnitFile::new).filter(|file| file.path.is_file()).collect())
}

pub fn exports_main(file: &UnitFile) -> bool {
    file.kind == FileKind::Module && file.heading().exports.contains(&Name::from("Main"))
}
