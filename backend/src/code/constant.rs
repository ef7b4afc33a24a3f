//! Constants as operands, and code that writes them. A constant that is large but regular takes little code or data.

use m3_frontend::deep;
use m3_frontend::hir::{ArrayConst, Const, Range};
use m3_frontend::types::{TypeId, TypeKind};

use super::place::Place;
use super::{Code, Operand};
use crate::ir::{IntOp, Type};
use crate::representation::Representation;

/// A constant up to this size is simply copied from static data.
const LARGEST_COPIED_BITS: u64 = 8 * 256;

impl<'ll> Code<'_, 'll> {
    pub(super) fn constant(&mut self, ty: TypeId, value: &Const) -> Operand<'ll> {
        let Some(computed) = self.types.computed_type(ty) else {
            let lengths =
                self.object.constant_lengths(ty, value).into_iter().map(|length| self.ir.word(length as i64)).collect();
            let address = self.object.aggregate_literal(ty, value);
            return Operand::Memory(Place { lengths, ..self.place_at(ty, address) });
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

    /// `to` is not an open array.
    pub(super) fn write_constant(&mut self, to: &Place<'ll>, value: &Const) {
        let ty = self.types.unpacked(to.ty);
        let layout = self.types.layout(ty);
        let is_in_memory = self.types.computed_type(ty).is_none() && self.is_whole(to);
        if is_in_memory && value.is_zero() {
            return self.zero(to);
        }
        match value {
            Const::Record(fields) if layout.bits > LARGEST_COPIED_BITS => {
                for (index, field) in fields.iter().enumerate() {
                    deep(|| self.write_constant(&self.field(to, index), field));
                }
            }
            Const::Array(array) if layout.bits > LARGEST_COPIED_BITS && array.len > array.items.len() as u64 => {
                deep(|| self.write_repeating(to, array));
            }
            Const::Set(members) if is_in_memory && layout.bits > LARGEST_COPIED_BITS * members.len() as u64 => {
                self.zero(to);
                let first = self.types.set_range(ty).first;
                for range in members.iter() {
                    self.include_range(to, self.ir.word(range.first - first), self.ir.word(range.last - first));
                }
            }
            _ => match self.constant(ty, value) {
                Operand::Scalar(value) => self.store(to, value),
                Operand::Memory(from) => self.copy(to, &from),
            },
        }
    }

    fn write_repeating(&mut self, to: &Place<'ll>, array: &ArrayConst) {
        let Some((last, others)) = array.items.split_last() else { return };
        if let [only] = others {
            self.write_constant(&self.element(to, self.ir.word(0)), only);
        } else if !others.is_empty() {
            self.copy_leading(to, others);
        }
        let skipped = others.len() as i64;
        self.for_each(self.ir.word(array.len as i64 - skipped), |code, position| {
            code.write_constant(&code.element(to, code.ir.op_by(IntOp::Add, position, skipped)), last);
        });
    }

    /// Sets an array's first elements from static data.
    pub(super) fn copy_leading(&mut self, to: &Place<'ll>, items: &[Const]) {
        let address = self.object.elements_literal(self.types.unpacked(to.ty), items);
        self.copy_elements(to, &self.place_at(to.ty, address), items.len() as u64);
    }

    /// Like [`Code::write_constant`], for memory that is zero already.
    pub(super) fn initialize_zeroed(&mut self, place: &Place<'ll>, value: &Const) {
        match (value, self.types.base_kind(place.ty)) {
            _ if value.is_zero() => {}
            (Const::Record(fields), TypeKind::Record(_)) => {
                for (index, field) in fields.iter().enumerate().filter(|(_, field)| !field.is_zero()) {
                    deep(|| self.initialize_zeroed(&self.field(place, index), field));
                }
            }
            _ => self.write_constant(place, value),
        }
    }

    /// `place` is a whole variable.
    pub(super) fn zero(&self, place: &Place<'ll>) {
        let bytes = self.types.layout(self.types.unpacked(place.ty)).bytes();
        let bytes = if place.lengths.is_empty() { self.ir.word(bytes as i64) } else { self.size(place, 8) };
        self.ir.zero(self.contents(place), bytes);
    }
}
