//! Arrays and tables. Each keeps count of its size, so that a limit on it is cheap to enforce.

use std::rc::Rc;

use indexmap::IndexMap;
use m3_frontend::deep;

use crate::Value;

/// What a collection takes for each text in it, beyond the characters.
const SLOT_BYTES: usize = size_of::<Value>();

/// Its elements are neither arrays nor tables.
#[derive(Default)]
pub struct Array {
    elements: Vec<Value>,
    size: usize,
}

impl Array {
    pub fn elements(&self) -> &[Value] {
        &self.elements
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn extend(&mut self, new: Vec<Value>) {
        self.size += size_of_elements(&new);
        self.elements.extend(new);
    }

    /// Puts any number of elements in the place of one.
    pub fn replace(&mut self, index: usize, new: Vec<Value>) {
        self.size = self.size + size_of_elements(&new) - size_of_elements(&self.elements[index..=index]);
        self.elements.splice(index..=index, new);
    }
}

fn size_of_elements(elements: &[Value]) -> usize {
    elements.iter().map(|element| SLOT_BYTES + element.size()).sum()
}

#[derive(Default)]
pub struct Table {
    entries: IndexMap<Rc<str>, Value>,
    size: usize,
}

impl Table {
    pub fn keys(&self) -> impl ExactSizeIterator<Item = &Rc<str>> {
        self.entries.keys()
    }

    pub fn get(&self, key: &str) -> Option<&Value> {
        self.entries.get(key)
    }

    /// Only the keys count, since they are what a table becomes as a text or an array.
    pub fn size(&self) -> usize {
        self.size
    }

    pub fn insert(&mut self, key: Rc<str>, value: Value) {
        let size = SLOT_BYTES + key.len();
        if self.entries.insert(key, value).is_none() {
            self.size += size;
        }
    }
}

/// A loop can nest tables to any depth.
impl Drop for Table {
    fn drop(&mut self) {
        deep(|| self.entries.clear());
    }
}
