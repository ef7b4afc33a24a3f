//! Results that rest on files which only the tool that made them can name, such as C headers and system libraries.

use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};

use super::{Cache, Key};
use crate::files::folder_of;

/// Some file systems round their times to this.
const COARSEST_CLOCK: Duration = Duration::from_secs(2);

/// Hashing the system's libraries would take a good part of a short build.
const LARGEST_HASHED: u64 = 256 << 10;

/// Files as they were. A relative path starts at the current folder of the build that asks.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Dependencies {
    files: BTreeMap<PathBuf, Version>,
    /// Where the tool may have looked for a file, whether or not it went on to read one, by folder.
    lookups: BTreeMap<PathBuf, Lookups>,
    /// Whether it is unknown what the tool read, so that its result must not be used again.
    is_uncertain: bool,
}

/// The names that were sought in one folder.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Lookups {
    /// While the folder keeps it, no name has appeared or gone. None if that is not sure.
    stamp: Option<Stamp>,
    names: BTreeMap<String, Presence>,
}

impl Lookups {
    fn changed(&self, folder: &Path) -> Option<PathBuf> {
        let is_untouched = self.stamp.is_some() && Stamp::of(folder) == self.stamp;
        let mut names = self.names.iter().take_while(|_| !is_untouched).map(|(name, &old)| (folder.join(name), old));
        names.find(|(path, old)| Presence::at(path) != *old).map(|(path, _)| path)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Presence {
    Nothing,
    Folder,
    File,
}

impl Presence {
    fn at(path: &Path) -> Self {
        fs::metadata(path).map_or(Self::Nothing, |found| if found.is_dir() { Self::Folder } else { Self::File })
    }
}

/// At least one is known. The stamp is not if the file was so new that another change might have left it alone.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Version {
    stamp: Option<Stamp>,
    hash: Option<String>,
}

impl Version {
    /// None if the file has changed since `start`.
    fn of(path: &Path, start: SystemTime) -> Option<Self> {
        let settled = Stamp::settled(path, start);
        if settled.is_some_and(|stamp| stamp.length > LARGEST_HASHED) {
            return Some(Self { stamp: settled, hash: None });
        }
        let hash = hash(path)?;
        (Stamp::of(path)?.changed < start).then_some(Self { stamp: settled, hash: Some(hash) })
    }

    fn is_that_of(&self, path: &Path) -> bool {
        (self.stamp.is_some() && Stamp::of(path) == self.stamp) || (self.hash.is_some() && hash(path) == self.hash)
    }
}

/// While it stays the same, the file need not be read again. No tool can set back the time of a file's last change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Stamp {
    inode: u64,
    length: u64,
    changed: SystemTime,
}

impl Stamp {
    fn of(path: &Path) -> Option<Self> {
        let file = fs::metadata(path).ok()?;
        let changed = SystemTime::UNIX_EPOCH + Duration::new(file.ctime() as u64, file.ctime_nsec() as u32);
        Some(Self { inode: file.ino(), length: file.len(), changed })
    }

    /// None if it is so new that a change after `start` might leave it alone.
    fn settled(path: &Path, start: SystemTime) -> Option<Self> {
        Self::of(path).filter(|stamp| stamp.changed + COARSEST_CLOCK < start)
    }
}

impl Dependencies {
    pub fn uncertain() -> Self {
        Self { is_uncertain: true, ..Self::default() }
    }

    /// Records the files that a tool read after `start`.
    pub fn new(paths: impl IntoIterator<Item = PathBuf>, start: SystemTime) -> Self {
        let files: Option<_> = paths.into_iter().map(|path| Version::of(&path, start).map(|it| (path, it))).collect();
        files.map_or_else(Self::uncertain, |files| Self { files, ..Self::default() })
    }

    /// Records also where the tool looked for files.
    pub fn with_lookups(mut self, paths: impl IntoIterator<Item = PathBuf>, start: SystemTime) -> Self {
        for path in paths.into_iter().filter(|path| !self.files.contains_key(path)) {
            let presence = Presence::at(&path);
            self.is_uncertain |= presence == Presence::File && Stamp::of(&path).is_none_or(|it| it.changed >= start);
            // One missing folder stands for all that is sought in it.
            let is_missing = |path: &&Path| !path.as_os_str().is_empty() && Presence::at(path) == Presence::Nothing;
            let watched = path.ancestors().take_while(is_missing).last().unwrap_or(&path);
            let (folder, Some(name)) = (folder_of(watched), watched.file_name()) else { continue };
            let new = || Lookups { stamp: Stamp::settled(folder, start), names: BTreeMap::new() };
            let lookups = self.lookups.entry(folder.to_owned()).or_insert_with(new);
            // What a link leads to can come and go without a change to its folder.
            lookups.stamp.take_if(|_| watched.is_symlink());
            lookups.names.insert(name.to_string_lossy().into_owned(), presence);
        }
        self
    }

    /// Those that were read.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.files.keys().map(PathBuf::as_path)
    }

    pub fn add(&mut self, other: &Self) {
        self.is_uncertain |= other.is_uncertain;
        for (path, new) in &other.files {
            let differs = |old: Version| if old.hash.is_some() { old.hash != new.hash } else { old != *new };
            self.is_uncertain |= self.files.insert(path.clone(), new.clone()).is_some_and(differs);
        }
        for (folder, new) in &other.lookups {
            let lookups = self.lookups.entry(folder.clone()).or_insert_with(|| new.clone());
            lookups.stamp.take_if(|&mut stamp| Some(stamp) != new.stamp);
            for (name, &presence) in &new.names {
                self.is_uncertain |= lookups.names.insert(name.clone(), presence).is_some_and(|old| old != presence);
            }
        }
    }

    /// The first file whose contents are no longer as recorded, or that has appeared or gone.
    pub fn changed(&self) -> Option<PathBuf> {
        let edited = self.files.iter().find(|(path, old)| !old.is_that_of(path)).map(|(path, _)| path.clone());
        edited.or_else(|| self.lookups.iter().find_map(|(folder, lookups)| lookups.changed(folder)))
    }
}

fn hash(path: &Path) -> Option<String> {
    Some(blake3::hash(&fs::read(path).ok()?).to_string())
}

/// An object file or an executable.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Product {
    #[serde(skip)]
    pub contents: Vec<u8>,
    /// The warnings that came with it.
    pub messages: String,
    pub dependencies: Dependencies,
}

impl Cache {
    /// The product that was last put under `key`. Its dependencies may have changed since.
    pub fn get_product(&self, key: Key) -> Option<Product> {
        let mut entry = self.get(key)?;
        let contents = entry.split_off(entry.iter().position(|&byte| byte == b'\n')? + 1);
        Some(Product { contents, ..serde_json::from_slice(&entry).ok()? })
    }

    pub fn put_product(&self, key: Key, product: &Product) {
        if let (false, Ok(heading)) = (product.dependencies.is_uncertain, serde_json::to_vec(product)) {
            self.put(key, &[&heading, b"\n".as_slice(), &product.contents].concat());
        }
    }
}
