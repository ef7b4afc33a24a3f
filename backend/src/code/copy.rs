//! Assignment of values that have been computed.

use m3_frontend::hir::Fault;
use m3_frontend::source::Span;
use m3_frontend::types::{TypeId, TypeKind};
use m3_frontend::{ByteOrder, deep};

use super::place::{Place, Position};
use super::{Code, Operand};
use crate::OptLevel;
use crate::ir::{Access, IntOp, IntTest, Type, Value};
use crate::representation::Representation;

/// A part of an aggregate.
struct Scalar {
    ty: TypeId,
    /// In bits.
    offset: u64,
    position: Position,
    stored: Type,
}

/// An aggregate of so few is copied scalar by scalar, which tells the optimizer what the copy leaves alone.
const MOST_COPIED_SCALARS: usize = 8;

impl<'ll> Code<'_, 'll> {
    pub(super) fn read(&self, place: Place<'ll>) -> Operand<'ll> {
        if self.types.computed_type(place.ty).is_some() {
            Operand::Scalar(self.load(&place))
        } else {
            Operand::Memory(place)
        }
    }

    /// Arrays that differ in shape are a fault at `at`.
    pub(super) fn write(&mut self, to: &Place<'ll>, value: &Operand<'ll>, at: Span) {
        match value {
            Operand::Scalar(value) => self.store(to, *value),
            Operand::Memory(from) => {
                self.trap_unless(self.same_shape(to, from), Fault::Shape, at);
                self.copy(to, from);
            }
        }
    }

    /// A whole variable with the aggregate's present value, that nothing else can reach.
    pub(super) fn snapshot(&mut self, from: &Place<'ll>) -> Place<'ll> {
        let copy = self.temporary_array(from.ty, from.lengths.clone());
        self.copy(&copy, from);
        copy
    }

    /// The aggregate itself if it is a whole variable, and otherwise a copy that is.
    pub(super) fn whole(&mut self, place: Place<'ll>) -> Place<'ll> {
        if self.is_whole(&place) { place } else { self.snapshot(&place) }
    }

    /// Whether the lengths agree, in each dimension that is open in either.
    pub(super) fn same_shape(&self, a: &Place<'ll>, b: &Place<'ll>) -> Value<'ll> {
        let rank = a.lengths.len().max(b.lengths.len());
        let pairs = self.shape(a, rank).into_iter().zip(self.shape(b, rank));
        let tests = pairs.filter(|(a, b)| a != b).map(|(a, b)| self.ir.equal(a, b));
        tests.reduce(|all, test| self.ir.and(all, test)).unwrap_or(self.ir.flag(true))
    }

    /// Whether the first `rank` dimensions of an array type have no padding between their rows, as open ones never do.
    pub(super) fn is_dense(&self, array: TypeId, rank: usize) -> bool {
        let mut rows = std::iter::successors(Some(array), |&ty| self.types.element(ty)).take(rank).skip(1);
        rows.all(|row| self.types.is_open_array(row) || self.types.least_bits(row) == self.types.component_bits(row))
    }

    /// The two have one shape, and may overlap.
    pub(super) fn copy(&mut self, to: &Place<'ll>, from: &Place<'ll>) {
        let open = if to.lengths.len() > from.lengths.len() { to } else { from };
        let rank = open.lengths.len();
        if rank == 0 {
            return self.copy_fixed(to, from);
        }
        if !self.is_dense(to.ty, rank) || !self.is_dense(from.ty, rank) {
            return self
                .for_each(self.length(to), |code, row| code.copy(&code.element(to, row), &code.element(from, row)));
        }
        let stride = self.types.component_bits(self.types.open_rank(open.ty).1);
        if stride.is_multiple_of(8) && to.starts_at_byte() && from.starts_at_byte() {
            self.ir.copy(self.contents(to), self.contents(from), self.size(open, 8));
        } else {
            self.copy_bits(to, from, self.bit_count(open));
        }
    }

    /// Copies the first `count` elements, which are not open arrays.
    pub(super) fn copy_elements(&mut self, to: &Place<'ll>, from: &Place<'ll>, count: u64) {
        let bits = count * self.types.element(to.ty).map_or(0, |element| self.types.component_bits(element));
        self.copy_bits(to, from, self.ir.int(Type::INT64, bits as i64));
    }

    fn copy_fixed(&mut self, to: &Place<'ll>, from: &Place<'ll>) {
        let (ty, word) = (self.types.unpacked(to.ty), self.object.word_bytes() * 8);
        let bits = self.types.least_bits(ty);
        if self.is_whole(to) && self.is_whole(from) {
            return self.copy_whole(to, from);
        }
        if !matches!(self.types.kind(ty), TypeKind::Set { .. }) || bits.is_multiple_of(word) {
            return self.copy_bits(to, from, self.ir.int(Type::INT64, bits as i64));
        }
        // A packed set's last word is an integer of the bits that are left.
        let full = bits - bits % word;
        let last_word = |set: &Place<'ll>| (self.part(set, ty, full, set.position), word.min(set.bits - full) as u32);
        let ((target, target_bits), (source, source_bits)) = (last_word(to), last_word(from));
        self.store_bits(&target, self.ir.resize(self.load_bits(&source, source_bits), Type::Int(target_bits)));
        self.copy_bits(to, from, self.ir.int(Type::INT64, full as i64));
    }

    fn copy_whole(&self, to: &Place<'ll>, from: &Place<'ll>) {
        let (ty, mut scalars) = (self.types.unpacked(to.ty), Vec::new());
        if !self.trusts_types()
            || self.object.options.level == OptLevel::O0
            || !self.list_scalars(ty, 0, Position::Unknown, &mut scalars)
        {
            return self.ir.copy(
                self.contents(to),
                self.contents(from),
                self.ir.word(self.types.layout(ty).bytes() as i64),
            );
        }
        let access = |whole, part: &Scalar| {
            self.scalar_access(&self.part(whole, part.ty, part.offset, part.position), part.stored)
        };
        let values: Vec<_> = scalars.iter().map(|part| self.ir.load(part.stored, access(from, part))).collect();
        scalars.iter().zip(values).for_each(|(part, value)| self.ir.store(value, access(to, part)));
    }

    /// Fails if there are too many, or if some are smaller than a REAL and so are better moved together.
    fn list_scalars(&self, ty: TypeId, offset: u64, position: Position, scalars: &mut Vec<Scalar>) -> bool {
        let (types, bits) = (self.types, self.types.component_bits(ty));
        deep(|| match types.base_kind(ty) {
            _ if bits < 32 || !offset.is_multiple_of(8) => false,
            TypeKind::Record(fields) => fields.iter().enumerate().all(|(index, field)| {
                self.list_scalars(
                    field.ty,
                    offset + types.field_offset(ty, index),
                    Position::Field(field.name),
                    scalars,
                )
            }),
            &TypeKind::Array { element, .. } => (0..types.length(ty).unwrap_or(0)).all(|index| {
                self.list_scalars(element, offset + index * types.component_bits(element), Position::Element, scalars)
            }),
            _ => {
                let stored = self.whole_scalar(ty).filter(|_| scalars.len() < MOST_COPIED_SCALARS);
                scalars.extend(stored.map(|stored| Scalar { ty, offset, position, stored }));
                stored.is_some()
            }
        })
    }

    /// The type of the one access that covers all of a field or an element, if there is one.
    fn whole_scalar(&self, ty: TypeId) -> Option<Type> {
        let bits = self.types.component_bits(ty);
        let is_whole = self.types.computed_type(ty).is_some() && self.types.scalar_bits(ty, bits) == bits;
        is_whole.then(|| self.aligned_type(&Place { bits, ..self.place_at(ty, self.ir.null()) }))?
    }

    /// Like [`Code::bytes`], for an aggregate that starts at a byte. It tells more of an array of scalars.
    pub(super) fn contents(&self, aggregate: &Place<'ll>) -> Access<'ll> {
        let elements = std::iter::successors(self.types.element(aggregate.ty), |&ty| self.types.element(ty));
        match elements.last().and_then(|element| self.whole_scalar(element)) {
            Some(stored) => self.scalar_access(&Place { position: Position::Element, ..aggregate.clone() }, stored),
            None => self.bytes(aggregate),
        }
    }

    /// `count` has 64 bits.
    fn copy_bits(&mut self, to: &Place<'ll>, from: &Place<'ll>, count: Value<'ll>) {
        match count.constant() {
            Some(0) => {}
            Some(bits) if bits % 8 == 0 && to.starts_at_byte() && from.starts_at_byte() => {
                self.ir.copy(self.bytes(to), self.bytes(from), self.whole_bytes(count));
            }
            Some(width @ 1..=64) => self.store_bits(to, self.load_bits(from, width as u32)),
            _ if to.starts_at_byte() && from.starts_at_byte() => self.copy_bytes_and_bits(to, from, count),
            _ => self.copy_bit_by_bit(to, from, count),
        }
    }

    fn whole_bytes(&self, bits: Value<'ll>) -> Value<'ll> {
        self.ir.resize(self.ir.op_by(IntOp::ShiftRight, bits, 3), self.ir.word_type())
    }

    fn copy_bytes_and_bits(&mut self, to: &Place<'ll>, from: &Place<'ll>, count: Value<'ll>) {
        let (bytes, rest) = (self.whole_bytes(count), self.ir.op_by(IntOp::And, count, 7));
        let (has_rest, last) = (self.ir.test_by(IntTest::NE, rest, 0), self.ir.slot(Type::BYTE, "last"));
        self.when(has_rest, |code| code.ir.set(last, code.load_bits(&code.advance(from, bytes, 8), 8)));
        self.ir.copy(self.bytes(to), self.bytes(from), bytes);
        self.when(has_rest, |code| {
            let (ir, target) = (&code.ir, code.advance(to, bytes, 8));
            let away =
                if code.types.model().byte_order == ByteOrder::Little { IntOp::ShiftLeft } else { IntOp::ShiftRight };
            let kept = ir.op(away, ir.int(Type::BYTE, -1), ir.resize(rest, Type::BYTE));
            code.store_bits(
                &target,
                ir.or(ir.and(code.load_bits(&target, 8), kept), ir.and(ir.get(last), ir.not(kept))),
            );
        });
    }

    fn copy_bit_by_bit(&mut self, to: &Place<'ll>, from: &Place<'ll>, count: Value<'ll>) {
        let ir = &self.ir;
        let start = |place: &Place<'ll>| {
            let address = ir.resize(ir.to_bits(place.address), Type::INT64);
            ir.add(ir.op_by(IntOp::ShiftLeft, address, 3), ir.resize(self.dynamic_offset(place).0, Type::INT64))
        };
        let (is_backward, last) = (ir.test(IntTest::UGT, start(to), start(from)), ir.op_by(IntOp::Subtract, count, 1));
        self.for_each(count, |code, step| {
            let bit = code.ir.select(is_backward, code.ir.subtract(last, step), step);
            code.store_bits(&code.advance(to, bit, 1), code.load_bits(&code.advance(from, bit, 1), 1));
        });
    }
}
