//! Constants of union types.

use std::sync::Arc;

use m3_frontend::hir::Const;
use m3_frontend::types::{TypeId, TypeKind};

use super::constant::Identity;
use crate::code;
use crate::ir::Value;
use crate::object::Object;
use crate::runtime::HEAP_ALIGNMENT;

impl<'ll> Object<'ll> {
    /// A value of a boxed union: the tag if it has no fields, and otherwise a cell outside the heap.
    pub fn variant(&mut self, union: TypeId, tag: usize, fields: &Arc<[Const]>) -> Value<'ll> {
        let types = self.types;
        let cell = types.union_chain(union).find_map(|ty| types.union(ty)?.variant(tag)?.cell);
        let Some((cell, &TypeKind::Ref { referent, .. })) = cell.map(|cell| (cell, types.kind(cell))) else {
            return self.module.address_at(tag as i64);
        };
        let key = (types.class(cell), Identity(Const::Record(fields.clone())));
        if let Some(&literal) = self.literals.aggregates.get(&key) {
            return literal;
        }
        let (header, bits) = (self.rt0_constant("HeaderBytes"), types.layout(referent).bits);
        let contents = Const::Record([Const::Ordinal(tag as i64)].into_iter().chain(fields.iter().cloned()).collect());
        let (bytes, descriptor) = (header + bits / 8, self.descriptor(cell));
        let literal = if self.claim_storage(bytes) {
            let mut image = self.image(bytes);
            image.put_address(header - self.word_bytes(), descriptor);
            self.put_constant(&mut image, header * 8, bits, referent, &contents);
            self.module.offset(self.module.literal(&image, HEAP_ALIGNMENT), header)
        } else {
            let literal = self.module.offset(self.zeroed_literal(bytes, HEAP_ALIGNMENT), header);
            let fill = code::define_cell_filler(self, literal, descriptor, referent, &contents);
            self.startup.push(fill);
            literal
        };
        *self.literals.aggregates.entry(key).or_insert(literal)
    }
}
