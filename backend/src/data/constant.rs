//! Constants as bytes.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use m3_frontend::deep;
use m3_frontend::hir::{ArrayConst, Const, Range};
use m3_frontend::types::{TypeId, TypeKind, Types};

use crate::code;
use crate::ir::{Image, Linkage, Mutability, Type, Value};
use crate::object::Object;
use crate::representation::Representation;

/// An aggregate constant, compared by address. All uses of one declared constant share theirs.
pub struct Identity(pub Const);

impl Identity {
    fn key(&self) -> (*const (), u64) {
        match &self.0 {
            Const::Set(ranges) => (Arc::as_ptr(ranges).cast(), ranges.len() as u64),
            Const::Array(ArrayConst { items, len }) => (Arc::as_ptr(items).cast(), *len),
            Const::Record(fields) => (Arc::as_ptr(fields).cast(), fields.len() as u64),
            scalar => panic!("{scalar:?} is not an aggregate"),
        }
    }
}

impl PartialEq for Identity {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Identity {}

impl Hash for Identity {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

/// Larger static data are written when the program starts, by code that is as small as their declarations.
const LARGEST_STORED: u64 = 1 << 20;
/// So are all but the smallest, once an object file holds this much.
const MOST_STORED_BYTES: u64 = 16 << 20;

/// The lengths of a constant's open dimensions.
pub fn constant_lengths(types: &Types, ty: TypeId, value: &Const) -> Vec<u64> {
    let mut level = Some(value);
    let length = |_| {
        let Some(Const::Array(array)) = level else { return 0 };
        level = array.items.first();
        array.len
    };
    (0..types.open_rank(ty).0).map(length).collect()
}

/// What the value takes as a component.
fn constant_bits(types: &Types, ty: TypeId, value: &Const) -> u64 {
    constant_lengths(types, ty, value)
        .into_iter()
        .fold(types.component_bits(types.open_rank(ty).1), u64::saturating_mul)
}

/// What the value takes as a whole variable.
pub fn constant_bytes(types: &Types, ty: TypeId, value: &Const) -> u64 {
    if types.is_open_array(ty) { constant_bits(types, ty, value).div_ceil(8) } else { types.layout(ty).bytes() }
}

impl<'ll> Object<'ll> {
    /// The address of a whole variable with that value, or for an open array, of its elements. It may be read only once
    /// the program has started.
    pub fn aggregate_literal(&mut self, ty: TypeId, value: &Const) -> Value<'ll> {
        let key = (self.types.class(ty), Identity(value.clone()));
        if let Some(&literal) = self.literals.aggregates.get(&key).or_else(|| self.literals.filled.get(&key)) {
            return literal;
        }
        let bytes = constant_bytes(self.types, ty, value);
        if code::is_copied_whole(self.types, ty, value) || self.claim_storage(bytes) {
            return self.stored_literal(ty, value);
        }
        let literal = self.zeroed_literal(bytes, self.types.layout(ty).alignment_bytes());
        if !value.is_zero() {
            let fill = code::define_filler(self, "CONST..fill", literal, ty, value);
            self.startup.push(fill);
        }
        *self.literals.filled.entry(key).or_insert(literal)
    }

    /// Like [`Object::aggregate_literal`], but all its bytes are in the object file.
    pub fn stored_literal(&mut self, ty: TypeId, value: &Const) -> Value<'ll> {
        let key = (self.types.class(ty), Identity(value.clone()));
        if let Some(&literal) = self.literals.aggregates.get(&key) {
            return literal;
        }
        let image = self.constant_image(ty, value);
        let literal = self.module.literal(&image, self.types.layout(ty).alignment_bytes());
        *self.literals.aggregates.entry(key).or_insert(literal)
    }

    /// Whether a datum of this size may have its value in the object file, which is then counted as holding it.
    pub(super) fn claim_storage(&mut self, bytes: u64) -> bool {
        let has_room = bytes <= LARGEST_STORED && self.literals.stored_bytes + bytes <= MOST_STORED_BYTES;
        self.literals.stored_bytes += if has_room { bytes } else { 0 };
        has_room || bytes <= code::LARGEST_COPIED_BYTES
    }

