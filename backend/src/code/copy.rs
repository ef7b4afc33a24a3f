//! Assignment of values that have been computed.

use m3_frontend::ByteOrder;
use m3_frontend::hir::Fault;
use m3_frontend::source::Span;
use m3_frontend::types::{TypeId, TypeKind};

use super::place::Place;
use super::{Code, Operand};
use crate::ir::{IntOp, IntTest, Type, Value};
use crate::representation::Representation;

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
            self.ir.copy(self.bytes(to), self.bytes(from), self.size(open, 8));
        } else {
            self.copy_bits(to, from, self.size(open, 1));
        }
    }

    /// Copies the first `count` elements, which are not open arrays.
    pub(super) fn copy_elements(&mut self, to: &Place<'ll>, from: &Place<'ll>, count: u64) {
        let bits = count * self.types.element(to.ty).map_or(0, |element| self.types.component_bits(element));
        self.copy_bits(to, from, self.ir.word(bits as i64));
    }

    fn copy_fixed(&mut self, to: &Place<'ll>, from: &Place<'ll>) {
        let (ty, word) = (self.types.unpacked(to.ty), self.object.word_bytes() * 8);
        let bits = self.types.least_bits(ty);
        if self.is_whole(to) && self.is_whole(from) {
            let bytes = self.types.layout(ty).bytes();
            return self.ir.copy(self.bytes(to), self.bytes(from), self.ir.word(bytes as i64));
        }
        if !matches!(self.types.kind(ty), TypeKind::Set { .. }) || bits.is_multiple_of(word) {
            return self.copy_bits(to, from, self.ir.word(bits as i64));
        }
        // A packed set's last word is an integer of the bits that are left.
        let full = bits - bits % word;
        let last_word = |set: &Place<'ll>| (self.part(set, ty, full, set.position), word.min(set.bits - full) as u32);
        let ((target, target_bits), (source, source_bits)) = (last_word(to), last_word(from));
        self.store_bits(&target, self.ir.resize(self.load_bits(&source, source_bits), Type::Int(target_bits)));
        self.copy_bits(to, from, self.ir.word(full as i64));
    }

    fn copy_bits(&mut self, to: &Place<'ll>, from: &Place<'ll>, count: Value<'ll>) {
        match count.constant() {
            Some(0) => {}
            Some(bits) if bits % 8 == 0 && to.starts_at_byte() && from.starts_at_byte() => {
                self.ir.copy(self.bytes(to), self.bytes(from), self.ir.op_by(IntOp::ShiftRight, count, 3));
            }
            Some(width @ 1..=64) => self.store_bits(to, self.load_bits(from, width as u32)),
            _ if to.starts_at_byte() && from.starts_at_byte() => self.copy_bytes_and_bits(to, from, count),
            _ => self.copy_bit_by_bit(to, from, count),
        }
    }

    fn copy_bytes_and_bits(&mut self, to: &Place<'ll>, from: &Place<'ll>, count: Value<'ll>) {
        let (bytes, rest) = (self.ir.op_by(IntOp::ShiftRight, count, 3), self.ir.op_by(IntOp::And, count, 7));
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
