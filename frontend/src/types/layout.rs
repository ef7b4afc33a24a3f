//! Sizes, alignments and offsets, all in bits.
//!
//! Without BITS FOR, a record is laid out as the target's C lays out a struct. An ordinal takes the smallest of 8, 16,
//! 32 and 64 bits that holds it, and is signed if it has negative values. A set has a bit for each value, counted from
//! the least significant: in one integer if it fits a word, else in an array of words.
//!
//! A packed component directly follows its predecessor. Bit offsets count from the least significant bit of the first
//! byte on a little-endian target and from the most significant on a big-endian one, as C's bit-fields do.

use super::{Field, FloatKind, TypeId, TypeKind, Types};
use crate::hir::Range;

/// The storage of a whole variable. `bits` is a multiple of `alignment`, which is a multiple of 8.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub bits: u64,
    pub alignment: u64,
}

impl Layout {
    pub fn bytes(self) -> u64 {
        self.bits / 8
    }

    pub fn alignment_bytes(self) -> u64 {
        self.alignment / 8
    }
}

/// What is worked out once for each type. Sizes saturate, so that the checker can see that one is too large.
#[derive(Debug)]
pub(super) struct Shape {
    layout: Layout,
    /// The least `n` that `BITS n FOR` can take.
    least_bits: u64,
    is_traced: bool,
    is_empty: bool,
    /// See [`Types::complexity`].
    complexity: (u32, u64),
    /// For a record or an OBJECT constructor.
    fields: Option<Box<FieldBlock>>,
}

#[derive(Debug)]
struct FieldBlock {
    offsets: Vec<u64>,
    layout: Layout,
    end: u64,
}

impl Types {
    /// For an open array, the size is zero and the alignment is its elements'.
    pub fn layout(&self, ty: TypeId) -> Layout {
        self.shape(ty).layout
    }

    /// The bits that `ty` takes as a field or an element, where BITS FOR has effect.
    pub fn component_bits(&self, ty: TypeId) -> u64 {
        match self.kind(ty) {
            TypeKind::Packed { bits, .. } => *bits,
            _ => self.layout(ty).bits,
        }
    }

    /// The offset of a record's field. For an OBJECT constructor, it counts from the first field that it adds.
    pub fn field_offset(&self, ty: TypeId, index: usize) -> u64 {
        self.shape(self.unpacked(ty)).fields.as_ref().map_or(0, |block| block.offsets[index])
    }

    /// The layout of the fields that an OBJECT constructor adds, as if they were a record.
    pub fn fields_layout(&self, object: TypeId) -> Layout {
        self.shape(object).fields.as_ref().map_or(Layout { bits: 0, alignment: 8 }, |block| block.layout)
    }

    /// Whether a variable of the type holds traced references.
    pub fn is_traced(&self, ty: TypeId) -> bool {
        self.shape(ty).is_traced
    }

    /// Whether the type has no values.
    pub fn is_empty(&self, ty: TypeId) -> bool {
        self.shape(ty).is_empty
    }

    /// The bits at the start of a variable that hold its value. The rest is padding.
    pub fn least_bits(&self, ty: TypeId) -> u64 {
        self.shape(ty).least_bits
    }

    /// How deeply arrays and records nest in the type, and how many parts it has if an array counts as one element.
    pub fn complexity(&self, ty: TypeId) -> (u32, u64) {
        self.shape(ty).complexity
    }

    fn complexity_around(&self, parts: impl IntoIterator<Item = TypeId>) -> (u32, u64) {
        let parts = parts.into_iter().map(|part| self.complexity(part));
        parts.fold((1, 1), |(depth, count), (inner, more)| (depth.max(inner + 1), count.saturating_add(more)))
    }

    fn shape(&self, ty: TypeId) -> &Shape {
        &self.nodes[self.node_index(ty)].shape
    }

