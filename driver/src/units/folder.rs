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
        return Err(Failure::NoSources(folder.to_owned()));
    }
    let (mains, others): (Vec<_>, Vec<_>) = files.into_iter().partition(exports_main);
    match mains.len() {
        0 => Ok(Project { main: None, ..assemble(others, Vec::new(), include)? }),
        1 => assemble(mains, others, include),
        _ => Err(Failure::SeveralMains(mains.iter().map(|main| main.path.display().to_string()).collect())),
    }
}

fn assemble(roots: Vec<UnitFile>, mut others: Vec<UnitFile>, include: &[PathBuf]) -> Result<Project> {
    for folder in include {
        others.extend(list(folder)?);
    }
    // Of the modules with one name, the first stays. In a folder that is `Stack.m3`, and not its copy `Old.m3`.
    let module_name = |file: &UnitFile| (file.kind == FileKind::Module).then(|| file.heading().name);
    let mut modules: FxHashSet<_> = roots.iter().filter_map(module_name).collect();
    others.retain(|file| !exports_main(file) && module_name(file).is_none_or(|name| modules.insert(name)));

    let (main, output, root_count) = (module_name(&roots[0]), roots[0].name.as_str().into(), roots.len());
    Ok(Project { files: roots.into_iter().chain(others).collect(), root_count, main, output, ..Project::default() })
}

/// The folder's units, with modules that are not named like their files last.
fn list(folder: &Path) -> Result<Vec<UnitFile>> {
    let paths = files::list(folder).doing("read the folder", folder)?;
    let files = paths.into_par_iter().filter_map(UnitFile::new).filter(|file| file.path.is_file());
    let (named, misnamed): (Vec<_>, Vec<_>) =
        files.partition(|file| file.kind != FileKind::Module || file.heading().name == file.name);
    Ok(named.into_iter().chain(misnamed).collect())
}

pub fn exports_main(file: &UnitFile) -> bool {
    file.kind == FileKind::Module && file.heading().exports.contains(&Name::from("Main"))
}
