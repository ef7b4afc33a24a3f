//! Packages: folders whose m3makefile lists their units.
//!
//! Each m3makefile runs in a quake machine of its own, and yields a [`Package`]. `import` runs the imported package's
//! m3makefile first, once in each command, so a library needs no build before its users'.

mod build_folder;
mod c_calls;
mod calls;
mod declarations;
mod evaluation;
mod generators;
mod layout;
pub mod new;
mod packages;
pub mod ship;
mod system;
mod templates;
mod variables;
pub mod workspace;

use std::ffi::OsString;
use std::path::PathBuf;
use std::rc::Rc;

pub use build_folder::clean;
use indexmap::IndexMap;
pub use layout::{Layout, build_folder_name, is_build_folder};
use m3_frontend::Name;
pub use packages::{Chatter, Packages};

use crate::files;
use crate::native::Native;
use crate::units::{Owner, Project, UnitFile, folder};

/// What an m3makefile says. Paths are absolute.
#[derive(Default)]
pub struct Package {
    pub layout: Layout,
    pub build_folder: PathBuf,
    pub kind: Kind,
    units: IndexMap<PathBuf, Unit>,
    /// Direct or not, each after those that it imports. The library's packages are not among them.
    imports: Vec<Rc<Package>>,
    templates: Vec<PathBuf>,
    native: Native,
    /// Headers, and files that are only shipped.
    other_sources: Vec<PathBuf>,
    /// Files to install, each with its folder below M3_HOME.
    exports: Vec<(PathBuf, PathBuf)>,
    /// The file names of imported units that are to be visible, whatever their own packages say.
    exposed: Vec<String>,
    /// The roots of the packages whose programs its commands run.
    generators: Vec<PathBuf>,
    pub wants_debug_info: bool,
    /// Whether WIDECHAR holds all of Unicode, for it and for all that it imports.
    pub is_unicode: bool,
}

#[derive(Clone, Default, PartialEq, Eq)]
pub enum Kind {
    /// The m3makefile calls neither `library` nor `program`.
    #[default]
    Unstated,
    Library,
    Program {
        name: String,
        is_exported: bool,
    },
}

struct Unit {
    is_hidden: bool,
    /// Those of a derived file, as they were while no other build could change them.
    contents: Option<Vec<u8>>,
}

impl Package {
    pub fn name(&self) -> &str {
        &self.layout.name
    }

    pub fn is_empty(&self) -> bool {
        self.units.is_empty() && self.native.sources.is_empty()
    }

    pub fn program(&self) -> Option<&str> {
        if let Kind::Program { name, .. } = &self.kind { Some(name) } else { None }
    }

    /// Where its program would go. An m3makefile that does not say what it builds may still have a main module.
    fn executable(&self) -> Option<PathBuf> {
        (self.kind != Kind::Library).then(|| self.build_folder.join(self.program().unwrap_or(DEFAULT_PROGRAM)))
    }

    /// All its own units are in the program. An imported library's are there if something needs them.
    pub fn project(&self) -> Project {
        let libraries = || self.imports.iter().rev().filter(|import| import.program().is_none());
        let (mut files, mut imported) = (self.files(false, &[]).collect::<Vec<_>>(), Vec::new());
        let exposed: Vec<_> = libraries().flat_map(|library| &library.exposed).chain(&self.exposed).collect();
        let mut native = self.native.clone();
        for library in libraries() {
            imported.extend(library.files(true, &exposed));
            native.extend(&library.native);
        }
        if self.program().is_some() && !files.iter().any(folder::exports_main) {
            files.extend(imported.extract_if(.., |file| folder::exports_main(file)));
        }
        let main = files.iter().rev().filter(|_| self.kind != Kind::Library).find(|file| folder::exports_main(file));
        let (main, root_count) = (main.map(|file| file.heading().name), files.len());
        let lacks_main = (main.is_none() && self.program().is_some()).then(|| files::shown(&self.layout.root));
        files.extend(imported);
        let output = self.executable().map(|path| files::shown(&path)).unwrap_or_default();
        Project { files, root_count, main, lacks_main, native, output }
    }

    fn files(&self, is_imported: bool, exposed: &[&String]) -> impl Iterator<Item = UnitFile> {
        let package = Name::from(self.name());
        self.units.iter().filter_map(move |(path, unit)| {
            let is_hidden = unit.is_hidden && !exposed.iter().any(|name| path.ends_with(name));
            let file = UnitFile::new(files::shown(path))?.owned_by(Owner { package, is_imported, is_hidden });
            Some(unit.contents.iter().fold(file, |file, contents| file.with_contents(contents.clone())))
        })
    }

    fn link_with(&mut self, arguments: impl IntoIterator<Item = impl Into<OsString>>) {
        self.native.link_arguments.extend(arguments.into_iter().map(Into::into));
    }
}

/// CM3's name for a program that is given none.
pub const DEFAULT_PROGRAM: &str = "prog";
