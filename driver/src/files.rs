//! File operations that are safe against a second build and against being killed.

use std::fs::{self, Permissions};
use std::io::{self, Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use m3_frontend::source::MAX_FILE_SIZE;
pub use m3_quake::normalize;
use tempfile::TempDir;

use crate::failure::{IoContext, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Data = 0o666,
    Executable = 0o777,
}

impl Mode {
    pub fn of(path: &Path) -> Self {
        let is_executable = fs::metadata(path).is_ok_and(|file| file.permissions().mode() & 0o100 != 0);
        if is_executable { Self::Executable } else { Self::Data }
    }
}

/// Reads just enough of an oversized file for the front end to see that it is.
pub fn read_source(path: &Path) -> io::Result<Vec<u8>> {
    read_at_most(path, MAX_FILE_SIZE as u64 + 1)
}

/// Refuses what would fill the memory, such as /dev/zero.
pub fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    const LIMIT: u64 = 256 << 20;
    let bytes = read_at_most(path, LIMIT)?;
    if bytes.len() as u64 == LIMIT { Err(io::ErrorKind::FileTooLarge.into()) } else { Ok(bytes) }
}

fn read_at_most(path: &Path, limit: u64) -> io::Result<Vec<u8>> {
    let file = fs::File::open(path)?;
    let mut bytes = Vec::with_capacity(file.metadata()?.len().min(limit) as usize + 1);
    file.take(limit).read_to_end(&mut bytes)?;
    Ok(bytes)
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
    let has_shape = |existing: fs::Metadata| existing.is_file() && existing.len() == contents.len() as u64;
    let is_right = fs::metadata(path).is_ok_and(has_shape)
        && Mode::of(path) == mode
        && fs::read(path).is_ok_and(|old| old == contents);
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

pub fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().display().to_string()
}

/// The way from `folder` to `path`. Both are absolute and normalized.
pub fn relative(path: &Path, folder: &Path) -> PathBuf {
    let shared = path.iter().zip(folder).take_while(|(a, b)| a == b).count();
    let way: PathBuf = folder.iter().skip(shared).map(|_| "..".as_ref()).chain(path.iter().skip(shared)).collect();
    if way.as_os_str().is_empty() { ".".into() } else { way }
}

/// An absolute path as the user would write it: from the current folder, if that is near.
pub fn shown(path: &Path) -> PathBuf {
    static CURRENT: LazyLock<Option<PathBuf>> = LazyLock::new(|| std::env::current_dir().ok());
    let way = CURRENT.as_deref().map(|current| relative(path, current));
    way.filter(|way| !way.starts_with("../../..") && way.as_os_str().len() < path.as_os_str().len())
        .unwrap_or_else(|| path.to_owned())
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
