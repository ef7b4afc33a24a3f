//! Types and their values. Two types are the same in Modula-3 exactly when they are equal here.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::classes::ClassId;

pub const COLOURS: [&str; 5] = ["Red", "Green", "Blue", "Grey", "White"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Base {
    Integer { bits: u32 },
    Longint,
    Char,
    Boolean,
    Colour,
}

impl Base {
    pub fn is_integer(self) -> bool {
        matches!(self, Self::Integer { .. } | Self::Longint)
    }

    /// The size of the words in which arithmetic on this type wraps.
    pub fn bits(self) -> u32 {
        if let Self::Integer { bits } = self { bits } else { 64 }
    }

    pub fn wrap(self, number: i128) -> i128 {
        let spare = i128::BITS - self.bits();
        (number << spare) >> spare
    }

    pub fn range(self, first: i128, last: i128) -> Range {
        Range { base: self, first, last }
    }

    pub fn whole(self) -> Range {
        let half = 1 << (self.bits() - 1);
        match self {
            Self::Integer { .. } | Self::Longint => self.range(-half, half - 1),
            Self::Char => self.range(0, 255),
            Self::Boolean => self.range(0, 1),
            Self::Colour => self.range(0, COLOURS.len() as i128 - 1),
        }
    }

    pub fn ty(self) -> Type {
        Type::Ordinal(self.whole())
    }
}

/// An ordinal type that is not empty.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Range {
    pub base: Base,
    pub first: i128,
    pub last: i128,
}

impl Range {
    pub fn count(self) -> i128 {
        self.last - self.first + 1
    }

    pub fn contains(self, number: i128) -> bool {
        (self.first..=self.last).contains(&number)
    }

    pub fn includes(self, other: Self) -> bool {
        self.base == other.base && self.contains(other.first) && self.contains(other.last)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.base == other.base && self.first <= other.last && other.first <= self.last
    }

    /// The fewest bits that BITS FOR accepts.
    pub fn least_bits(self) -> u32 {
        let magnitude = i128::BITS - self.last.max(!self.first).leading_zeros();
        (magnitude + u32::from(self.first < 0)).max(1)
    }
}

/// A field or element, with its width if it is packed.
#[derive(Clone, PartialEq, Eq)]
pub struct Component {
    pub ty: Type,
    pub bits: Option<u32>,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Type {
    Ordinal(Range),
    Set(Range),
    Array(Range, Box<Component>),
    Record(Vec<Component>),
    /// LONGREAL.
    Real,
    Text,
    Object(ClassId),
}

impl Type {
    pub fn range(&self) -> Range {
        let Self::Ordinal(range) = self else { unreachable!("the generator asked for an ordinal") };
        *range
    }

    pub fn component(&self, position: usize) -> &Component {
        match self {
            Self::Array(_, element) => element,
            Self::Record(fields) => &fields[position],
            _ => unreachable!("the generator asked for an array or record"),
        }
    }

    pub fn component_count(&self) -> usize {
        match self {
            Self::Array(index, _) => index.count() as usize,
            Self::Record(fields) => fields.len(),
            _ => 0,
        }
    }

    pub fn holds_objects(&self) -> bool {
        self.holds(|ty| matches!(ty, Self::Object(_)))
    }

    /// Whether it or a component is a type that `is_sought` accepts. This does not look inside objects.
    pub fn holds(&self, is_sought: fn(&Self) -> bool) -> bool {
        is_sought(self) || (0..self.component_count()).any(|position| self.component(position).ty.holds(is_sought))
    }

    pub fn depth(&self) -> usize {
        (0..self.component_count()).map(|position| 1 + self.component(position).ty.depth()).max().unwrap_or(0)
    }
}

#[derive(Clone, PartialEq)]
pub enum Value {
    Ordinal(i128),
    Set(BTreeSet<i128>),
    Aggregate(Vec<Value>),
    Real(f64),
    Text(Rc<[u16]>),
    /// Its allocated type, and the interpreter's cell that holds its fields.
    Object(ClassId, usize),
    Nil,
}

impl Value {
    pub fn number(&self) -> i128 {
        let Self::Ordinal(number) = self else { unreachable!("the program is well typed") };
        *number
    }

    pub fn components(&mut self) -> &mut Vec<Value> {
        let Self::Aggregate(components) = self else { unreachable!("the program is well typed") };
        components
    }
}
