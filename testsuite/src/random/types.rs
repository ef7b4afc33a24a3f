//! Types and their values. Two types that are equal here are the same in Modula-3.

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

impl Component {
    pub fn unpacked(ty: Type) -> Self {
        Self { ty, bits: None }
    }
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
    /// If the target is an array that is indexed from zero, it may be declared open. Only the compiler is then left to
    /// wonder about its length.
    Ref {
        target: Box<Type>,
        is_open: bool,
    },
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

    /// The types of its fields, or of its elements.
    fn component_types(&self) -> impl Iterator<Item = &Self> {
        let distinct = if let Self::Array(..) = self { 1 } else { self.component_count() };
        (0..distinct).map(|position| &self.component(position).ty)
    }

    /// Whether it or a component can be NIL for want of a NEW.
    pub fn needs_allocation(&self) -> bool {
        self.holds(|ty| matches!(ty, Self::Object(_) | Self::Ref { .. }))
    }

    pub fn is_traced(&self) -> bool {
        self.needs_allocation() || self.holds(|ty| *ty == Self::Text)
    }

    /// Whether it or a component is a type that `is_sought` accepts. This follows no reference.
    pub fn holds(&self, is_sought: fn(&Self) -> bool) -> bool {
        is_sought(self) || self.component_types().any(|ty| ty.holds(is_sought))
    }

    pub fn depth(&self) -> usize {
        match self {
            Self::Ref { target, .. } => 1 + target.depth(),
            _ => self.component_types().map(|ty| 1 + ty.depth()).max().unwrap_or(0),
        }
    }

    /// What a variable holds if it has no initializer, as `docs/language.md` says.
    pub fn default_value(&self) -> Value {
        match self {
            Self::Ordinal(range) => Value::Ordinal(if range.contains(0) { 0 } else { range.first }),
            Self::Set(_) => Value::Set(BTreeSet::new()),
            Self::Array(..) | Self::Record(_) => {
                Value::Aggregate((0..self.component_count()).map(|at| self.component(at).ty.default_value()).collect())
            }
            Self::Real => Value::Real(0.0),
            Self::Text | Self::Object(_) | Self::Ref { .. } => Value::Nil,
        }
    }
}

#[derive(Clone, PartialEq)]
pub enum Value {
    Ordinal(i128),
    Set(BTreeSet<i128>),
    Aggregate(Vec<Value>),
    Real(f64),
    Text(Rc<[u16]>),
    /// The interpreter's cell that holds the referent.
    Ref(usize),
    /// Its allocated type, and the interpreter's cell that holds its fields.
    Object(ClassId, usize),
    Nil,
}

impl Value {
    pub fn number(&self) -> i128 {
        let Self::Ordinal(number) = self else { unreachable!("the program is well typed") };
        *number
    }

    pub fn components(&self) -> &[Value] {
        let Self::Aggregate(components) = self else { unreachable!("the program is well typed") };
        components
    }

    pub fn components_mut(&mut self) -> &mut Vec<Value> {
        let Self::Aggregate(components) = self else { unreachable!("the program is well typed") };
        components
    }
}
