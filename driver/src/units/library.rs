//! The standard library: the copy inside `m3`, or the folder that M3_RUNTIME names.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::{env, fs};

use m3_frontend::Name;
use rayon::prelude::*;
use walkdir::WalkDir;

use super::UnitFile;
use crate::cache::{Key, KeyBuilder};
use crate::failure::{Failure, IoContext, Result};
use crate::files::has_extension;

/// What messages show in place of the embedded library's folder.
const EMBEDDED: &str = "<m3rt>";

pub struct Library {
    pub units: Vec<UnitFile>,
    /// C sources and headers, with paths below the library's folder.
    pub c_files: Vec<(PathBuf, Cow<'static, [u8]>)>,
    /// Whether it comes from M3_RUNTIME. Whoever sets that is at work on the library, and wants its warnings.
    pub is_live: bool,
}

impl Library {
    pub fn open() -> Result<Self> {
        let live = env::var_os("M3_RUNTIME").filter(|folder| !folder.is_empty()).map(PathBuf::from);
        let mut library = Self { units: Vec::new(), c_files: Vec::new(), is_live: live.is_some() };
        match &live {
            Some(folder) => library.read(folder)?,
            None => m3rt::files().into_iter().for_each(|(path, bytes)| library.embed(path, bytes)),
        }
        library.units.sort_by(|a, b| a.path.as_os_str().cmp(b.path.as_os_str()));
        library.c_files.sort();
        match live {
            Some(folder) if library.units.is_empty() => {
                Err(Failure::Usage(format!("M3_RUNTIME names `{}`, which holds no library", folder.display())))
            }
            _ => Ok(library),
        }
    }

    fn embed(&mut self, path: PathBuf, bytes: &'static [u8]) {
        if has_extension(&path, &["c", "h"]) {
            self.c_files.push((path, bytes.into()));
        } else {
            self.units.extend(UnitFile::new(Path::new(EMBEDDED).join(path)).map(|unit| unit.with_contents(bytes)));
        }
    }

    fn read(&mut self, folder: &Path) -> Result<()> {
        let tops = m3rt::FOLDERS.iter().map(|(name, _)| folder.join(name)).filter(|top| top.is_dir());
        for entry in tops.flat_map(WalkDir::new) {
            let path = entry.doing("read", folder)?.into_path();
            if has_extension(&path, &["c", "h"]) {
                let bytes = fs::read(&path).doing("read", &path)?;
                self.c_files.push((path.strip_prefix(folder).unwrap_or(&path).to_owned(), bytes.into()));
            } else {
                self.units.extend(UnitFile::new(path));
            }
        }
        Ok(())
    }

    /// The C source that goes with one of the library's interfaces.
    pub fn c_source(&self, interface: Name) -> Option<&Path> {
        let name = format!("{interface}.c");
        self.c_files.iter().map(|(path, _)| path.as_path()).find(|path| path.ends_with(&name))
    }

    /// Covers a C source and every header.
    pub fn c_key(&self, source: &Path) -> Key {
        self.key_of_c_files(|path| path == source || has_extension(path, &["h"]))
    }

    /// Covers everything.
    pub fn key(&self) -> Key {
        let units: Vec<_> = self.units.par_iter().map(UnitFile::key).collect();
        KeyBuilder::new("library").value(self.is_live).keys(units).keys([self.key_of_c_files(|_| true)]).finish()
    }

    fn key_of_c_files(&self, is_wanted: impl Fn(&Path) -> bool) -> Key {
        let files = self.c_files.iter().filter(|(path, _)| is_wanted(path));
        files.fold(KeyBuilder::new("library C"), |key, (path, bytes)| key.value(path).bytes(bytes)).finish()
    }
}
