//! What a script can do to files and processes.

use std::path::{Component, Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

use crate::Result;

/// A machine's only way to files and processes. Paths are absolute and [normalized](normalize).
pub trait System {
    /// Follows symbolic links.
    fn status(&self, path: &Path) -> Option<Status>;

    /// Whether anything has this name, be it a link that leads nowhere.
    fn has_entry(&self, path: &Path) -> bool;

    fn permits(&self, path: &Path, access: Access) -> bool;

    /// Fails unless `folder` can be the working folder.
    fn check_folder(&self, folder: &Path) -> Result<()>;

    /// The paths of a folder's entries, in order of name.
    fn list(&self, folder: &Path) -> Result<Vec<PathBuf>>;

    fn read(&self, path: &Path) -> Result<Vec<u8>>;

    /// May stop once it has more bytes than a source file can.
    fn read_script(&self, path: &Path) -> Result<Vec<u8>>;

    fn change(&self, path: &Path, change: Change) -> Result<()>;

    /// Waits for a command, and gives its status as a shell would.
    fn run(&self, command: Command, streams: Streams) -> Result<i64>;

    fn print_error(&self, text: &str);

    /// How messages spell a path.
    fn shown(&self, path: &Path) -> String;
}

#[derive(Clone, Copy)]
pub struct Status {
    pub kind: EntryKind,
    pub modified: Option<SystemTime>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EntryKind {
    File,
    Folder,
    Other,
}

#[derive(Clone, Copy)]
pub enum Access {
    Read,
    Write,
    Execute,
}

#[derive(Clone, Copy)]
pub enum Change<'a> {
    /// Replaces a file at one stroke, so that a killed build leaves no half of it. It is executable if `like` is.
    Write {
        contents: &'a [u8],
        like: &'a Path,
    },
    Touch,
    /// With the folders above it.
    CreateFolder,
    RemoveFile,
    RemoveEmptyFolder,
    RemoveTree,
}

pub enum Streams<'a> {
    Inherited,
    Input(&'a str),
    /// Gathers standard output and standard error.
    Output(&'a mut Vec<u8>),
}

/// Resolves `.` and `..` by name alone, so the folders on the way need not exist.
pub fn normalize(path: &Path) -> PathBuf {
    let mut result = PathBuf::new();
    for component in path.components() {
        match (component, result.components().next_back()) {
            (Component::CurDir, _) | (Component::ParentDir, Some(Component::RootDir)) => {}
            (Component::ParentDir, Some(Component::Normal(_))) => drop(result.pop()),
            _ => result.push(component),
        }
    }
    result
}
