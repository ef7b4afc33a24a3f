//! Text literals. Equal ones are one object throughout a program, since programs compare a text with a constant's `=`.

use m3_frontend::hir::Text;

use crate::ir::{Linkage, Mutability, Value};
use crate::object::Object;
use crate::runtime::{Datum, HEAP_ALIGNMENT};

impl<'ll> Object<'ll> {
    /// One piece of data holds the header, the fields and the characters.
    pub(super) fn text(&mut self, text: &Text) -> Value<'ll> {
        if let Some(&literal) = self.literals.texts.get(text) {
            return literal;
        }
        let (class, width, codes): (_, _, Vec<u32>) = match text {
            Text::Narrow(bytes) => ("NarrowLiteral", 1, bytes.iter().map(|&byte| byte.into()).collect()),
            Text::Wide(codes) => ("WideLiteral", u64::from(self.types.model().widechar_bits / 8), codes.to_vec()),
        };
        let hash = blake3::hash(&codes.iter().flat_map(|code| code.to_le_bytes()).collect::<Vec<_>>());
        let symbol = format!("TEXT.{width}.{}", &hash.to_hex()[..24]);
        let (class, header, length) = (self.hooks_type(class), self.rt0_constant("HeaderBytes"), codes.len() as u64);
        let chars = header + self.world.object_layout(class).bits / 8;
        let size = chars + (length + 1) * width;
        let start = self.module.data(&symbol, Linkage::Program, size, HEAP_ALIGNMENT);

        let mut image = self.image(size);
        image.put_address(header - self.word_bytes(), self.descriptor(class));
        let fields = [("length", Datum::Count(length)), ("chars", Datum::Address(self.module.offset(start, chars)))];
        self.put_fields(&mut image, header, class, &fields);
        for (position, code) in (0..).zip(codes) {
            image.put_bits((chars + position * width) * 8, width * 8, code.into());
        }
        let start = self.module.define_data(&symbol, Linkage::Merged, Mutability::Constant, &image, HEAP_ALIGNMENT);
        *self.literals.texts.entry(text.clone()).or_insert(self.module.offset(start, header))
    }
}
