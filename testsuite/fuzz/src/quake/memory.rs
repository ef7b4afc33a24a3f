//! A file system in memory.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

use m3_quake::{Access, Change, EntryKind, Fault, Result, Status, Stop, Streams, System};

/// Linux has such a limit too.
const MAX_PATH_BYTES: usize = 256;

pub struct MemorySystem {
    /// A folder has no contents.
    entries: RefCell<BTreeMap<PathBuf, Option<Vec<u8>>>>,
}

impl MemorySystem {
    pub fn with_file(path: &Path, contents: &[u8]) -> Self {
        let system = Self { entries: RefCell::default() };
        system.create(path, Some(contents.to_vec()));
        system
    }

    fn create(&self, path: &Path, contents: Option<Vec<u8>>) {
        let mut entries = self.entries.borrow_mut();
        entries.extend(path.ancestors().skip(1).map(|folder| (folder.to_owned(), None)));
        entries.insert(path.to_owned(), contents);
    }
}

fn failure(path: &Path) -> Stop {
    Fault::File(format!("cannot use `{}`", path.display())).into()
}

impl System for MemorySystem {
    fn status(&self, path: &Path) -> Option<Status> {
        let kind = if self.entries.borrow().get(path)?.is_some() { EntryKind::File } else { EntryKind::Folder };
        Some(Status { kind, modified: Some(std::time::UNIX_EPOCH) })
    }

    fn has_entry(&self, path: &Path) -> bool {
        self.entries.borrow().contains_key(path)
    }

    fn permits(&self, path: &Path, _: Access) -> bool {
        self.has_entry(path)
    }

    fn check_folder(&self, folder: &Path) -> Result<()> {
        if self.entries.borrow().get(folder) == Some(&None) { Ok(()) } else { Err(failure(folder)) }
    }

    fn list(&self, folder: &Path) -> Result<Vec<PathBuf>> {
        self.check_folder(folder)?;
        Ok(self.entries.borrow().keys().filter(|path| path.parent() == Some(folder)).cloned().collect())
    }

    fn read(&self, path: &Path) -> Result<Vec<u8>> {
        self.entries.borrow().get(path).cloned().flatten().ok_or_else(|| failure(path))
    }

    fn read_script(&self, path: &Path) -> Result<Vec<u8>> {
        self.read(path)
    }

    fn change(&self, path: &Path, change: Change) -> Result<()> {
        match change {
            _ if path.as_os_str().len() > MAX_PATH_BYTES => return Err(failure(path)),
            Change::Write { contents, .. } if contents.len() > super::MAX_VALUE_BYTES * 2 => return Err(failure(path)),
            Change::Write { contents, .. } => self.create(path, Some(contents.to_vec())),
            Change::CreateFolder => self.create(path, None),
            Change::Touch => {}
            Change::RemoveFile | Change::RemoveEmptyFolder | Change::RemoveTree => {
                self.entries.borrow_mut().retain(|entry, _| !entry.starts_with(path));
            }
        }
        Ok(())
    }

    fn run(&self, _: Command, _: Streams) -> Result<i64> {
        unreachable!("the host prepares no command")
    }

    fn print_error(&self, _: &str) {}

    fn shown(&self, path: &Path) -> String {
        path.display().to_string()
    }
}