    pub(super) fn measure(&self, kind: &TypeKind) -> Shape {
        let word = u64::from(self.model.word_bits);
        let address = |is_traced| Shape { is_traced, ..self.scalar(word) };
        match kind {
            TypeKind::Error | TypeKind::Bound(_) => self.scalar(8),
            TypeKind::Union(union) if union.is_boxed => address(true),
            TypeKind::Union(union) => self.ordinal(Range { first: 0, last: union.tags as i64 - 1 }),
            TypeKind::Integer => self.scalar(word),
            TypeKind::Longint | TypeKind::Float(FloatKind::LongReal | FloatKind::Extended) => self.scalar(64),
            TypeKind::Float(FloatKind::Real) => self.scalar(32),
            TypeKind::Char => self.scalar(8),
            TypeKind::WideChar => self.ordinal(Range { first: 0, last: self.model.last_widechar() }),
            TypeKind::Enum(names) => self.ordinal(Range { first: 0, last: names.len() as i64 - 1 }),
            TypeKind::Subrange { range, .. } => self.ordinal(*range),
            TypeKind::Set { element } => {
                let members = self.count(*element);
                let bits = if members <= word { members.max(8).next_power_of_two() } else { round_up(members, word) };
                Shape { least_bits: members, layout: Layout { bits, alignment: bits.min(word) }, ..self.scalar(8) }
            }
            TypeKind::Array { index, element } => self.array(self.count(*index), *element),
            TypeKind::OpenArray { element } => self.array(0, *element),
            TypeKind::Record(fields) => {
                let block = self.field_block(fields);
                Shape {
                    layout: block.layout,
                    least_bits: block.end,
                    is_traced: fields.iter().any(|field| self.is_traced(field.ty)),
                    is_empty: fields.iter().any(|field| self.is_empty(field.ty)),
                    complexity: self.complexity_around(fields.iter().map(|field| field.ty)),
                    fields: Some(Box::new(block)),
                }
            }
            TypeKind::Packed { bits, base } => self.packed(*bits, *base),
            TypeKind::Null | TypeKind::Address | TypeKind::Procedure(_) => address(false),
            TypeKind::Refany => address(true),
            TypeKind::Ref { is_traced, .. } | TypeKind::Root { is_traced } | TypeKind::Opaque { is_traced, .. } => {
                address(*is_traced)
            }
            TypeKind::Object(object) => {
                Shape { fields: Some(Box::new(self.field_block(&object.fields))), ..address(object.is_traced) }
            }
        }
    }

    fn count(&self, ordinal: TypeId) -> u64 {
        self.range(ordinal).map_or(0, |range| u64::try_from(range.len()).unwrap_or(u64::MAX))
    }

    fn scalar(&self, bits: u64) -> Shape {
        let alignment = if bits == 64 { self.model.wide_alignment.into() } else { bits };
        Shape {
            layout: Layout { bits, alignment },
            least_bits: bits,
            is_traced: false,
            is_empty: false,
            complexity: (0, 1),
            fields: None,
        }
    }

    fn ordinal(&self, range: Range) -> Shape {
        let magnitude = |value: i64| u64::from(64 - (if value < 0 { !value } else { value }).leading_zeros());
        let least_bits = if range.is_empty() {
            0
        } else {
            magnitude(range.first).max(magnitude(range.last)) + u64::from(range.first < 0)
        };
        Shape { least_bits, is_empty: range.is_empty(), ..self.scalar(least_bits.max(8).next_power_of_two()) }
    }

    /// A whole variable of a packed type has at least its base type's storage.
    fn packed(&self, bits: u64, base: TypeId) -> Shape {
        let Shape { layout, is_traced, is_empty, .. } = *self.shape(self.unpacked(base));
        let layout = if bits <= layout.bits {
            layout
        } else if self.range(base).is_some() && bits <= 64 {
            self.scalar(bits.next_power_of_two()).layout
        } else {
            Layout { bits: round_up(bits, layout.alignment), ..layout }
        };
        Shape {
            layout,
            least_bits: self.least_bits(base),
            is_traced,
            is_empty,
            complexity: self.complexity_around([base]),
            fields: None,
        }
    }

    fn array(&self, length: u64, element: TypeId) -> Shape {
        let stride = self.component_bits(element);
        // After 64 elements, the offsets repeat modulo every alignment.
        let starts = (0..length.clamp(1, 64)).map(|position| position.saturating_mul(stride));
        let alignment = starts.map(|offset| self.alignment_needed(element, offset)).max().unwrap_or(8);
        let least_bits = length.saturating_mul(stride);
        Shape {
            layout: Layout { bits: round_up(least_bits, alignment), alignment },
            least_bits,
            is_traced: self.is_traced(element),
            is_empty: length > 0 && self.is_empty(element),
            complexity: self.complexity_around([element]),
            fields: None,
        }
    }

    fn field_block(&self, fields: &[Field]) -> FieldBlock {
        let (mut offsets, mut end, mut alignment) = (Vec::with_capacity(fields.len()), 0, 8);
        for field in fields {
            let is_packed = matches!(self.kind(field.ty), TypeKind::Packed { .. });
            let offset = if is_packed { end } else { round_up(end, self.layout(field.ty).alignment) };
            alignment = alignment.max(self.alignment_needed(field.ty, offset));
            offsets.push(offset);
            end = offset.saturating_add(self.component_bits(field.ty));
        }
        FieldBlock { offsets, layout: Layout { bits: round_up(end, alignment), alignment }, end }
    }

    /// The alignment that a component at `offset` asks of its container. A packed scalar asks for the smallest unit
    /// that holds it whole, so that one aligned load can fetch it.
    fn alignment_needed(&self, component: TypeId, offset: u64) -> u64 {
        let TypeKind::Packed { bits, base } = *self.kind(component) else { return self.layout(component).alignment };
        let word = u64::from(self.model.word_bits);
        if bits > word || matches!(self.base_kind(base), TypeKind::Array { .. } | TypeKind::Record(_)) {
            return self.layout(base).alignment;
        }
        [8, 16, 32].into_iter().find(|unit| offset % unit + bits <= *unit).unwrap_or(word)
    }
}

fn round_up(bits: u64, unit: u64) -> u64 {
    bits.div_ceil(unit).saturating_mul(unit)
}
