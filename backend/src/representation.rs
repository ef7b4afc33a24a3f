//! How Modula-3's types look to the machine.

use m3_frontend::hir::Range;
use m3_frontend::types::{FloatKind, TypeId, TypeKind, Types};

use crate::ir::Type;

/// A scalar is an ordinal, a float, a reference, a procedure, or a set that fits a word. The rest are aggregates.
pub trait Representation {
    /// What a scalar is computed in: for an ordinal or a set a word, but for a LONGINT 64 bits. None for an aggregate.
    fn computed_type(&self, ty: TypeId) -> Option<Type>;

    /// What a whole variable holds a scalar in.
    fn stored_type(&self, ty: TypeId) -> Option<Type>;

    /// The bits that hold a scalar, of the `available` ones that BITS FOR gave it. They come first.
    fn scalar_bits(&self, ty: TypeId, available: u64) -> u64;

    fn is_signed(&self, ty: TypeId) -> bool;

    /// The possible members of a set.
    fn set_range(&self, set: TypeId) -> Range;

    /// Whether two values are equal exactly if their bytes are: it has no floats, no boxed unions and no padding.
    fn is_plain(&self, ty: TypeId) -> bool;

    /// Whether a part of it shares a byte with another part, or with padding.
    fn has_bit_fields(&self, ty: TypeId) -> bool;

    /// Whether it is a reference or a procedure, or has one among its parts.
    fn has_addresses(&self, ty: TypeId) -> bool;

    /// How many bytes an open array on the heap has before its first element.
    fn elements_offset(&self, open_array: TypeId) -> u64;
}

impl Representation for Types {
    fn computed_type(&self, ty: TypeId) -> Option<Type> {
        let word_bits = self.model().word_bits;
        match self.base_kind(ty) {
            TypeKind::Longint => Some(Type::INT64),
            TypeKind::Integer | TypeKind::Char | TypeKind::WideChar | TypeKind::Enum(_) => Some(Type::Int(word_bits)),
            TypeKind::Set { .. } => (self.least_bits(ty) <= word_bits.into()).then_some(Type::Int(word_bits)),
            TypeKind::Union(union) if !union.is_boxed => Some(Type::Int(word_bits)),
            TypeKind::Float(FloatKind::Real) => Some(Type::Float),
            TypeKind::Float(FloatKind::LongReal | FloatKind::Extended) => Some(Type::Double),
            TypeKind::Array { .. } | TypeKind::OpenArray { .. } | TypeKind::Record(_) => None,
            _ => Some(Type::Pointer),
        }
    }

    fn stored_type(&self, ty: TypeId) -> Option<Type> {
        self.computed_type(ty).map(|computed| match computed {
            Type::Int(_) => Type::Int(self.scalar_bits(ty, self.layout(ty).bits) as u32),
            other => other,
        })
    }

    fn scalar_bits(&self, ty: TypeId, available: u64) -> u64 {
        let is_integer = matches!(self.computed_type(ty), Some(Type::Int(_)));
        available.min(if is_integer { 64 } else { self.layout(self.unpacked(ty)).bits })
    }

    fn is_signed(&self, ty: TypeId) -> bool {
        self.range(ty).is_some_and(|range| range.first < 0)
    }

    fn set_range(&self, set: TypeId) -> Range {
        let range = if let TypeKind::Set { element } = self.base_kind(set) { self.range(*element) } else { None };
        range.unwrap_or_else(|| panic!("{:?} is not a set type", self.kind(set)))
    }

    fn is_plain(&self, ty: TypeId) -> bool {
        let bits = self.component_bits(ty);
        match self.base_kind(ty) {
            TypeKind::Float(_) => false,
            TypeKind::Union(union) if union.is_boxed => false,
            TypeKind::OpenArray { element } => self.is_plain(*element),
            TypeKind::Array { element, .. } => self.least_bits(ty) == bits && self.is_plain(*element),
            TypeKind::Record(fields) => {
                fields.iter().map(|field| self.component_bits(field.ty)).sum::<u64>() == bits
                    && fields.iter().all(|field| m3_frontend::deep(|| self.is_plain(field.ty)))
            }
            TypeKind::Set { .. } if self.computed_type(ty).is_none() => bits == self.layout(self.unpacked(ty)).bits,
            _ => self.scalar_bits(ty, bits) == bits,
        }
    }

    fn has_bit_fields(&self, ty: TypeId) -> bool {
        let is_ragged =
            |part| !self.component_bits(part).is_multiple_of(8) || m3_frontend::deep(|| self.has_bit_fields(part));
        match self.base_kind(ty) {
            TypeKind::Record(_) if self.least_bits(ty) == 0 => false,
            TypeKind::Array { element, .. } | TypeKind::OpenArray { element } => is_ragged(*element),
            TypeKind::Record(fields) => fields.iter().any(|field| is_ragged(field.ty)),
            _ => false,
        }
    }

    fn has_addresses(&self, ty: TypeId) -> bool {
        m3_frontend::deep(|| match self.base_kind(ty) {
            TypeKind::Array { element, .. } | TypeKind::OpenArray { element } => self.has_addresses(*element),
            TypeKind::Record(fields) => fields.iter().any(|field| self.has_addresses(field.ty)),
            _ => self.computed_type(ty) == Some(Type::Pointer),
        })
    }

    fn elements_offset(&self, open_array: TypeId) -> u64 {
        let lengths = self.open_rank(open_array).0 as u64 * u64::from(self.model().word_bits / 8);
        lengths.next_multiple_of(self.layout(open_array).alignment_bytes())
    }
}
