//! Memory for values that no variable holds.
//!
//! A program can see the size of its variables, and put large ones on the heap. It cannot see temporaries, so one that
//! the stack has no room for goes there by itself, and the collector frees it.

use m3_frontend::types::TypeId;

use super::Code;
use super::place::Place;
use crate::ir::{IntTest, Value};
use crate::representation::Representation;
use crate::runtime::{HEAP_ALIGNMENT, Hook};

/// A temporary of up to so many bytes is taken to fit on the stack.
const LARGEST_SMALL: u64 = 32 * 1024;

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

    /// Whether a temporary of this type has one address throughout the function.
    pub(super) fn is_small(&self, ty: TypeId) -> bool {
        self.types.layout(ty).bytes() <= LARGEST_SMALL
    }

    /// Like [`Code::in_frame`], but unless it is small it is another each time that control passes here.
    pub(super) fn temporary(&mut self, ty: TypeId, name: &str) -> Place<'ll> {
        if self.is_small(ty) || self.source.is_none() {
            return self.in_frame(ty, name);
        }
        let address = self.room_for(ty, None, self.ir.word(self.types.layout(ty).bytes() as i64));
        self.place_at(ty, address)
    }

    /// Likewise for an open array, or if there are no `lengths` for any other type.
    pub(super) fn temporary_array(&mut self, ty: TypeId, lengths: Vec<Value<'ll>>) -> Place<'ll> {
        if lengths.is_empty() {
            return self.temporary(ty, "");
        }
        let place = Place { lengths, ..self.place_at(ty, self.ir.null()) };
        let address = self.room_for(self.types.open_rank(ty).1, Some(self.element_count(&place)), self.size(&place, 8));
        Place { address, ..place }
    }

    /// The address of `bytes` for a variable of type `ty`, or for `count` of them.
    pub(super) fn room_for(&mut self, ty: TypeId, count: Option<Value<'ll>>, bytes: Value<'ll>) -> Value<'ll> {
        if let Some(bytes) = bytes.constant().filter(|&bytes| bytes as u64 <= LARGEST_SMALL) {
            return self.ir.reserve(bytes as u64, HEAP_ALIGNMENT, "");
        }
        // Only where the references are matters to the collector.
        let (ty, count) = if self.types.is_traced(ty) { (ty, count) } else { (TypeId::CHAR, Some(bytes)) };
        let at = self.position.expect("only a procedure has large temporaries");
        let has_room = |code: &mut Self| {
            let answer = code.with_line(at, |code| code.call_hook_with(Hook::FitsOnStack, vec![bytes.into()]));
            code.ir.test_by(IntTest::NE, answer.expect("it is a function").into_scalar(), 0)
        };
        let is_small = self.ir.test_by(IntTest::ULE, bytes, LARGEST_SMALL as i64);
        let fits = self.choose(is_small, |code| code.ir.flag(true), has_room);
        self.growths += 1;
        self.choose(
            fits,
            |code| code.ir.grow_stack(bytes, HEAP_ALIGNMENT),
            |code| code.with_line(at, |code| code.allocate_temporary(ty, count, at)),
        )
    }
}
