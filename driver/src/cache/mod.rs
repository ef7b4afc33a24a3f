//! Results kept by the hash of all that went into them.
//!
//! An entry appears at one stroke and ends with a checksum, so a killed build, a second build or a damaged disk can at
//! worst cause a miss. The cache only saves time: when it cannot be read or written, builds go on without it.

mod dependencies;
mod key;
mod trim;

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use std::{env, fs};

pub use dependencies::{Dependencies, Product};
pub use key::{Key, KeyBuilder};

use crate::failure::{Failure, IoContext, Result};
use crate::files::{self, Mode};

/// The subfolder for this layout. Nothing outside it is ever removed, wherever M3_CACHE points.
const LAYOUT: &str = "m3-v1";
const DEFAULT_LIMIT_MEGABYTES: u64 = 2048;

pub struct Cache {
    folder: PathBuf,
    /// In bytes.
    limit: u64,
}

impl Cache {
    pub fn open() -> Result<Self> {
        let setting = |name| env::var_os(name).filter(|value| !value.is_empty());
        let megabytes = match setting("M3_CACHE_LIMIT") {
            None => DEFAULT_LIMIT_MEGABYTES,
            Some(text) => (text.to_str().and_then(|text| text.parse().ok()))
                .ok_or_else(|| Failure::Usage("M3_CACHE_LIMIT must be a number of megabytes".into()))?,
        };
        let default = || dirs::cache_dir().map_or_else(|| ".m3-cache".into(), |folder| folder.join("m3"));
        let folder = files::absolute(&setting("M3_CACHE").map_or_else(default, PathBuf::from))?.join(LAYOUT);
        Ok(Self { folder, limit: megabytes.saturating_mul(1 << 20) })
    }

    pub fn get(&self, key: Key) -> Option<Vec<u8>> {
        // Reading a pipe or a device might never end.
        let path = Some(self.path(key)).filter(|path| path.is_file())?;
        let mut contents = fs::read(&path).ok()?;
        let checksum = contents.split_off(contents.len().checked_sub(blake3::OUT_LEN)?);
        mark_used(&path);
        (blake3::keyed_hash(key.as_bytes(), &contents) == *checksum).then_some(contents)
    }

    pub fn put(&self, key: Key, contents: &[u8]) {
        let entry = [contents, blake3::keyed_hash(key.as_bytes(), contents).as_bytes()].concat();
        let path = self.path(key);
        self.make_room(entry.len());
        self.remove_obstacles(&path);
        let _ = files::replace(&path, &entry, Mode::Data);
    }

    pub fn get_list(&self, key: Key) -> Option<Vec<Vec<u8>>> {
        let entry = self.get(key)?;
        let mut rest = entry.as_slice();
        let item = || {
            let length = u64::from_le_bytes(rest.split_off(..size_of::<u64>())?.try_into().ok()?);
            rest.split_off(..length as usize).map(Vec::from)
        };
        Some(std::iter::from_fn(item).collect())
    }

    pub fn put_list(&self, key: Key, items: &[Vec<u8>]) {
        let with_length = |item: &Vec<u8>| [&(item.len() as u64).to_le_bytes(), item.as_slice()].concat();
        self.put(key, &items.iter().map(with_length).collect::<Vec<_>>().concat());
    }

    /// Gives a program a file to run from, which outlives `m3`.
    pub fn shelve_program(&self, name: &str, executable: &[u8]) -> Result<PathBuf> {
        let path = self.folder.join("programs").join(&blake3::hash(executable).to_hex()[..32]).join(name);
        self.remove_obstacles(&path);
        if !path.exists() {
            self.make_room(executable.len());
        }
        files::update(&path, executable, Mode::Executable).doing("write in the cache (M3_CACHE)", &self.folder)?;
        mark_used(&path);
        Ok(path)
    }

    /// Removes everything, and gives the folder.
    pub fn clear(&self) -> Result<&Path> {
        self.remove_obstacles(&self.tally());
        if self.folder.exists() {
            fs::remove_dir_all(&self.folder).doing("remove", &self.folder)?;
        }
        Ok(&self.folder)
    }

    /// Removes what stands where the file at `path` or one of its folders belongs, and is of another kind.
    fn remove_obstacles(&self, path: &Path) {
        let folders = path.ancestors().skip(1).take_while(|folder| folder.starts_with(&self.folder));
        // If one stays, the write that follows fails.
        for folder in folders.filter(|folder| !folder.is_dir()) {
            let _ = fs::remove_file(folder);
        }
        if fs::symlink_metadata(path).is_ok_and(|found| !found.is_file()) {
            let _ = fs::remove_file(path).or_else(|_| fs::remove_dir_all(path));
        }
    }

    fn path(&self, key: Key) -> PathBuf {
        let name = key.to_hex();
        self.folder.join(&name[..1]).join(&name[1..])
    }
}

/// The entries that were used longest ago are the first to go.
fn mark_used(path: &Path) {
    let Ok(file) = fs::File::open(path) else { return };
    let age = file.metadata().and_then(|metadata| metadata.modified()).ok().and_then(|time| time.elapsed().ok());
    if age > Some(Duration::from_secs(60)) {
        let _ = file.set_modified(SystemTime::now());
    }
}
