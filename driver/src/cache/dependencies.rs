//! Results that rest on files which only the tool that made them can name, such as C headers and system libraries.

use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};

use super::{Cache, Key};

/// Files with the hashes of their contents.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Dependencies {
    files: BTreeMap<PathBuf, String>,
    /// Whether it is unknown what the tool read, so that its result must not be used again.
    is_uncertain: bool,
}

impl Dependencies {
    pub fn uncertain() -> Self {
        Self { is_uncertain: true, ..Self::default() }
    }

    /// Records the files that a tool read after `start`.
    pub fn new(paths: impl IntoIterator<Item = PathBuf>, start: SystemTime) -> Self {
        let is_older = |metadata: fs::Metadata| {
            SystemTime::UNIX_EPOCH + Duration::new(metadata.ctime() as u64, metadata.ctime_nsec() as u32) < start
        };
        let record = |path: PathBuf| {
            let hash = hash(&path).filter(|_| fs::metadata(&path).is_ok_and(is_older))?;
            Some((path, hash))
        };
        let files: Option<_> = paths.into_iter().map(record).collect();
        files.map_or_else(Self::uncertain, |files| Self { files, is_uncertain: false })
    }

    pub fn add(&mut self, other: &Self) {
        self.is_uncertain |= other.is_uncertain;
        for (path, hash) in &other.files {
            self.is_uncertain |= self.files.insert(path.clone(), hash.clone()).is_some_and(|old| old != *hash);
        }
    }

    /// The first file whose contents are no longer as recorded.
    pub fn changed(&self) -> Option<&Path> {
        self.files.iter().find(|&(path, old)| hash(path).as_ref() != Some(old)).map(|(path, _)| path.as_path())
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
