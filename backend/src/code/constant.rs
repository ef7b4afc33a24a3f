//! Constants as operands, and code that writes them. A constant that is large but regular takes little code or data.

use std::ops;

use m3_frontend::deep;
use m3_frontend::hir::{ArrayConst, Const, Range};
use m3_frontend::types::{TypeClass, TypeId, Types};
use rustc_hash::FxHashMap;

use super::place::{Place, Position};
use super::{Code, Operand, support};
use crate::data::{Identity, constant_lengths};
use crate::ir::{Attribute, Function, IntOp, Linkage, Signature, Type, Value};
use crate::representation::Representation;

/// A constant up to this size is simply copied from static data.
pub const LARGEST_COPIED_BYTES: u64 = 256;
/// A part of a constant that is larger is worth code of its own.
const LARGEST_PLAIN_BITS: u64 = 8 * 4096;
/// So is each element of an array whose listed elements take more.
const MOST_LISTED_BITS: u64 = 8 << 27;

/// What memory holds before a constant is written to it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Before {
    Zero,
    Anything,
}

/// The functions that each write one large constant to the address that they are given, by its alignment.
#[derive(Default)]
pub struct Writers<'ll>(FxHashMap<(TypeClass, Identity, Before, u64), Function<'ll>>);

/// Whether code could write the aggregate with no less static data than a copy of it takes.
pub fn is_copied_whole(types: &Types, ty: TypeId, value: &Const) -> bool {
    let is_at_most = |bytes| !types.is_open_array(ty) && types.layout(ty).bytes() <= bytes;
    match value {
        _ if is_at_most(LARGEST_COPIED_BYTES) => true,
        Const::Array(array) => array.len == array.items.len() as u64 && are_copied(types, ty, &array.items),
        Const::Set(members) => is_at_most(LARGEST_COPIED_BYTES * members.len() as u64),
        _ => false,
    }
}

/// Whether these elements of an array are copied together from static data.
fn are_copied(types: &Types, array: TypeId, items: &[Const]) -> bool {
    let stride = types.element(array).filter(|&it| !types.is_open_array(it)).map(|it| types.component_bits(it));
    stride.is_some_and(|bits| bits <= LARGEST_PLAIN_BITS && bits * items.len() as u64 <= MOST_LISTED_BITS)
}

