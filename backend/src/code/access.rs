//! Loads and stores of scalars, packed or not. No access touches a byte that has none of the scalar's bits.

use m3_frontend::ByteOrder;
use m3_frontend::types::TypeId;

use super::Code;
use super::place::{BitOffset, Place};
use crate::ir::{Access, IntOp, Type, Value};
use crate::representation::Representation;

/// The bytes around a bit-field, as one integer.
struct Window<'ll> {
    /// The bytes that the field is sure to touch.
    main: Access<'ll>,
    main_bits: u32,
    /// If it may touch one more, the last byte that it touches. That may be the last of `main` again.
    last: Option<Access<'ll>>,
    /// From the integer's least significant bit to the field's.
    shift: Value<'ll>,
}

impl<'ll> Code<'_, 'll> {
    pub(super) fn computed_type(&self, ty: TypeId) -> Type {
        self.types.computed_type(ty).unwrap_or_else(|| panic!("{:?} is not a scalar", self.types.kind(ty)))
    }

    pub(super) fn load(&self, place: &Place<'ll>) -> Value<'ll> {
        let Some(stored) = self.aligned_type(place) else {
            let width = self.types.scalar_bits(place.ty, place.bits);
            let bits = if width == 0 { self.ir.word(0) } else { self.load_bits(place, width as u32) };
            return self.computed(bits, place.ty);
        };
        let access = self.scalar_access(place, stored);
        let value = match self.types.range(place.ty).filter(|_| self.trusts_types()) {
            Some(range) => self.ir.load_within(stored, access, range),
            None => self.ir.load(stored, access),
        };
        self.computed(value, place.ty)
    }

    pub(super) fn store(&self, place: &Place<'ll>, value: Value<'ll>) {
        match (self.aligned_type(place), self.types.scalar_bits(place.ty, place.bits)) {
            (Some(stored), _) if self.types.is_traced(place.ty) => {
                self.store_reference(self.scalar_access(place, stored), value)
            }
            (Some(stored), _) => self.ir.store(self.stored(value, place.ty, stored), self.scalar_access(place, stored)),
            (None, 0) => {}
            (None, width) => {
                self.store_bits(place, self.stored(self.ir.to_bits(value), place.ty, Type::Int(width as u32)))
            }
        }
    }

    /// Every traced reference is stored here, or copied as part of an aggregate by [`Code::copy`]. The collector needs
    /// no barrier.
    fn store_reference(&self, to: Access<'ll>, reference: Value<'ll>) {
        self.ir.store(reference, to);
    }

    /// A scalar as it is stored or passed, or its bits, in the type that it is computed in.
    pub(super) fn computed(&self, stored: Value<'ll>, ty: TypeId) -> Value<'ll> {
        match (self.computed_type(ty), stored.ty()) {
            (computed, stored_type) if computed == stored_type => stored,
            (computed @ Type::Int(_), _) => self.ir.resize_as(stored, computed, self.types.is_signed(ty)),
            (computed, _) => self.ir.with_bits(stored, computed),
        }
    }

    /// The inverse of [`Code::computed`].
    pub(super) fn stored(&self, value: Value<'ll>, ty: TypeId, stored: Type) -> Value<'ll> {
        if value.ty() == stored { value } else { self.ir.resize_as(value, stored, self.types.is_signed(ty)) }
    }

    /// The type of the one load that fetches the scalar, if there is one.
    pub(super) fn aligned_type(&self, place: &Place<'ll>) -> Option<Type> {
        let width = self.types.scalar_bits(place.ty, place.bits);
        (place.starts_at_byte() && width >= 8 && width.is_power_of_two()).then(|| match self.computed_type(place.ty) {
            Type::Int(_) => Type::Int(width as u32),
            other => other,
        })
    }

    /// The first `width` bits of `place`, whatever its type.
    pub(super) fn load_bits(&self, place: &Place<'ll>, width: u32) -> Value<'ll> {
        let window = self.window(place, width);
        self.ir.resize(self.ir.op(IntOp::ShiftRight, self.load_window(&window), window.shift), Type::Int(width))
    }

    /// Sets as many of `place`'s first bits as `bits` has.
    pub(super) fn store_bits(&self, place: &Place<'ll>, bits: Value<'ll>) {
        let (ir, window) = (&self.ir, self.window(place, bits.bits()));
        if place.starts_at_byte() && window.main_bits == bits.bits() {
            return ir.store(bits, window.main);
        }
        let placed = |bits| ir.op(IntOp::ShiftLeft, ir.resize(bits, window.shift.ty()), window.shift);
        let merged = ir.or(ir.and(self.load_window(&window), ir.not(placed(ir.like(bits, -1)))), placed(bits));
        let (main_shift, last_shift) = self.window_shifts(&window);
        let piece = |shift, ty| ir.resize(ir.op_by(IntOp::ShiftRight, merged, shift), ty);
        // First, so that `main` prevails if they overlap.
        if let Some(last) = window.last {
            ir.store(piece(last_shift, Type::BYTE), last);
        }
        ir.store(piece(main_shift, Type::Int(window.main_bits)), window.main);
    }

    fn window(&self, place: &Place<'ll>, width: u32) -> Window<'ll> {
        let ir = &self.ir;
        let byte_at = |bit| Access {
            address: ir.index(place.address, ir.op_by(IntOp::ShiftRight, bit, 3), 1),
            alignment: 1,
            ..self.bytes(place)
        };
        let (main, main_bits, last, start) = match place.offset {
            BitOffset::Static(start) => {
                (self.bytes(place), (start as u32 + width).next_multiple_of(8), None, ir.word(start as i64))
            }
            BitOffset::Dynamic { bits, granule } => {
                let main_bits = width.next_multiple_of(8);
                let may_spill = 8 - granule as u32 + width > main_bits;
                let last = may_spill.then(|| byte_at(ir.op_by(IntOp::Add, bits, i64::from(width) - 1)));
                (byte_at(bits), main_bits, last, ir.op_by(IntOp::And, bits, 7))
            }
        };
        let total = main_bits + if last.is_some() { 8 } else { 0 };
        let start = ir.resize(start, Type::Int(total));
        let shift = match self.types.model().byte_order {
            ByteOrder::Little => start,
            ByteOrder::Big => ir.subtract(ir.like(start, (total - width).into()), start),
        };
        Window { main, main_bits, last, shift }
    }

    /// Where in the integer the main bytes lie, and where the last.
    fn window_shifts(&self, window: &Window<'ll>) -> (i64, i64) {
        match self.types.model().byte_order {
            ByteOrder::Big if window.last.is_some() => (8, 0),
            _ => (0, window.main_bits.into()),
        }
    }

    fn load_window(&self, window: &Window<'ll>) -> Value<'ll> {
        let (ir, (main_shift, last_shift)) = (&self.ir, self.window_shifts(window));
        let piece =
            |ty, from, shift| ir.op_by(IntOp::ShiftLeft, ir.resize(ir.load(ty, from), window.shift.ty()), shift);
        let main = piece(Type::Int(window.main_bits), window.main, main_shift);
        window.last.map_or(main, |last| ir.or(main, piece(Type::BYTE, last, last_shift)))
    }
}
