//! Static data: constants, global variables, and the descriptors that `RT0` declares.

mod constant;
mod descriptor;
mod global;
mod program;
mod references;
mod shape;
mod temporary;
mod text;
mod union;

use m3_frontend::hir::Text;
use m3_frontend::types::TypeClass;
use rustc_hash::FxHashMap;

pub use self::constant::{Identity, constant_bytes, constant_lengths};
pub use self::temporary::TEMPORARY_ELEMENTS_OFFSET;
use crate::code;
use crate::ir::{Image, Value};
use crate::object::Object;

/// What is laid down once in each object.
#[derive(Default)]
pub struct Literals<'ll> {
    strings: FxHashMap<Vec<u8>, Value<'ll>>,
    texts: FxHashMap<Text, Value<'ll>>,
    aggregates: FxHashMap<(TypeClass, Identity), Value<'ll>>,
    /// The aggregates that are written when the program starts.
    filled: FxHashMap<(TypeClass, Identity), Value<'ll>>,
    /// Of the constants and initial values that could have been written then.
    stored_bytes: u64,
    pub writers: code::Writers<'ll>,
    reference_maps: FxHashMap<TypeClass, Value<'ll>>,
    shapes: FxHashMap<TypeClass, Value<'ll>>,
}

/// Suits every record of the runtime's.
const TABLE_ALIGNMENT: u64 = 8;

impl<'ll> Object<'ll> {
    /// An `RT0.String`.
    pub fn string(&mut self, bytes: &[u8]) -> Value<'ll> {
        if let Some(&string) = self.literals.strings.get(bytes) {
            return string;
        }
        let mut image = self.image(bytes.len() as u64 + 1);
        image.put_bytes(0, bytes);
        *self.literals.strings.entry(bytes.into()).or_insert(self.module.literal(&image, 1))
    }

    fn table(&self, image: &Image<'ll>) -> Value<'ll> {
        self.module.literal(image, TABLE_ALIGNMENT)
    }

    fn address_table(&self, addresses: &[Value<'ll>]) -> Value<'ll> {
        let mut image = self.image(addresses.len() as u64 * self.word_bytes());
        for (position, &address) in (0..).zip(addresses) {
            image.put_address(position * self.word_bytes(), address);
        }
        self.table(&image)
    }
}
