//! Choosing types, and numbers of them.

use super::{Feature, Generator};
use crate::random::flat;
use crate::random::types::{Base, Component, Range, Type};

const MAX_DEPTH: usize = 3;
/// Long enough for a vectorized loop and its remainder.
const MAX_LENGTH: i128 = 40;

impl Generator {
    pub(super) fn base(&mut self) -> Base {
        let integer = self.integer;
        self.pick(&[
            integer,
            integer,
            integer,
            integer,
            Base::Longint,
            Base::Longint,
            Base::Char,
            Base::Boolean,
            Base::Colour,
        ])
    }

    /// Mostly one that is small, at an end of the range, or beside a power of two.
    pub(super) fn number_in(&mut self, range: Range) -> i128 {
        let power = (1 << self.pick(&[3, 5, 6, 7, 8, 15, 16, 31, 32, 62])) * self.pick(&[1, -1]);
        let number = self.pick(&[0, 0, 2, 5, power, power, range.first, range.last]) + self.rng.i128(-2..=2);
        if range.contains(number) { number } else { self.rng.i128(range.first..=range.last) }
    }

    pub(super) fn range_of(&mut self, base: Base, most: i128) -> Range {
        let outer = base.whole();
        let span = self.rng.i128(0..most).min(outer.count() - 1);
        let first = if self.one_in(3) { 0 } else { self.number_in(outer) }.min(outer.last - span);
        base.range(first, first + span)
    }

    pub(super) fn short_range(&mut self, most: i128) -> Range {
        let base = self.base();
        self.range_of(base, most)
    }

    pub(super) fn ordinal_type(&mut self) -> Range {
        let whole = self.base().whole();
        let (one, other) = (self.number_in(whole), self.number_in(whole));
        match self.rng.u32(..3) {
            0 => whole,
            1 => whole.base.range(one.min(other), one.max(other)),
            _ => self.range_of(whole.base, 20),
        }
    }

    /// The index type of an array of `count` elements. It often starts far from zero.
    pub(super) fn index_type(&mut self, count: i128) -> Range {
        let base = if self.one_in(8) { Base::Longint } else { self.integer };
        let first = match self.rng.u32(..6) {
            0 => 0,
            1 => self.number_in(base.whole()).min(base.whole().last - count),
            _ => self.rng.i128(100..1000) * self.pick(&[1, 10, 1000]) * self.pick(&[1, 1, -1]),
        };
        base.range(first, first + count - 1)
    }

    pub(super) fn any_type(&mut self) -> Type {
        match self.rng.u32(..14) {
            0 | 1 if self.has(Feature::Texts) => Type::Text,
            2 | 3 if self.has(Feature::Objects) => self.object_type(),
            4 | 5 if self.has(Feature::Reals) => Type::Real,
            6..=10 if !self.types.is_empty() => self.pick(&self.types.clone()),
            _ => Type::Ordinal(self.ordinal_type()),
        }
    }

    pub(super) fn new_type(&mut self) -> Type {
        match self.rng.u32(..8) {
            0 | 1 if self.has(Feature::Sets) => {
                let most = self.pick(&[10, 70, 200]);
                Type::Set(self.short_range(most))
            }
            2 if self.has(Feature::Heap) => {
                let target = self.data_type();
                self.reference_to(target)
            }
            3 => self.data_type(),
            4 | 5 => Type::Array(self.short_range(6), Box::new(self.component())),
            _ => Type::Record(self.up_to(4, Self::component)),
        }
    }

    pub(super) fn component(&mut self) -> Component {
        let ty = self.any_type();
        let bits = match ty {
            _ if ty.depth() >= MAX_DEPTH || (ty.depth() > 1 && ty.needs_allocation()) => return self.component(),
            Type::Ordinal(range) if self.has(Feature::Packing) && range.least_bits() < 30 && !self.one_in(4) => {
                Some(range.least_bits() + self.rng.u32(..3))
            }
            _ => None,
        };
        Component { ty, bits }
    }

    pub(super) fn data_type(&mut self) -> Type {
        if self.one_in(5) { self.integer_record() } else { self.array_type() }
    }

    /// What a loop might work on: mostly an array of machine integers, or of records of them.
    pub(super) fn array_type(&mut self) -> Type {
        let element = match self.rng.u32(..5) {
            0 | 1 => Component::unpacked(self.machine_integer()),
            2 => Component::unpacked(self.integer_record()),
            _ => self.component(),
        };
        let is_bulky = element.ty.needs_allocation() || element.ty.depth() > 1;
        let most = if is_bulky { 4 } else { self.pick(&[6, MAX_LENGTH]) };
        let count = self.rng.i128(2..=most);
        Type::Array(self.index_type(count), Box::new(element))
    }

    fn machine_integer(&mut self) -> Type {
        Type::Ordinal(if self.rng.bool() { self.integer.whole() } else { self.pick(&flat::scalars(self.integer)) })
    }

    fn integer_record(&mut self) -> Type {
        let (usual, count) = (self.machine_integer(), self.rng.usize(1..=3));
        Type::Record(self.several(count, |generator| {
            Component::unpacked(if generator.one_in(4) { generator.machine_integer() } else { usual.clone() })
        }))
    }

    pub(super) fn reference_to(&mut self, target: Type) -> Type {
        match target {
            Type::Array(..) if self.one_in(4) => {
                Type::Ref { target: Box::new(self.indexed_from_zero(&target)), is_open: true }
            }
            _ => Type::Ref { target: Box::new(target), is_open: false },
        }
    }

    pub(super) fn indexed_from_zero(&self, array: &Type) -> Type {
        let index = self.integer.range(0, array.component_count() as i128 - 1);
        Type::Array(index, Box::new(array.component(0).clone()))
    }
}
