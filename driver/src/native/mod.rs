//! The C compiler and the linker. They are started directly, so no file name meets a shell.

mod c;
mod depfile;
mod environment;
mod includes;
mod link;
mod standby;
mod toolchain;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

pub use c::{CCompiler, CSource};
use indexmap::IndexSet;
pub use link::{LibraryLink, Linker, Object, needed_libraries};
pub use toolchain::{Toolchain, check_cpu, cross_root, emulator};

use crate::cache::Dependencies;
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

    /// Adds to the files that the linker read from `start` on the places where a new library would hide one of them.
    pub fn with_library_lookups(&self, linked: Dependencies, start: SystemTime) -> Dependencies {
        let arguments: Vec<_> = self.link_arguments.iter().filter_map(|argument| argument.to_str()).collect();
        let words: Vec<_> = arguments.iter().flat_map(|argument| argument.split(',')).collect();
        let operands = |flag: &'static str| {
            let joined = words.iter().filter_map(move |word| word.strip_prefix(flag)).filter(|rest| !rest.is_empty());
            joined.chain(words.windows(2).filter(move |pair| pair[0] == flag).map(|pair| pair[1]))
        };
        let listed = environment::folders("LIBRARY_PATH");
        let folders: IndexSet<_> = (self.library_folders.iter().chain(&listed).map(PathBuf::as_path))
            .chain(operands("-L").map(Path::new))
            .chain(linked.files().map(files::folder_of))
            .collect();
        let found = linked.files().filter_map(Path::file_name).map(Path::new);
        let exact = operands("-l").filter_map(|name| name.strip_prefix(':')).map(PathBuf::from);
        let names: IndexSet<_> = found
            .flat_map(|name| match has_extension(name, &["a", "so"]) {
                true => vec![name.with_extension("a"), name.with_extension("so")],
                false => vec![name.to_owned()],
            })
            .chain(exact)
            .collect();
        let tried: Vec<_> = folders.iter().flat_map(|folder| names.iter().map(|name| folder.join(name))).collect();
        linked.with_lookups(tried, start)
    }

    /// Where the shared libraries are that the program is linked with, besides the system's.
    pub fn shared_library_folders(&self) -> Vec<PathBuf> {
        let named = self.link_arguments.iter().map(Path::new).filter(|path| has_extension(path, &["so"]));
        let has_one =
            |folder: &&PathBuf| files::list(folder).is_ok_and(|all| all.iter().any(|it| has_extension(it, &["so"])));
        let searched = self.library_folders.iter().filter(has_one);
        named.map(|library| files::folder_of(library).to_owned()).chain(searched.cloned()).collect()
    }
}
