//! A package's folder of derived files, with a ledger of what builds have put there.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::{env, mem};

use m3_backend::Target;
use serde::{Deserialize, Serialize};
use walkdir::WalkDir;

use super::{Layout, build_folder_name};
use crate::failure::{IoContext, Result};
use crate::files::{self, Mode};
use crate::report::Reporter;

const LEDGER: &str = ".m3-ledger.json";

/// Set for an m3makefile's commands. If one of them is `m3`, it must not wait for the locks that its parent holds.
pub const NESTED_BUILD: &str = "M3_NESTED_BUILD";

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Ledger {
    /// Paths below the folder.
    made: BTreeSet<PathBuf>,
    /// The packages whose programs commands have run, each with the hash of its program.
    generators: BTreeMap<PathBuf, String>,
    /// Set from the first command until the m3makefile has ended well.
    is_unfinished: bool,
}

/// While one exists, other builds of the package wait.
pub struct BuildFolder {
    pub path: PathBuf,
    ledger: Ledger,
    saved: Ledger,
    /// What the folder held before this build.
    before: BTreeSet<PathBuf>,
    /// Whether generated files may be wrong in spite of their dates.
    is_suspect: bool,
    _lock: Option<File>,
}

impl BuildFolder {
    /// A package that cannot be written to can still be used, as long as it generates nothing.
    pub fn open(path: PathBuf) -> Self {
        let _ = fs::create_dir(&path);
        let lock = File::open(&path).ok().filter(|folder| env::var_os(NESTED_BUILD).is_none() && folder.lock().is_ok());
        let saved: Ledger =
            fs::read(path.join(LEDGER)).ok().and_then(|json| serde_json::from_slice(&json).ok()).unwrap_or_default();
        let before = contents(&path);
        Self { is_suspect: saved.is_unfinished, ledger: saved.clone(), saved, before, path, _lock: lock }
    }

    /// Whether `path` is in the folder even when symbolic links are followed.
    pub fn holds(&self, path: &Path) -> bool {
        let existing = path.ancestors().find(|ancestor| ancestor.symlink_metadata().is_ok());
        path.starts_with(&self.path)
            && existing.and_then(|path| path.canonicalize().ok()).is_some_and(|path| path.starts_with(&self.path))
    }

    pub fn distrusts(&self, path: &Path) -> bool {
        self.is_suspect && path.starts_with(&self.path)
    }

    pub fn generators(&self) -> BTreeMap<PathBuf, String> {
        self.ledger.generators.clone()
    }

    pub fn note_generator(&mut self, root: PathBuf, hash: String) {
        self.ledger.generators.insert(root, hash);
    }

    /// Has everything generated again, since a generator has changed.
    pub fn distrust_generators(&mut self) -> Result<()> {
        self.ledger.generators.clear();
        self.is_suspect = true;
        self.begin_commands()
    }

    /// A command that is killed or fails may leave half a file with a fresh date, so the next build must know of it.
    pub fn begin_commands(&mut self) -> Result<()> {
        self.ledger.is_unfinished = true;
        self.save()
    }

    /// Records a build that went well, and the file that it is yet to add.
    pub fn finish(&mut self, executable: Option<PathBuf>) -> Result<()> {
        self.ledger.is_unfinished = false;
        self.ledger.made.extend(executable.map(|path| files::name_of(&path).into()));
        self.record()
    }

    /// Records the files that have appeared.
    pub fn record(&mut self) -> Result<()> {
        self.ledger.made.extend(contents(&self.path).difference(&self.before).cloned());
        self.save()
    }

    fn save(&mut self) -> Result<()> {
        if self.ledger == mem::replace(&mut self.saved, self.ledger.clone()) {
            return Ok(());
        }
        let json = serde_json::to_vec_pretty(&self.ledger).doing("write in", &self.path)?;
        files::replace(&self.path.join(LEDGER), &json, Mode::Data).doing("write in", &files::shown(&self.path))
    }
}

impl super::Package {
    /// Runs `write`, and records what it adds to the build folder.
    pub fn recording(&self, write: impl FnOnce() -> Result<()>) -> Result<()> {
        let mut folder = BuildFolder::open(self.build_folder.clone());
        write().and_then(|()| folder.record())
    }
}

/// Symbolic links are listed, and not followed.
fn contents(folder: &Path) -> BTreeSet<PathBuf> {
    let entries = WalkDir::new(folder).min_depth(1).follow_root_links(false).into_iter().flatten();
    let paths = entries.filter_map(|entry| Some(entry.path().strip_prefix(folder).ok()?.to_owned()));
    paths.filter(|path| path != Path::new(LEDGER) && path.to_str().is_some()).collect()
}

/// Removes what builds have made in the package's build folders, and nothing else. No m3makefile is run.
pub fn clean(layout: &Layout, reporter: &Reporter) -> Result<()> {
    let folders = Target::ALL.iter().map(|target| layout.root.join(build_folder_name(target)));
    for path in folders.filter(|path| path.is_dir() && !path.is_symlink()) {
        let folder = BuildFolder::open(path.clone());
        // In reverse order, a folder comes after its contents.
        for made in contents(&path)
            .intersection(&folder.ledger.made)
            .map(|made| path.join(made))
            .collect::<Vec<_>>()
            .iter()
            .rev()
        {
            if made.is_symlink() || !made.is_dir() {
                fs::remove_file(made).doing("remove", &files::shown(made))?;
            } else {
                let _ = fs::remove_dir(made);
            }
        }
        let _ = fs::remove_file(path.join(LEDGER));
        let rest = if fs::remove_dir(&path).is_ok() { "" } else { ", but for files that no build recorded" };
        reporter.status("Removed", format!("{}{rest}", files::shown(&path).display()));
    }
    Ok(())
}
