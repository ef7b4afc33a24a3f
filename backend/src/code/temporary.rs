//! Memory for values that no variable holds.
//!
//! A program can see the size of its variables, and put large ones on the heap. It cannot see temporaries, so a large one
//! goes there by itself, and the collector frees it.

use m3_frontend::types::TypeId;

use super::Code;
use super::place::Place;
use crate::ir::{IntTest, Value};
use crate::representation::Representation;

/// In bytes.
const LARGEST_ON_STACK: u64 = 256 * 1024;

impl<'ll> Code<'_, 'll> {
    /// A new variable in this function's frame, whose contents are undefined. `ty` is not an open array.
    pub(super) fn in_frame(&self, ty: TypeId, name: &str) -> Place<'ll> {
        let layout = self.types.layout(ty);
        match self.types.stored_type(ty) {
            Some(stored) if layout.bits == self.types.scalar_bits(ty, layout.bits) => {
                self.place_at(ty, self.ir.slot(stored, name).address)
            }
            _ => {
                let alignment = layout.alignment_bytes().max(self.object.word_bytes());
                Place { alignment, ..self.place_at(ty, self.ir.reserve(layout.bytes(), alignment, name)) }
            }
        }
    }

    /// Likewise, but it may be on the heap, and then is another each time that control passes here.
    pub(super) fn temporary(&mut self, ty: TypeId, name: &str) -> Place<'ll> {
        if self.types.layout(ty).bytes() <= LARGEST_ON_STACK || self.source.is_none() {
            return self.in_frame(ty, name);
        }
        let address = self.allocate_temporary(ty, None);
        self.place_at(ty, address)
    }

    /// Likewise for an open array, or if there are no `lengths` for any other type.
    pub(super) fn temporary_array(&mut self, ty: TypeId, lengths: Vec<Value<'ll>>) -> Place<'ll> {
        if lengths.is_empty() {
            return self.temporary(ty, "");
        }
        let mut place = Place { lengths, ..self.place_at(ty, self.ir.null()) };
        let (bytes, alignment, count) = (self.size(&place, 8), place.alignment, self.element_count(&place));
        let on_heap = |code: &mut Self| code.allocate_temporary(code.types.open_rank(ty).1, Some(count));
        place.address = match bytes.constant() {
            Some(bytes) if bytes as u64 <= LARGEST_ON_STACK => self.ir.reserve(bytes as u64, alignment, ""),
            Some(_) => on_heap(self),
            None => {
                self.growths += 1;
                let is_small = self.ir.test_by(IntTest::ULE, bytes, LARGEST_ON_STACK as i64);
                self.choose(is_small, |code| code.ir.grow_stack(bytes, alignment), on_heap)
            }
        };
        place
    }
}
