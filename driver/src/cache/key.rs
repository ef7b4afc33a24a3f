//! Building cache keys.

use std::fmt::Debug;

pub type Key = blake3::Hash;

/// Each part is preceded by its length, so no two lists of parts give the same stream.
#[derive(Clone)]
pub struct KeyBuilder(blake3::Hasher);

impl KeyBuilder {
    /// `purpose` keeps the keys of different kinds of entry apart.
    pub fn new(purpose: &str) -> Self {
        Self(blake3::Hasher::new()).bytes(purpose)
    }

    pub fn bytes(mut self, bytes: impl AsRef<[u8]>) -> Self {
        let bytes = bytes.as_ref();
        self.0.update(&(bytes.len() as u64).to_le_bytes()).update(bytes);
        self
    }

    /// Adds a value whose `Debug` form tells all about it.
    pub fn value(self, value: impl Debug) -> Self {
        self.bytes(format!("{value:?}"))
    }

    pub fn keys(self, keys: impl IntoIterator<Item = Key>) -> Self {
        keys.into_iter().fold(self, |builder, key| builder.bytes(key.as_bytes()))
    }

    pub fn finish(self) -> Key {
        self.0.finalize()
    }
}
