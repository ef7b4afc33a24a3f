//! Interned identifiers.

use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash, Hasher};
use std::ops::Deref;
use std::sync::LazyLock;
use std::{fmt, ptr};

use dashmap::DashMap;
use rustc_hash::FxBuildHasher;

/// Equal spellings share one address. Order and hash come from the spelling, so they are the same on every run.
#[derive(Clone, Copy)]
pub struct Name(&'static Spelling);

struct Spelling {
    text: &'static str,
    hash: u64,
}

static NAMES: LazyLock<DashMap<&str, Name, FxBuildHasher>> = LazyLock::new(DashMap::default);

impl Name {
    pub fn as_str(&self) -> &'static str {
        self.0.text
    }
}

impl From<&str> for Name {
    fn from(text: &str) -> Self {
        NAMES.get(text).map(|known| *known).unwrap_or_else(|| {
            let text: &str = Box::leak(text.into());
            let spelling = Spelling { text, hash: FxBuildHasher.hash_one(text) };
            *NAMES.entry(text).or_insert_with(|| Self(Box::leak(Box::new(spelling))))
        })
    }
}

impl From<String> for Name {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl Default for Name {
    fn default() -> Self {
        "".into()
    }
}

impl Deref for Name {
    type Target = str;

    fn deref(&self) -> &str {
        self.0.text
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.0, other.0)
    }
}

impl Eq for Name {}

impl PartialEq<str> for Name {
    fn eq(&self, other: &str) -> bool {
        self.0.text == other
    }
}

impl PartialEq<&str> for Name {
    fn eq(&self, other: &&str) -> bool {
        self.0.text == *other
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.text.cmp(other.0.text)
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Name {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.0.text.fmt(formatter)
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.0.text.fmt(formatter)
    }
}

#[test]
fn threads_agree_on_a_name() {
    let intern = || (0..1000).map(|number| Name::from(format!("name{number}"))).collect::<Vec<_>>();
    let [first, second] = [intern; 2].map(std::thread::spawn).map(|thread| thread.join().unwrap());
    assert_eq!(first, second);
    assert!(first[1] != first[2] && first[10] < first[2] && first[2] == "name2");
}
