//! Where a variable is, down to the bit, and how to get from an aggregate to its parts. Nothing here checks an index.

use m3_frontend::Name;
use m3_frontend::hir::Range;
use m3_frontend::types::{FieldRef, TypeId};

use super::Code;
use crate::ir::{Access, AliasClass, IntOp, Type, Value};
use crate::representation::Representation;
use crate::runtime::HEAP_ALIGNMENT;

#[derive(Clone)]
pub struct Place<'ll> {
    pub ty: TypeId,
    pub address: Value<'ll>,
    /// Of `address`, in bytes.
    pub alignment: u64,
    pub offset: BitOffset<'ll>,
    /// The room that it has. Meaningless for an open array.
    pub bits: u64,
    /// One for each open dimension.
    pub lengths: Vec<Value<'ll>>,
    pub position: Position,
}

/// From a place's address to its first bit.
#[derive(Clone, Copy)]
pub enum BitOffset<'ll> {
    /// Below 8.
    Static(u64),
    /// Any multiple of `granule`, which is 1, 2 or 4.
    Dynamic { bits: Value<'ll>, granule: u64 },
}

/// What a variable is within its container. Without puns, scalars in different positions are different variables.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    /// That of a VAR or READONLY parameter.
    Unknown,
    Whole,
    Element,
    Field(Name),
}

impl Place<'_> {
    pub fn starts_at_byte(&self) -> bool {
        matches!(self.offset, BitOffset::Static(0))
    }
}

/// The alignment of an address that lies `bytes` past one with `alignment`.
fn aligned_after(alignment: u64, bytes: u64) -> u64 {
    1 << (alignment | bytes).trailing_zeros()
}

