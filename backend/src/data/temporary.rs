//! Descriptors for temporaries on the heap. Only the collector reads them, so they have no typecode of their own.

use m3_frontend::types::TypeId;

use crate::ir::Value;
use crate::object::Object;
use crate::runtime::{Datum, HEAP_ALIGNMENT};

/// From a temporary array's length to its first element.
pub const TEMPORARY_ELEMENTS_OFFSET: u64 = HEAP_ALIGNMENT;

impl<'ll> Object<'ll> {
    /// That of one variable of type `ty`, or if it `is_array` of a one-dimensional open array of them.
    pub fn temporary_descriptor(&mut self, ty: TypeId, is_array: bool) -> Value<'ll> {
        let (kind, data_bytes, element_bits) = match is_array {
            true => ("Array", TEMPORARY_ELEMENTS_OFFSET, self.types.component_bits(ty)),
            false => ("Ref", self.types.layout(ty).bytes(), 0),
        };
        let parts = [(ty, 0)];
        let descriptor = [
            ("dataBytes", Datum::Count(data_bytes)),
            ("rank", Datum::Count(is_array.into())),
            ("elementBits", Datum::Count(element_bits)),
            ("refs", Datum::Optional(self.reference_map_of(&parts))),
            ("refWords", Datum::Count(self.reference_words(&parts).unwrap_or(0))),
            ("name", Datum::Address(self.string(b"a temporary"))),
            ("kind", Datum::Named(kind)),
            ("traced", Datum::Boolean(true)),
        ];
        self.table(&self.records("TypeDescriptor", &[descriptor]))
    }
}
