//! Values known at compile time. A constant does not carry its type.

use std::fmt;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::ProcId;
use crate::types::{MethodRef, TypeId};

#[derive(Clone, Debug)]
pub enum Const {
    /// An integer, or the position of a character or enumeration value.
    Ordinal(i64),
    /// A REAL is held exactly.
    Float(f64),
    Nil,
    Text(Text),
    /// A top-level procedure.
    Proc(ProcId),
    /// `object.method`, where an opaque type hides its value from the unit that names it.
    Method {
        object: TypeId,
        method: MethodRef,
    },
    /// The members' ordinal values, as ascending ranges that neither overlap nor touch.
    Set(Arc<[Range]>),
    Array(ArrayConst),
    Record(Arc<[Const]>),
    /// A value of a union.
    Variant {
        tag: usize,
        fields: Arc<[Const]>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Text {
    Narrow(Arc<[u8]>),
    Wide(Arc<[u32]>),
}

/// The ordinal values from `first` to `last`. It is empty if `first > last`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Range {
    pub first: i64,
    pub last: i64,
}

impl Range {
    pub fn is_empty(self) -> bool {
        self.first > self.last
    }

    pub fn len(self) -> u128 {
        (i128::from(self.last) - i128::from(self.first) + 1).max(0) as u128
    }

    pub fn contains(self, value: i64) -> bool {
        self.first <= value && value <= self.last
    }

    pub fn includes(self, other: Range) -> bool {
        other.is_empty() || (self.first <= other.first && other.last <= self.last)
    }

    pub fn intersect(self, other: Range) -> Range {
        Range { first: self.first.max(other.first), last: self.last.min(other.last) }
    }
}

/// An ordinal, and the range that it should lie in.
#[derive(Clone, Copy, Debug)]
pub struct OutOfRange {
    pub value: i64,
    pub range: Range,
}

/// An array of `len` elements: `items`, and then the last of them again and again.
#[derive(Clone, Debug)]
pub struct ArrayConst {
    pub items: Arc<[Const]>,
    pub len: u64,
}

impl ArrayConst {
    /// The element at `position`, which is below `len`.
    pub fn get(&self, position: u64) -> &Const {
        &self.items[(position as usize).min(self.items.len() - 1)]
    }
}

impl Const {
    pub fn boolean(value: bool) -> Self {
        Self::Ordinal(value.into())
    }

    pub fn is_aggregate(&self) -> bool {
        matches!(self, Self::Set(_) | Self::Array(_) | Self::Record(_))
    }

    /// Whether its representation is all zero bits.
    pub fn is_zero(&self) -> bool {
        self.is_zero_besides(&mut FxHashSet::default())
    }

    /// Constants share their parts. Those in `seen`, by the address of their items, are not examined again.
    fn is_zero_besides(&self, seen: &mut FxHashSet<*const Const>) -> bool {
        match self {
            Self::Ordinal(value) => *value == 0,
            Self::Float(value) => value.to_bits() == 0,
            Self::Nil => true,
            Self::Variant { tag, fields } => *tag == 0 && fields.is_empty(),
            Self::Text(_) | Self::Proc(_) | Self::Method { .. } => false,
            Self::Set(ranges) => ranges.is_empty(),
            Self::Array(ArrayConst { items, .. }) | Self::Record(items) => {
                !seen.insert(items.as_ptr()) || items.iter().all(|item| crate::deep(|| item.is_zero_besides(seen)))
            }
        }
    }
}

impl Text {
    pub fn length(&self) -> u64 {
        match self {
            Self::Narrow(bytes) => bytes.len() as u64,
            Self::Wide(codes) => codes.len() as u64,
        }
    }

    pub fn codes(&self) -> Vec<u32> {
        match self {
            Self::Narrow(bytes) => bytes.iter().map(|&byte| byte.into()).collect(),
            Self::Wide(codes) => codes.to_vec(),
        }
    }
}

/// As a literal.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let prefix = if matches!(self, Self::Wide(_)) { "W" } else { "" };
        write!(f, "{prefix}\"")?;
        for code in self.codes() {
            match char::from_u32(code) {
                Some('\n') => write!(f, "\\n")?,
                Some(quoted @ ('"' | '\\')) => write!(f, "\\{quoted}")?,
                Some(plain @ ' '..='~') => write!(f, "{plain}")?,
                _ if prefix.is_empty() => write!(f, "\\{code:03o}")?,
                _ => write!(f, "\\U{code:06X}")?,
            }
        }
        write!(f, "\"")
    }
}
