//! NEW and DISPOSE. What is given is evaluated first, and new memory is zero.

use m3_frontend::hir::{ExprId, New, PlaceId};
use m3_frontend::source::Span;
use m3_frontend::types::{Field, FieldRef, TypeId, TypeKind};

use super::place::Place;
use super::{Code, Operand};
use crate::ir::{IntOp, Value};
use crate::representation::Representation;
use crate::runtime::Hook;

impl<'ll> Code<'_, 'll> {
    pub(super) fn new_referent(&mut self, ty: TypeId, new: &New, at: Span) -> Value<'ll> {
        let ty = self.object.world.concrete(ty);
        match (new, self.types.kind(ty)) {
            (New::Object(given), _) => self.new_object(ty, given, at),
            (New::Array(lengths), &TypeKind::Ref { referent, .. }) => self.new_array(ty, referent, lengths, at),
            (New::Fixed(given), &TypeKind::Ref { referent, .. }) => self.new_fixed(ty, referent, given, at),
            _ => self.new_object(ty, &[], at),
        }
    }

    fn new_fixed(&mut self, ty: TypeId, referent: TypeId, given: &[(usize, ExprId)], at: Span) -> Value<'ll> {
        let values = self.values(&given.iter().map(|field| field.1).collect::<Vec<_>>());
        let reference = self.allocate_fixed(ty, at);
        let place = self.place_at(referent, reference);
        if given.is_empty() {
            self.initialize_zeroed(&place, &self.types.initial_value(referent));
            return reference;
        }
        for (index, field) in self.types.fields(referent).iter().enumerate() {
            let value = given.iter().position(|field| field.0 == index).map(|position| &values[position]);
            self.initialize_field(&self.field(&place, index), field, value, at);
        }
        reference
    }

    fn new_object(&mut self, ty: TypeId, given: &[(FieldRef, ExprId)], at: Span) -> Value<'ll> {
        let (types, values) = (self.types, self.values(&given.iter().map(|field| field.1).collect::<Vec<_>>()));
        let object = self.allocate_fixed(ty, at);
        for field in self.object.object_fields(ty) {
            let is_it = |(other, _): &(FieldRef, _)| other.index == field.index && types.same(other.owner, field.owner);
            let value = given.iter().position(is_it).map(|position| &values[position]);
            self.initialize_field(
                &self.object_field(object, field),
                &types.fields(field.owner)[field.index],
                value,
                at,
            );
        }
        object
    }

    fn initialize_field(&mut self, place: &Place<'ll>, field: &Field, given: Option<&Operand<'ll>>, at: Span) {
        match given {
            Some(value) => self.write(place, value, at),
            None => self.initialize_zeroed(place, &self.types.initial_field(field)),
        }
    }

    fn new_array(&mut self, ty: TypeId, referent: TypeId, lengths: &[ExprId], at: Span) -> Value<'ll> {
        let lengths: Vec<_> = lengths.iter().map(|&length| self.scalar(length)).collect();
        let reference = if self.types.is_traced(ty) {
            self.allocate_array(ty, referent, &lengths, at)
        } else {
            let (bytes, location) = (self.array_bytes(referent, &lengths), self.location(at));
            self.ask_hook(Hook::AllocateUntraced, vec![bytes.into()], location)
        };
        // The runtime has stored those of a traced array, but the optimizer does not know that.
        for (dimension, &length) in lengths.iter().enumerate() {
            self.ir.store(length, self.length_word(reference, dimension));
        }
        self.initialize_elements(reference, referent);
        reference
    }

    /// The size of an open array with its lengths, or -1 if that overflows.
    fn array_bytes(&self, array: TypeId, lengths: &[Value<'ll>]) -> Value<'ll> {
        let (ir, stride) = (&self.ir, self.types.component_bits(self.types.open_rank(array).1));
        let mut overflowed = ir.flag(false);
        let mut checked = |op, a, b| {
            let (result, overflow) = ir.overflowing(op, a, b);
            overflowed = ir.or(overflowed, overflow);
            result
        };
        let unit = if stride.is_multiple_of(8) { 8 } else { 1 };
        let mut size = lengths
            .iter()
            .fold(ir.word((stride / unit) as i64), |size, &length| checked(IntOp::Multiply, size, length));
        if unit == 1 {
            size = ir.op_by(IntOp::ShiftRight, ir.op_by(IntOp::Add, size, 7), 3);
        }
        let bytes = checked(IntOp::Add, size, ir.word(self.types.elements_offset(array) as i64));
        ir.select(overflowed, ir.word(-1), bytes)
    }

    pub(super) fn dispose(&mut self, place: PlaceId) {
        let place = self.place(place);
        let reference = self.load(&place);
        // First, since the variable may be part of what is freed.
        self.store(&place, self.ir.null());
        let hook = match self.types.kind(self.object.world.concrete(place.ty)) {
            _ if self.types.is_traced(place.ty) => return,
            TypeKind::Object(_) | TypeKind::Root { .. } => Hook::DisposeObject,
            _ => Hook::DisposeUntraced,
        };
        self.when(self.ir.not(self.ir.is_null(reference)), |code| code.call_hook(hook, &[reference]));
    }
}