    /// Room for a constant that is written when the program starts.
    pub(super) fn zeroed_literal(&self, bytes: u64, alignment: u64) -> Value<'ll> {
        self.module.define_data("CONST..filled", Linkage::Internal, Mutability::Variable, &self.image(bytes), alignment)
    }

    /// The address of the first few elements of an array, which are not open arrays.
    pub fn elements_literal(&mut self, array: TypeId, items: &[Const]) -> Value<'ll> {
        let element = self.types.element(array).unwrap_or(array);
        let items = ArrayConst { items: items.into(), len: items.len() as u64 };
        let mut image = self.image((items.len * self.types.component_bits(element)).div_ceil(8));
        self.put_array(&mut image, 0, element, &items);
        self.module.literal(&image, self.types.layout(array).alignment_bytes())
    }

    pub fn constant_image(&mut self, ty: TypeId, value: &Const) -> Image<'ll> {
        let bits = if self.types.is_open_array(ty) {
            constant_bits(self.types, ty, value)
        } else {
            self.types.layout(ty).bits
        };
        let mut image = self.image(bits.div_ceil(8));
        self.put_constant(&mut image, 0, bits, ty, value);
        image
    }

    /// A reference or a procedure.
    pub fn constant_address(&mut self, value: &Const) -> Value<'ll> {
        match (value, self.world.procedure(value)) {
            (Const::Text(text), _) => self.text(text),
            (_, Some(proc)) => self.procedure(proc).function.address(),
            // An unsafe module can give an ADDRESS any value.
            (&Const::Ordinal(address), _) => self.module.address_at(address),
            _ => self.module.null(),
        }
    }

    /// Writes a component of `bits` bits, from bit `offset`.
    pub(super) fn put_constant(&mut self, image: &mut Image<'ll>, offset: u64, bits: u64, ty: TypeId, value: &Const) {
        let types = self.types;
        match (value, types.base_kind(ty)) {
            (Const::Ordinal(value), _) => image.put_bits(offset, types.scalar_bits(ty, bits), *value as u64),
            (Const::Float(value), _) if types.computed_type(ty) == Some(Type::Float) => {
                image.put_bits(offset, 32, (*value as f32).to_bits().into());
            }
            (Const::Float(value), _) => image.put_bits(offset, 64, value.to_bits()),
            (Const::Variant { tag, fields }, _) if fields.is_empty() => {
                image.put_bits(offset, types.scalar_bits(ty, bits), *tag as u64);
            }
            (Const::Variant { tag, fields }, _) => {
                image.put_address(offset / 8, deep(|| self.variant(ty, *tag, fields)))
            }
            (Const::Set(members), _) => self.put_set(image, offset, bits, ty, members),
            (Const::Record(values), TypeKind::Record(fields)) => {
                for (index, (field, value)) in fields.iter().zip(values.iter()).enumerate() {
                    let offset = offset + types.field_offset(ty, index);
                    deep(|| self.put_constant(image, offset, types.component_bits(field.ty), field.ty, value));
                }
            }
            (Const::Array(array), TypeKind::Array { element, .. } | TypeKind::OpenArray { element }) => {
                deep(|| self.put_array(image, offset, *element, array));
            }
            _ => image.put_address(offset / 8, self.constant_address(value)),
        }
    }

    fn put_array(&mut self, image: &mut Image<'ll>, offset: u64, element: TypeId, array: &ArrayConst) {
        let Some(last) = array.items.last() else { return };
        let (stride, listed) = (constant_bits(self.types, element, last), array.len.min(array.items.len() as u64));
        let mut put = |image: &mut Image<'ll>, positions: std::ops::Range<u64>| {
            for position in positions {
                self.put_constant(image, offset + position * stride, stride, element, array.get(position));
            }
        };
        if stride == 0 || last.is_zero() {
            return put(image, 0..listed);
        }
        // Eight elements take whole bytes, so the bytes inside a long run repeat.
        let (written, repeated) = (array.len.min(listed + 24), array.len.saturating_sub(8));
        put(image, 0..written);
        if written < repeated {
            let start = (offset + listed * stride).div_ceil(8);
            image.repeat(start, stride, (offset + repeated * stride).div_ceil(8) - start);
        }
        put(image, written.max(repeated)..array.len);
    }

    fn put_set(&self, image: &mut Image<'ll>, offset: u64, bits: u64, ty: TypeId, members: &[Range]) {
        let (word, first) = (self.word_bytes() * 8, self.types.set_range(ty).first);
        let is_scalar = self.types.computed_type(ty).is_some();
        for range in members {
            let (low, high) = (range.first.abs_diff(first), range.last.abs_diff(first));
            for start in (low / word..=high / word).map(|index| index * word) {
                let mask = (u64::MAX << low.saturating_sub(start)) & (u64::MAX >> (63 - (high - start).min(word - 1)));
                let width = if is_scalar { self.types.scalar_bits(ty, bits) } else { word.min(bits - start) };
                image.put_bits(offset + start, width, mask);
            }
        }
    }
}
