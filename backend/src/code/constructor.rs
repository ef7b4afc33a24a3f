//! Array and record constructors, and assignment.
//!
//! A constructor is built apart from its destination, since its items may read that: `a := T{a[1], a[0]}`.

use m3_frontend::deep;
use m3_frontend::hir::{Const, ExprId, ExprKind};
use m3_frontend::source::Span;
use m3_frontend::types::TypeId;

use super::constant::Before;
use super::place::Place;
use super::{Code, Operand};
use crate::ir::IntOp;
use crate::representation::Representation;

/// With more constant items than this, an array starts as a copy of static data.
const MOST_STORED_CONSTANTS: usize = 16;

impl<'ll> Code<'_, 'll> {
    pub(super) fn assign(&mut self, to: &Place<'ll>, value: ExprId, at: Span) {
        let expr = &self.body().exprs[value];
        let are_fixed = to.lengths.is_empty() && !self.types.is_open_array(expr.ty);
        match &expr.kind {
            ExprKind::Const(value) if are_fixed => self.write_constant(to, value),
            // However long the array is, only its items need room.
            ExprKind::Array(items) if are_fixed && self.types.length(expr.ty) > Some(items.len() as u64) => {
                let (element, count) = (self.types.element(expr.ty).unwrap_or(expr.ty), items.len() as u64);
                let bytes = (count * self.types.component_bits(element)).div_ceil(8);
                let address = self.room_for(element, Some(self.ir.word(count as i64)), self.ir.word(bytes as i64));
                let leading = self.place_at(expr.ty, address);
                self.ir.zero(self.bytes(&leading), self.ir.word(bytes as i64));
                self.write_items(&leading, items);
                self.copy_elements(to, &leading, items.len() as u64);
                self.repeat_last(to, &leading, items.len(), at);
            }
            _ => {
                let value = self.value(value);
                self.write(to, &value, at);
            }
        }
    }

    /// Like [`Code::assign`], for a variable that `value` cannot read and that nobody sees if it fails.
    pub(super) fn initialize(&mut self, to: &Place<'ll>, value: ExprId) {
        let expr = &self.body().exprs[value];
        deep(|| match &expr.kind {
            ExprKind::Record(fields) if self.is_whole(to) => self.write_fields(to, fields),
            ExprKind::Array(items)
                if self.is_whole(to) && to.lengths.is_empty() && !self.types.is_open_array(expr.ty) =>
            {
                self.write_array(to, items, expr.span);
            }
            _ => self.assign(to, value, expr.span),
        });
    }

    pub(super) fn construct_record(&mut self, ty: TypeId, fields: &[ExprId]) -> Place<'ll> {
        let record = self.temporary(ty, "record");
        self.write_fields(&record, fields);
        record
    }

    pub(super) fn construct_array(&mut self, ty: TypeId, items: &[ExprId], at: Span) -> Place<'ll> {
        let (rank, count) = (self.types.open_rank(ty).0, self.ir.word(items.len() as i64));
        if rank <= 1 || items.is_empty() {
            let array = self.temporary_array(ty, vec![count; rank]);
            self.write_array(&array, items, at);
            return array;
        }
        // The first item tells the shape of all.
        let first = self.value(items[0]).into_memory();
        let array = self.temporary_array(ty, [vec![count], self.shape(&first, rank - 1)].concat());
        self.write(&self.element(&array, self.ir.word(0)), &Operand::Memory(first), at);
        for (position, &item) in (0..).zip(items).skip(1) {
            self.initialize(&self.element(&array, self.ir.word(position)), item);
        }
        array
    }

    fn write_fields(&mut self, record: &Place<'ll>, fields: &[ExprId]) {
        self.clear_bit_fields(record);
        for (index, &field) in fields.iter().enumerate() {
            self.initialize(&self.field(record, index), field);
        }
    }

    fn write_array(&mut self, array: &Place<'ll>, items: &[ExprId], at: Span) {
        self.clear_bit_fields(array);
        self.write_items(array, items);
        if self.types.length(array.ty) > Some(items.len() as u64) {
            self.repeat_last(array, array, items.len(), at);
        }
    }

    fn write_items(&mut self, array: &Place<'ll>, items: &[ExprId]) {
        let (exprs, element) = (&self.body().exprs, self.types.element(array.ty).unwrap_or(array.ty));
        let constant = |item: ExprId| match &exprs[item].kind {
            ExprKind::Const(value) if !self.types.is_open_array(exprs[item].ty) => Some(value),
            _ => None,
        };
        let constants: Vec<_> = items.iter().map(|&item| constant(item)).collect();
        let is_copied = constants.iter().flatten().count() > MOST_STORED_CONSTANTS;
        if is_copied {
            let gap = self.types.initial_value(element);
            let values: Vec<Const> = constants.iter().map(|value| value.unwrap_or(&gap).clone()).collect();
            self.write_leading(array, &values, Before::Anything);
        }
        for (position, &item) in
            items.iter().enumerate().filter(|&(position, _)| !is_copied || constants[position].is_none())
        {
            self.initialize(&self.element(array, self.ir.word(position as i64)), item);
        }
    }

    /// Gives each of `array`'s elements after the first `count` the value of the last of those in `items`.
    fn repeat_last(&mut self, array: &Place<'ll>, items: &Place<'ll>, count: usize, at: Span) {
        let Some(last) = count.checked_sub(1) else { return };
        let last = self.read(self.element(items, self.ir.word(last as i64)));
        self.for_each(self.ir.op_by(IntOp::Subtract, self.length(array), count as i64), |code, step| {
            code.write(&code.element(array, code.ir.op_by(IntOp::Add, step, count as i64)), &last, at);
        });
    }

    /// Storing a bit-field reads its neighbours, which must not be undefined.
    fn clear_bit_fields(&self, aggregate: &Place<'ll>) {
        if self.types.has_bit_fields(aggregate.ty) {
            self.zero(aggregate);
        }
    }
}