impl<'ll> Code<'_, 'll> {
    /// A whole variable.
    pub(super) fn place_at(&self, ty: TypeId, address: Value<'ll>) -> Place<'ll> {
        let layout = self.types.layout(ty);
        let (alignment, offset) = (layout.alignment_bytes(), BitOffset::Static(0));
        Place { ty, address, alignment, offset, bits: layout.bits, lengths: Vec::new(), position: Position::Whole }
    }

    /// What a VAR or READONLY parameter stands for.
    pub(super) fn alias_at(&self, ty: TypeId, address: Value<'ll>, lengths: Vec<Value<'ll>>) -> Place<'ll> {
        Place { lengths, position: Position::Unknown, ..self.place_at(ty, address) }
    }

    /// Whether it can stand for a whole variable of its type.
    pub(super) fn is_whole(&self, place: &Place<'ll>) -> bool {
        place.starts_at_byte()
            && (!place.lengths.is_empty() || place.bits >= self.types.layout(self.types.unpacked(place.ty)).bits)
    }

    /// The component of type `ty` that starts `offset` bits into `whole`.
    pub(super) fn part(&self, whole: &Place<'ll>, ty: TypeId, offset: u64, position: Position) -> Place<'ll> {
        let (bytes, offset) = match whole.offset {
            BitOffset::Static(bits) => ((bits + offset) / 8, BitOffset::Static((bits + offset) % 8)),
            BitOffset::Dynamic { bits, granule } => {
                let bits = self.ir.op_by(IntOp::Add, bits, (offset % 8) as i64);
                (offset / 8, BitOffset::Dynamic { bits, granule: aligned_after(granule, offset) })
            }
        };
        let (address, alignment) = (self.ir.offset(whole.address, bytes as i64), aligned_after(whole.alignment, bytes));
        Place { ty, address, alignment, offset, bits: self.types.component_bits(ty), lengths: Vec::new(), position }
    }

    pub(super) fn field(&self, record: &Place<'ll>, index: usize) -> Place<'ll> {
        let field = &self.types.fields(record.ty)[index];
        self.part(record, field.ty, self.types.field_offset(record.ty, index), Position::Field(field.name))
    }

    /// `object` is not NIL.
    pub(super) fn object_field(&self, object: Value<'ll>, field: FieldRef) -> Place<'ll> {
        let declared = &self.types.fields(field.owner)[field.index];
        let fields = Place { alignment: HEAP_ALIGNMENT, ..self.place_at(field.owner, object) };
        self.part(&fields, declared.ty, self.object.world.field_offset(field), Position::Field(declared.name))
    }

    /// What a reference to `referent` points to. It is not NIL.
    pub(super) fn referent(&self, reference: Value<'ll>, referent: TypeId) -> Place<'ll> {
        if !self.types.is_open_array(referent) {
            return self.place_at(referent, reference);
        }
        let range = self.length_range(referent);
        let length =
            |dimension| self.ir.load_within(self.ir.word_type(), self.length_word(reference, dimension), range);
        let lengths = (0..self.types.open_rank(referent).0).map(length).collect();
        Place {
            lengths,
            ..self.place_at(referent, self.ir.offset(reference, self.types.elements_offset(referent) as i64))
        }
    }

    /// What each length of an open array lies in.
    pub(super) fn length_range(&self, array: TypeId) -> Range {
        let (rank, element) = self.types.open_rank(array);
        let bytes = if rank == 1 { self.types.component_bits(element) / 8 } else { 0 };
        Range { first: 0, last: self.types.model().last_integer() / bytes.max(1) as i64 }
    }

    pub(super) fn length_word(&self, array: Value<'ll>, dimension: usize) -> Access<'ll> {
        let word = self.object.word_bytes();
        Access {
            address: self.ir.offset(array, dimension as i64 * word as i64),
            alignment: word,
            class: AliasClass::Length,
        }
    }

    /// The word that holds the address of a referent's type descriptor.
    pub(super) fn header(&self, reference: Value<'ll>) -> Access<'ll> {
        let word = self.object.word_bytes();
        Access { address: self.ir.offset(reference, -(word as i64)), alignment: word, class: AliasClass::Header }
    }

    /// The element at `position`, which counts from zero and is at most the length.
    pub(super) fn element(&self, array: &Place<'ll>, position: Value<'ll>) -> Place<'ll> {
        let ty = self.types.element(array.ty).unwrap_or(array.ty);
        let lengths = array.lengths.get(1..).unwrap_or_default().to_vec();
        let stride = self.types.component_bits(self.types.open_rank(ty).1);
        // There may be more elements than a word can count, if they are not whole bytes.
        let is_ragged = !lengths.is_empty() && !stride.is_multiple_of(8);
        let count = self.product(if is_ragged { self.ir.resize(position, Type::INT64) } else { position }, &lengths);
        Place { ty, bits: stride, lengths, position: Position::Element, ..self.advance(array, count, stride) }
    }

    /// `place`, moved on by `count` times `stride` bits.
    pub(super) fn advance(&self, place: &Place<'ll>, count: Value<'ll>, stride: u64) -> Place<'ll> {
        let (address, alignment, offset) =
            match count.constant().and_then(|count| u64::try_from(count).ok()?.checked_mul(stride)) {
                Some(bits) if bits <= i64::MAX as u64 => {
                    let moved = self.part(place, place.ty, bits, place.position);
                    (moved.address, moved.alignment, moved.offset)
                }
                _ if stride.is_multiple_of(8) => (
                    self.ir.index(place.address, count, stride / 8),
                    aligned_after(place.alignment, stride / 8),
                    place.offset,
                ),
                _ => return self.advance_in_bits(place, count, stride),
            };
        Place { address, alignment, offset, ..place.clone() }
    }

    fn advance_in_bits(&self, place: &Place<'ll>, count: Value<'ll>, stride: u64) -> Place<'ll> {
        let (ir, (start, granule)) = (&self.ir, self.dynamic_offset(place));
        let granule = aligned_after(granule, stride);
        if ir.word_type() == Type::INT64 {
            let bits = ir.add(ir.op_by(IntOp::Multiply, count, stride as i64), start);
            return Place { offset: BitOffset::Dynamic { bits, granule }, ..place.clone() };
        }
        // An array may have more bits than a smaller word can count, so the whole bytes go to the address.
        let [count, eights, rest] = [count, ir.op_by(IntOp::ShiftRight, count, 3), ir.op_by(IntOp::And, count, 7)]
            .map(|part| ir.resize(part, ir.word_type()));
        let times = |part, factor: u64| ir.op_by(IntOp::Multiply, part, factor as i64);
        let address = ir.index(place.address, ir.add(times(count, stride / 8), times(eights, stride % 8)), 1);
        let bits = ir.add(times(rest, stride % 8), start);
        Place { address, alignment: 1, offset: BitOffset::Dynamic { bits, granule }, ..place.clone() }
    }

    /// The bit offset as a value, and a power of two up to 8 that divides it.
    pub(super) fn dynamic_offset(&self, place: &Place<'ll>) -> (Value<'ll>, u64) {
        match place.offset {
            BitOffset::Static(bits) => (self.ir.word(bits as i64), aligned_after(8, bits)),
            BitOffset::Dynamic { bits, granule } => (bits, granule),
        }
    }

    /// The address of the byte that holds its first bit.
    pub(super) fn first_byte(&self, place: &Place<'ll>) -> Value<'ll> {
        self.ir.index(place.address, self.ir.op_by(IntOp::ShiftRight, self.dynamic_offset(place).0, 3), 1)
    }

    /// The number of elements in the first dimension.
    pub(super) fn length(&self, array: &Place<'ll>) -> Value<'ll> {
        self.shape(array, 1)[0]
    }

    /// The lengths of the first `rank` dimensions, open or not.
    pub(super) fn shape(&self, array: &Place<'ll>, rank: usize) -> Vec<Value<'ll>> {
        let levels = std::iter::successors(Some(array.ty), |&ty| self.types.element(ty)).take(rank);
        let length = |(dimension, ty): (usize, TypeId)| match self.types.length(ty) {
            Some(length) => self.ir.word(length as i64),
            None => array.lengths[dimension],
        };
        levels.enumerate().map(length).collect()
    }

    /// The number of elements within all open dimensions. It is 1 if there are none.
    pub(super) fn element_count(&self, place: &Place<'ll>) -> Value<'ll> {
        self.product(self.ir.word(1), &place.lengths)
    }

    /// It has the type of `first`.
    fn product(&self, first: Value<'ll>, lengths: &[Value<'ll>]) -> Value<'ll> {
        let times = |count, &length| self.ir.op(IntOp::Multiply, self.ir.resize(length, first.ty()), count);
        lengths.iter().fold(first, times)
    }

    /// The size in units of `unit` bits, which is a power of two, rounded up.
    pub(super) fn size(&self, place: &Place<'ll>, unit: u64) -> Value<'ll> {
        let stride = self.innermost_bits(place);
        if stride.is_multiple_of(unit) {
            return self.ir.op_by(IntOp::Multiply, self.element_count(place), (stride / unit) as i64);
        }
        let bits = self.ir.op_by(IntOp::Add, self.bit_count(place), unit as i64 - 1);
        self.ir.resize(self.ir.op_by(IntOp::ShiftRight, bits, unit.ilog2().into()), self.ir.word_type())
    }

    /// The size in bits, which takes 64 bits on every target.
    pub(super) fn bit_count(&self, place: &Place<'ll>) -> Value<'ll> {
        let count = self.product(self.ir.int(Type::INT64, 1), &place.lengths);
        self.ir.op_by(IntOp::Multiply, count, self.innermost_bits(place) as i64)
    }

    /// The size of each of what [`Code::element_count`] counts.
    fn innermost_bits(&self, place: &Place<'ll>) -> u64 {
        if place.lengths.is_empty() { place.bits } else { self.types.component_bits(self.types.open_rank(place.ty).1) }
    }

    /// The bytes from its address, as memory of any type.
    pub(super) fn bytes(&self, place: &Place<'ll>) -> Access<'ll> {
        let class = if self.is_safe { AliasClass::Data } else { AliasClass::Unknown };
        Access { address: place.address, alignment: place.alignment, class }
    }

    /// The scalar at its address.
    pub(super) fn scalar_access(&self, place: &Place<'ll>, stored: Type) -> Access<'ll> {
        let class = match place.position {
            _ if !self.trusts_types() => return self.bytes(place),
            Position::Unknown => AliasClass::Scalar(stored),
            Position::Whole => AliasClass::Whole(stored),
            Position::Element => AliasClass::Element(stored),
            Position::Field(name) => AliasClass::Field(stored, name),
        };
        Access { class, ..self.bytes(place) }
    }
}
