//! Where a package's parts are, and where packages are installed.

use std::env;
use std::path::{Path, PathBuf};

use m3_backend::Target;

use crate::files;

const MAKEFILE: &str = "m3makefile";

#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// That of the root folder.
    pub name: String,
    /// Absolute, and free of symbolic links.
    pub root: PathBuf,
    pub makefile: PathBuf,
}

impl Layout {
    /// The package that `path` names by its root, its `src` folder or its m3makefile.
    pub fn at(path: &Path) -> Option<Self> {
        let folder = if path.ends_with(MAKEFILE) && path.is_file() { files::folder_of(path) } else { path };
        let folder = folder.canonicalize().ok()?;
        let makefile =
            [folder.join("src").join(MAKEFILE), folder.join(MAKEFILE)].into_iter().find(|file| file.is_file())?;
        let sources = files::folder_of(&makefile);
        let root = if sources.ends_with("src") { files::folder_of(sources) } else { sources }.to_owned();
        Some(Self { name: root.file_name().unwrap_or_default().display().to_string(), root, makefile })
    }

    pub fn overrides(&self) -> PathBuf {
        self.makefile.with_file_name("m3overrides")
    }
}

/// CM3's name for the target, or one in its style.
pub fn build_folder_name(target: &Target) -> String {
    target.cm3_name.map_or_else(|| format!("{}_LINUX", target.name.to_uppercase()), Into::into)
}

pub fn is_build_folder(folder: &Path) -> bool {
    Target::ALL.iter().any(|target| folder.ends_with(build_folder_name(target)))
}

/// The folder that `m3 ship` installs in. Its `pkg` holds packages, and its `bin` programs.
pub fn home() -> PathBuf {
    let chosen = env::var_os("M3_HOME").filter(|folder| !folder.is_empty()).map(PathBuf::from);
    let folder = chosen.unwrap_or_else(|| dirs::data_dir().unwrap_or_default().join("m3"));
    files::normalize(&std::path::absolute(&folder).unwrap_or(folder))
}

/// The package of that name in a folder of M3_PATH, or else among those shipped.
pub fn installed(name: &str) -> Option<Layout> {
    let search_path = env::var_os("M3_PATH").unwrap_or_default();
    let folders = env::split_paths(&search_path).filter(|folder| !folder.as_os_str().is_empty());
    folders.chain([home().join("pkg")]).find_map(|folder| Layout::at(&folder.join(name)))
}
