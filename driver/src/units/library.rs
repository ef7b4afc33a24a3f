//! The standard library: the copy inside `m3`, or the folder that M3_RUNTIME names.

use std::path::{Path, PathBuf};
use std::{env, fs};

use rayon::prelude::*;
use walkdir::WalkDir;

use super::UnitFile;
use super::c_layer::CLayer;
use crate::cache::{Key, KeyBuilder};
use crate::failure::{Failure, IoContext, Result};
use crate::files::has_extension;

/// What messages show in place of the embedded library's folder.
const EMBEDDED: &str = "<m3rt>";

pub struct Library {
    pub units: Vec<UnitFile>,
    pub c: CLayer,
    /// Whether it comes from M3_RUNTIME. Whoever sets that is at work on the library, and wants its warnings.
    pub is_live: bool,
}

impl Library {
    pub fn open() -> Result<Self> {
        let live = env::var_os("M3_RUNTIME").filter(|folder| !folder.is_empty()).map(PathBuf::from);
        let mut library = Self { units: Vec::new(), c: CLayer::default(), is_live: live.is_some() };
        match &live {
            Some(folder) => library.read(folder)?,
            None => m3rt::files().into_iter().for_each(|(path, bytes)| library.embed(path, bytes)),
        }
        library.units.sort_by(|a, b| a.path.as_os_str().cmp(b.path.as_os_str()));
        match live {
            Some(folder) if library.units.is_empty() => {
                Err(Failure::Usage(format!("M3_RUNTIME names `{}`, which holds no library", folder.display())))
            }
            _ => Ok(library),
        }
    }

    fn embed(&mut self, path: PathBuf, bytes: &'static [u8]) {
        if has_extension(&path, &["c", "h"]) {
            self.c.add(path, bytes.into());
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
                self.c.add(path.strip_prefix(folder).unwrap_or(&path).to_owned(), bytes.into());
            } else {
                self.units.extend(UnitFile::new(path));
            }
        }
        Ok(())
    }

    /// Covers everything.
    pub fn key(&self) -> Key {
        if !self.is_live {
            return KeyBuilder::new("embedded library").bytes(env!("M3_LIBRARY_ID")).finish();
        }
        let units: Vec<_> = self.units.par_iter().map(UnitFile::key).collect();
        KeyBuilder::new("library").keys(units).keys([self.c.key()]).finish()
    }
}
