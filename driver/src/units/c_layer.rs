//! The standard library's C.
//!
//! `I.c` goes into every program that has the library's interface `I`, unless another file includes it.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use m3_frontend::Name;
use rustc_hash::FxHashSet;

use crate::cache::{Key, KeyBuilder};
use crate::files::{self, has_extension};

/// Paths are below the library's folder. `#include "name"` leads from the folder of the file that holds it.
#[derive(Default)]
pub struct CLayer {
    files: BTreeMap<PathBuf, CFile>,
}

struct CFile {
    contents: Cow<'static, [u8]>,
    /// The interface, if the file is a source.
    interface: Option<Name>,
    includes: Vec<PathBuf>,
}

impl CLayer {
    pub(super) fn add(&mut self, path: PathBuf, contents: Cow<'static, [u8]>) {
        let text = String::from_utf8_lossy(&contents);
        let names = text.lines().filter_map(|line| line.strip_prefix("#include \"")?.split('"').next());
        let includes = names.map(|name| files::normalize(&files::folder_of(&path).join(name))).collect();
        let stem = path.file_stem().filter(|_| has_extension(&path, &["c"]));
        let interface = stem.map(|stem| Name::from(&*stem.to_string_lossy()));
        self.files.insert(path, CFile { contents, interface, includes });
    }

    /// What to compile for a program with these interfaces.
    pub fn sources(&self, interfaces: &FxHashSet<Name>) -> Vec<&Path> {
        let needed = self.files.iter().filter(|(_, file)| file.interface.is_some_and(|it| interfaces.contains(&it)));
        let is_included = |path: &Path| needed.clone().any(|(_, file)| file.includes.iter().any(|other| other == path));
        needed.clone().map(|(path, _)| path.as_path()).filter(|path| !is_included(path)).collect()
    }

    /// `source`, and all of the library's files that it includes.
    pub fn inputs(&self, source: &Path) -> BTreeMap<&Path, &[u8]> {
        let (mut inputs, mut unread) = (BTreeMap::new(), vec![source]);
        while let Some(path) = unread.pop() {
            if let Some((path, file)) = self.files.get_key_value(path)
                && inputs.insert(path.as_path(), &*file.contents).is_none()
            {
                unread.extend(file.includes.iter().map(PathBuf::as_path));
            }
        }
        inputs
    }

    pub fn header(&self, name: &str) -> Option<&[u8]> {
        self.files.iter().find(|(path, _)| path.ends_with(name)).map(|(_, file)| &*file.contents)
    }

    /// Covers the [inputs](Self::inputs) of a source.
    pub fn source_key(&self, source: &Path) -> Key {
        key_of(self.inputs(source))
    }

    pub(super) fn key(&self) -> Key {
        key_of(self.files.iter().map(|(path, file)| (path.as_path(), &*file.contents)))
    }
}

fn key_of<'a>(files: impl IntoIterator<Item = (&'a Path, &'a [u8])>) -> Key {
    files.into_iter().fold(KeyBuilder::new("library C"), |key, (path, bytes)| key.value(path).bytes(bytes)).finish()
}
