//! The C compiler and the linker. They are started directly, so no file name meets a shell.

mod c;
mod depfile;
mod link;
mod standby;
mod toolchain;

use std::ffi::OsString;
use std::path::{Path, PathBuf};

pub use c::{CCompiler, CSource};
use indexmap::IndexSet;
pub use link::{LibraryLink, Linker, Object, needed_libraries};
pub use toolchain::{Toolchain, check_cpu, cross_root, emulator};

use crate::cache::{Key, KeyBuilder};
use crate::files::{self, has_extension};

/// What a program has besides Modula-3. Paths are absolute.
#[derive(Clone, Debug, Default)]
pub struct Native {
    /// C and assembly language.
    pub sources: IndexSet<PathBuf>,
    pub header_folders: IndexSet<PathBuf>,
    /// Object files, archives and flags such as `-lz`, in the linker's order.
    pub link_arguments: Vec<OsString>,
    pub library_folders: IndexSet<PathBuf>,
    pub is_static: bool,
}

impl Native {
    pub fn extend(&mut self, other: &Self) {
        self.sources.extend(other.sources.iter().cloned());
        self.header_folders.extend(other.header_folders.iter().cloned());
        self.link_arguments.extend(other.link_arguments.iter().cloned());
        self.library_folders.extend(other.library_folders.iter().cloned());
        self.is_static |= other.is_static;
    }

    /// Covers all this, and the names of the headers and libraries nearby, since a new one may hide one in use.
    pub fn key(&self) -> Key {
        let libraries = names_in(self.library_folders.iter().map(PathBuf::as_path), &["a", "so"]);
        KeyBuilder::new("native")
            .value(self)
            .keys([self.header_key()])
            .value((libraries, std::env::var_os("LIBRARY_PATH")))
            .finish()
    }

    /// Where the shared libraries are that the program is linked with, besides the system's.
    pub fn shared_library_folders(&self) -> Vec<PathBuf> {
        let named = self.link_arguments.iter().map(Path::new).filter(|path| has_extension(path, &["so"]));
        let searched =
            self.library_folders.iter().filter(|folder| !names_in([folder.as_path()].into_iter(), &["so"]).is_empty());
        named.map(|library| files::folder_of(library).to_owned()).chain(searched.cloned()).collect()
    }

    fn header_key(&self) -> Key {
        let beside_sources = self.sources.iter().map(|source| files::folder_of(source));
        let folders = self.header_folders.iter().map(PathBuf::as_path).chain(beside_sources);
        let search_path = ["CPATH", "C_INCLUDE_PATH"].map(std::env::var_os);
        KeyBuilder::new("headers").value((&self.header_folders, names_in(folders, &["h"]), search_path)).finish()
    }
}

fn names_in<'a>(folders: impl Iterator<Item = &'a Path>, extensions: &[&str]) -> Vec<PathBuf> {
    let folders: IndexSet<_> = folders.collect();
    let paths = folders.into_iter().flat_map(|folder| files::list(folder).unwrap_or_default());
    paths.filter(|path| has_extension(path, extensions)).collect()
}
