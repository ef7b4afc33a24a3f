//! File operations that are safe against a second build and against being killed.

use std::fs::{self, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::failure::{IoContext, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Data = 0o666,
    Executable = 0o777,
}

/// Gives `path` these contents at one stroke, or leaves it as it was.
pub fn replace(path: &Path, contents: &[u8], mode: Mode) -> io::Result<()> {
    // Renaming would destroy a device such as /dev/null.
    if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
        return fs::write(path, contents);
    }
    let folder = folder_of(path);
    fs::create_dir_all(folder)?;
    let created = tempfile::Builder::new().permissions(Permissions::from_mode(mode as u32)).tempfile_in(folder);
    // tempfile's errors name the temporary file, which means nothing to the user.
    let mut file = created.map_err(|error| error.kind())?;
    file.as_file_mut().write_all(contents)?;
    file.persist(path)?;
    Ok(())
}

/// Like [`replace`], but a file that is right already keeps its time of modification.
pub fn update(path: &Path, contents: &[u8], mode: Mode) -> io::Result<()> {
    let has_shape = |existing: fs::Metadata| {
        let is_executable = existing.permissions().mode() & 0o100 != 0;
        existing.is_file() && existing.len() == contents.len() as u64 && is_executable == (mode == Mode::Executable)
    };
    let is_right = fs::metadata(path).is_ok_and(has_shape) && fs::read(path).is_ok_and(|old| old == contents);
    if is_right { Ok(()) } else { replace(path, contents, mode) }
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The paths of a folder's entries in order of name, without a leading `./`.
pub fn list(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder)?.map(|entry| Ok(without_dot(&entry?.path()).to_owned()));
    let mut paths = entries.collect::<io::Result<Vec<_>>>()?;
    paths.sort_by(|a, b| a.as_os_str().cmp(b.as_os_str()));
    Ok(paths)
}

pub fn without_dot(path: &Path) -> &Path {
    path.strip_prefix(".").unwrap_or(path)
}

pub fn absolute(path: &Path) -> Result<PathBuf> {
    std::path::absolute(path).doing("find", path)
}

pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|extension| extensions.iter().any(|wanted| extension == *wanted))
}

pub fn scratch() -> Result<TempDir> {
    tempfile::Builder::new().prefix("m3-").tempdir().doing("write in", &std::env::temp_dir())
}

/// Writes to standard output. A reader that has seen enough is no error.
pub fn print(bytes: &[u8]) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => written.doing("write to", Path::new("standard output")),
    }
}
