//! From a path on the command line to the parsed units of a program.
//!
//! A folder and a package each yield a [`Project`], which lists files. The search then parses those that the program
//! needs, and nothing after that knows where they came from.

mod c_layer;
mod file;
pub mod folder;
mod library;
mod revelations;
mod search;

use std::path::PathBuf;

pub use file::{FileKind, Owner, UnitFile};
pub use library::Library;
use m3_frontend::Name;
pub use search::{Found, find, uses};

use crate::native::Native;

#[derive(Debug, Default)]
pub struct Project {
    /// The user's files. Of two with one name, the earlier counts, unless both are packages'.
    pub files: Vec<UnitFile>,
    /// How many of the first `files` are in the program even if nothing uses them.
    pub root_count: usize,
    /// The module whose body runs last. A library has none.
    pub main: Option<Name>,
    /// Set to the project's path if it needs a main module and has none. The errors in its units are reported first.
    pub lacks_main: Option<PathBuf>,
    pub native: Native,
    /// Where the executable goes unless the user says otherwise.
    pub output: PathBuf,
}

impl Project {
    pub fn is_library(&self) -> bool {
        self.main.is_none() && self.lacks_main.is_none()
    }
}
