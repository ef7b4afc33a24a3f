//! Designators, with their checks.

use m3_frontend::deep;
use m3_frontend::hir::{ExprId, Fault, PlaceId, PlaceKind};
use m3_frontend::source::Span;
use m3_frontend::types::{TypeId, TypeKind};

use super::invariance::Designator;
use super::place::{Place, Position};
use super::{Code, Operand};
use crate::ir::{IntOp, IntTest, Value};

impl<'ll> Code<'_, 'll> {
    pub(super) fn place(&mut self, id: PlaceId) -> Place<'ll> {
        if let Some(place) = self.checked.get(&Designator::Place(id)) {
            return place.clone();
        }
        let place = &self.body().places[id];
        let (ty, at) = (place.ty, place.span);
        deep(|| match place.kind {
            PlaceKind::Var(var) => self.variable(var),
            PlaceKind::Temporary(value) => {
                let value = self.stable(value);
                self.in_memory(ty, value)
            }
            PlaceKind::Deref(reference) => {
                let reference =
                    if self.is_vouched_for(reference) { self.scalar(reference) } else { self.non_nil(reference, at) };
                self.referent(reference, ty)
            }
            PlaceKind::Field { record, index } => {
                let record = self.place(record);
                self.field(&record, index)
            }
            PlaceKind::ObjectField { object, field } => {
                let object = self.non_nil(object, at);
                self.object_field(object, field)
            }
            PlaceKind::Element { array, index } => {
                let array = self.place(array);
                let position = self.subscript(&array, index, at);
                self.element(&array, position)
            }
            PlaceKind::Subarray { array, from, count } => {
                let (array, from, count) = (self.place(array), self.scalar(from), self.scalar(count));
                self.subarray(&array, ty, from, count, at)
            }
            PlaceKind::Reshape(array) => {
                let array = self.place(array);
                self.reshape(array, ty, at)
            }
            PlaceKind::Narrow(variable) => {
                let variable = self.place(variable);
                self.require_subtype(self.load(&variable), ty, at);
                Place { ty, ..variable }
            }
            PlaceKind::Loophole(source) => {
                let source = self.place(source);
                self.loophole_place(source, ty)
            }
        })
    }

    /// A variable that holds the value. A scalar gets a new one, of type `ty`.
    pub(super) fn in_memory(&mut self, ty: TypeId, value: Operand<'ll>) -> Place<'ll> {
        match value {
            Operand::Memory(place) => place,
            Operand::Scalar(value) => {
                let place = self.temporary(ty, "");
                self.store(&place, value);
                place
            }
        }
    }

    pub(super) fn non_nil(&mut self, reference: ExprId, at: Span) -> Value<'ll> {
        let reference = self.scalar(reference);
        self.trap_if_nil(reference, Fault::NilDereference, at);
        reference
    }

    /// The position that `index` selects, counted from zero.
    pub(super) fn subscript(&mut self, array: &Place<'ll>, index: ExprId, at: Span) -> Value<'ll> {
        let value = self.scalar(index);
        let position = if let TypeKind::Array { index: index_type, .. } = *self.types.base_kind(array.ty)
            && let Some(range) = self.types.range(index_type)
        {
            if !range.includes(self.bounds(index)) {
                self.check_range(value, range, Fault::Subscript, at);
            }
            self.ir.exact(IntOp::Subtract, value, self.ir.like(value, range.first))
        } else {
            let length = self.ir.resize(self.length(array), value.ty());
            self.unless(self.ir.test(IntTest::ULT, value, length), |code| {
                code.fail_bounds(
                    Fault::Subscript,
                    [value, code.ir.word(0), code.ir.op_by(IntOp::Subtract, length, 1)],
                    at,
                );
            });
            value
        };
        self.ir.resize(position, self.ir.word_type())
    }

    fn subarray(
        &mut self,
        array: &Place<'ll>,
        ty: TypeId,
        from: Value<'ll>,
        count: Value<'ll>,
        at: Span,
    ) -> Place<'ll> {
        let (ir, length) = (&self.ir, self.length(array));
        let fits = ir.and(ir.test(IntTest::ULE, from, length), ir.test(IntTest::ULE, count, ir.subtract(length, from)));
        self.trap_unless(fits, Fault::Subarray, at);
        let mut part = Place { ty, ..self.element(array, from) };
        part.lengths.insert(0, count);
        part
    }

    fn reshape(&mut self, array: Place<'ll>, ty: TypeId, at: Span) -> Place<'ll> {
        let rank = self.types.open_rank(ty).0;
        let bits = if array.lengths.is_empty() { array.bits } else { self.types.least_bits(ty) };
        let reshaped = Place { ty, bits, lengths: self.shape(&array, rank), ..array };
        self.trap_unless(self.same_shape(&array, &reshaped), Fault::Shape, at);
        // Rows of a few bits are padded in a fixed array, but not in an open one.
        let open = rank.max(array.lengths.len());
        self.trap_unless(self.ir.flag(self.is_dense(array.ty, open) && self.is_dense(ty, open)), Fault::Unaligned, at);
        reshaped
    }

    fn loophole_place(&mut self, source: Place<'ll>, ty: TypeId) -> Place<'ll> {
        let lengths = self.types.element(ty).filter(|_| self.types.is_open_array(ty)).map(|element| {
            let stride = self.types.component_bits(element).max(1);
            let count = self.ir.op_by(IntOp::UnsignedDivide, self.bit_count(&source), stride as i64);
            self.ir.resize(count, self.ir.word_type())
        });
        let bits = if source.lengths.is_empty() { source.bits } else { self.types.layout(ty).bits };
        Place { ty, bits, lengths: lengths.into_iter().collect(), position: Position::Unknown, ..source }
    }
}