impl<'ll> Code<'_, 'll> {
    pub(super) fn constant(&mut self, ty: TypeId, value: &Const) -> Operand<'ll> {
        let Some(computed) = self.types.computed_type(ty) else {
            let address = self.object.aggregate_literal(ty, value);
            return Operand::Memory(self.constant_place(ty, value, address));
        };
        Operand::Scalar(match value {
            Const::Ordinal(value) if !self.types.is_reference(ty) => self.ir.int(computed, *value),
            Const::Variant { tag, fields } if computed == Type::Pointer => self.object.variant(ty, *tag, fields),
            Const::Variant { tag, .. } => self.ir.word(*tag as i64),
            Const::Float(value) => self.ir.float(computed, *value),
            Const::Set(members) => {
                let first = self.types.set_range(ty).first;
                let mask =
                    |range: &Range| (u64::MAX << (range.first - first)) & (u64::MAX >> (63 - (range.last - first)));
                self.ir.word(members.iter().map(mask).sum::<u64>() as i64)
            }
            _ => self.object.constant_address(value),
        })
    }

    /// The variable at `address` that has the constant's shape.
    pub(super) fn constant_place(&self, ty: TypeId, value: &Const, address: Value<'ll>) -> Place<'ll> {
        let lengths = constant_lengths(self.types, ty, value).into_iter().map(|length| self.ir.word(length as i64));
        Place { lengths: lengths.collect(), ..self.place_at(ty, address) }
    }

    /// `to` has the constant's shape.
    pub(super) fn write_constant(&mut self, to: &Place<'ll>, value: &Const) {
        self.write_over(to, value, Before::Anything);
    }

    /// Like [`Code::write_constant`], for memory that is zero already.
    pub(super) fn initialize_zeroed(&mut self, to: &Place<'ll>, value: &Const) {
        self.write_over(to, value, Before::Zero);
    }

    /// Gives the elements of a new open array, which are zero, their initial value.
    pub(super) fn initialize_elements(&mut self, reference: Value<'ll>, array: TypeId) {
        let element = self.types.open_rank(array).1;
        let initial = self.types.initial_value(element);
        if !initial.is_zero() {
            let array = self.referent(reference, array);
            let first = self.part(&array, element, 0, Position::Element);
            self.for_each(self.element_count(&array), |code, position| {
                code.initialize_zeroed(&code.advance(&first, position, first.bits), &initial);
            });
        }
    }

    fn write_over(&mut self, to: &Place<'ll>, value: &Const, before: Before) {
        let (ty, is_zero) = (self.types.unpacked(to.ty), value.is_zero());
        let is_in_memory = self.types.computed_type(ty).is_none() && self.is_whole(to);
        let has_branches = |parts: &[Const]| parts.iter().filter(|part| part.is_aggregate()).nth(1).is_some();
        deep(|| match value {
            _ if is_zero && before == Before::Zero => {}
            _ if is_zero && is_in_memory => self.zero(to),
            // Constants share their parts, so code that was written out in place could double with each declaration.
            Const::Array(ArrayConst { items: parts, .. }) | Const::Record(parts)
                if is_in_memory
                    && to.lengths.is_empty()
                    && to.bits > LARGEST_PLAIN_BITS
                    && has_branches(parts)
                    && !is_copied_whole(self.types, ty, value) =>
            {
                self.call_writer(to, value, before);
            }
            _ => self.write_parts(to, value, before),
        });
    }

    fn call_writer(&mut self, to: &Place<'ll>, value: &Const, before: Before) {
        let (ty, signature) = (self.types.unpacked(to.ty), Signature::new(&[Type::Pointer], &[]));
        let key = (self.types.class(ty), Identity(value.clone()), before, to.alignment);
        let writer = self.object.literals.writers.0.get(&key).copied().unwrap_or_else(|| {
            let writer = support::define(self.object, "CONST..write", Linkage::Internal, &signature, |code, given| {
                code.write_parts(&Place { alignment: to.alignment, ..code.place_at(ty, given[0]) }, value, before);
                code.ir.ret(&[]);
            });
            self.object.module.add_attributes(writer, &[Attribute::Flag("noinline")]);
            *self.object.literals.writers.0.entry(key).or_insert(writer)
        });
        self.ir.call(writer.address(), &signature, &[to.address], None);
    }

    fn write_parts(&mut self, to: &Place<'ll>, value: &Const, before: Before) {
        let ty = self.types.unpacked(to.ty);
        let is_copied = is_copied_whole(self.types, ty, value);
        match value {
            Const::Record(fields) if !is_copied || before == Before::Zero => {
                for (index, field) in fields.iter().enumerate() {
                    self.write_over(&self.field(to, index), field, before);
                }
            }
            Const::Array(array) if !is_copied => self.write_elements(to, array, before),
            Const::Set(members) if !is_copied && self.is_whole(to) => {
                if before == Before::Anything {
                    self.zero(to);
                }
                let first = self.types.set_range(ty).first;
                for range in members.iter() {
                    self.include_range(to, self.ir.word(range.first - first), self.ir.word(range.last - first));
                }
            }
            _ if self.types.computed_type(ty).is_some() => {
                let value = self.constant(ty, value).into_scalar();
                self.store(to, value);
            }
            _ => {
                let address = self.object.stored_literal(ty, value);
                self.copy(to, &self.constant_place(ty, value, address));
            }
        }
    }

    fn write_elements(&mut self, to: &Place<'ll>, array: &ArrayConst, before: Before) {
        let Some((last, others)) = array.items.split_last() else { return };
        self.write_leading(to, others, before);
        if before == Before::Anything || !last.is_zero() {
            let (run, grouped) = (others.len() as u64..array.len, self.repeat_in_groups(to, array));
            let parts =
                if grouped.is_empty() { vec![run] } else { vec![run.start..grouped.start, grouped.end..run.end] };
            for part in parts {
                self.for_each(self.ir.word((part.end - part.start) as i64), |code, step| {
                    code.write_over(
                        &code.element(to, code.ir.op_by(IntOp::Add, step, part.start as i64)),
                        last,
                        before,
                    );
                });
            }
        }
    }

    /// Writes most of a long run of bit-fields as whole bytes. Gives the positions that it has written.
    fn repeat_in_groups(&mut self, to: &Place<'ll>, array: &ArrayConst) -> ops::Range<u64> {
        const GROUP: u64 = 64;
        let (ty, group) = (self.types.unpacked(to.ty), vec![array.get(array.len - 1).clone(); GROUP as usize]);
        let stride = self
            .types
            .element(ty)
            .filter(|_| are_copied(self.types, ty, &group))
            .map(|it| self.types.component_bits(it));
        let (first, end) = ((array.items.len() as u64).div_ceil(GROUP), array.len / GROUP);
        let Some(stride) = stride.filter(|bits| !bits.is_multiple_of(8) && to.starts_at_byte() && first < end) else {
            return 0..0;
        };
        let address = self.object.elements_literal(ty, &group);
        self.for_each(self.ir.word((end - first) as i64), |code, step| {
            let target = code.advance(to, code.ir.op_by(IntOp::Add, step, first as i64), GROUP * stride);
            code.copy_elements(&target, &code.place_at(ty, address), GROUP);
        });
        first * GROUP..end * GROUP
    }

    /// Sets an array's first elements.
    pub(super) fn write_leading(&mut self, to: &Place<'ll>, items: &[Const], before: Before) {
        let ty = self.types.unpacked(to.ty);
        if items.len() > 1 && are_copied(self.types, ty, items) {
            let address = self.object.elements_literal(ty, items);
            return self.copy_elements(to, &self.place_at(to.ty, address), items.len() as u64);
        }
        for (position, item) in (0..).zip(items) {
            self.write_over(&self.element(to, self.ir.word(position)), item, before);
        }
    }

    /// `place` is a whole variable.
    pub(super) fn zero(&self, place: &Place<'ll>) {
        let bytes = self.types.layout(self.types.unpacked(place.ty)).bytes();
        let bytes = if place.lengths.is_empty() { self.ir.word(bytes as i64) } else { self.size(place, 8) };
        self.ir.zero(self.contents(place), bytes);
    }
}
