//! Operations on constants, in the target's arithmetic. None means that the running program must decide.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Sub};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::hir::{BinaryOp, Comparison, Const, Range, Rounding, Text, UnaryOp};
use crate::types::{FloatKind, TypeId, TypeKind, Types};

/// A result before it is cut down to the size of its type.
pub enum Exact {
    Integer(i128),
    Other(Const),
}

impl Exact {
    /// The value in `ty`, and whether it wrapped.
    pub fn fit(self, types: &Types, ty: TypeId) -> (Const, bool) {
        match self {
            Self::Integer(exact) if types.is_integer(ty) => {
                let wrapped = wrap(exact as i64, types.layout(ty).bits);
                (Const::Ordinal(wrapped), i128::from(wrapped) != exact)
            }
            Self::Integer(position) => (Const::Ordinal(position as i64), false),
            Self::Other(value) => (value, false),
        }
    }
}

/// The low `bits` of `value`, as a signed number.
pub fn wrap(value: i64, bits: u64) -> i64 {
    value << (64 - bits) >> (64 - bits)
}

pub fn unary(operator: UnaryOp, operand: &Const) -> Option<Exact> {
    Some(match (operator, operand) {
        (UnaryOp::Not, &Const::Ordinal(value)) => Exact::Integer((value == 0).into()),
        (UnaryOp::Negate, &Const::Ordinal(value)) => Exact::Integer(-i128::from(value)),
        (UnaryOp::Abs, &Const::Ordinal(value)) => Exact::Integer(i128::from(value).abs()),
        (UnaryOp::Negate, &Const::Float(value)) => Exact::Other(Const::Float(-value)),
        (UnaryOp::Abs, &Const::Float(value)) => Exact::Other(Const::Float(value.abs())),
        _ => return None,
    })
}

pub fn binary(operator: BinaryOp, left: &Const, right: &Const, ty: &TypeKind) -> Option<Exact> {
    let value = match (left, right, ty) {
        (&Const::Ordinal(a), &Const::Ordinal(b), _) => {
            return integer(operator, a.into(), b.into()).map(Exact::Integer);
        }
        (&Const::Float(a), &Const::Float(b), TypeKind::Float(FloatKind::Real)) => {
            Const::Float(float(operator, a as f32, b as f32, f32::floor)?.into())
        }
        (&Const::Float(a), &Const::Float(b), _) => Const::Float(float(operator, a, b, f64::floor)?),
        (Const::Set(a), Const::Set(b), _) => Const::Set(set(operator, a, b)?),
        _ => return None,
    };
    Some(Exact::Other(value))
}

fn integer(operator: BinaryOp, a: i128, b: i128) -> Option<i128> {
    let floor_quotient = || Some(a.checked_div(b)? - i128::from(a % b != 0 && (a < 0) != (b < 0)));
    match operator {
        BinaryOp::Add => Some(a + b),
        BinaryOp::Subtract => Some(a - b),
        BinaryOp::Multiply => Some(a * b),
        BinaryOp::Div => floor_quotient(),
        BinaryOp::Mod => Some(a - b * floor_quotient()?),
        BinaryOp::Min => Some(a.min(b)),
        BinaryOp::Max => Some(a.max(b)),
        BinaryOp::Divide => None,
    }
}

fn float<F>(operator: BinaryOp, a: F, b: F, floor: fn(F) -> F) -> Option<F>
where
    F: Copy + PartialOrd + Add<Output = F> + Sub<Output = F> + Mul<Output = F> + Div<Output = F>,
{
    match operator {
        BinaryOp::Add => Some(a + b),
        BinaryOp::Subtract => Some(a - b),
        BinaryOp::Multiply => Some(a * b),
        BinaryOp::Divide => Some(a / b),
        BinaryOp::Mod => Some(a - b * floor(a / b)),
        BinaryOp::Min => Some(if b < a { b } else { a }),
        BinaryOp::Max => Some(if b > a { b } else { a }),
        BinaryOp::Div => None,
    }
}

fn set(operator: BinaryOp, a: &[Range], b: &[Range]) -> Option<Arc<[Range]>> {
    let keep: fn(bool, bool) -> bool = match operator {
        BinaryOp::Add => |a, b| a || b,
        BinaryOp::Subtract => |a, b| a && !b,
        BinaryOp::Multiply => |a, b| a && b,
        BinaryOp::Divide => |a, b| a != b,
        BinaryOp::Div | BinaryOp::Mod | BinaryOp::Min | BinaryOp::Max => return None,
    };
    // Membership in either set is the same all the way from one edge to the next.
    let mut edges: Vec<i128> =
        a.iter().chain(b).flat_map(|range| [range.first.into(), i128::from(range.last) + 1]).collect();
    edges.sort_unstable();
    edges.dedup();
    let has = |set: &[Range], value| {
        set.get(set.partition_point(|range| range.last < value)).is_some_and(|range| range.contains(value))
    };
    let pieces = edges.windows(2).map(|pair| Range { first: pair[0] as i64, last: (pair[1] - 1) as i64 });
    Some(union(pieces.filter(|piece| keep(has(a, piece.first), has(b, piece.first))).collect()))
}

/// Any ranges, in the form that [`Const::Set`] needs.
pub fn union(mut ranges: Vec<Range>) -> Arc<[Range]> {
    ranges.retain(|range| !range.is_empty());
    ranges.sort_unstable();
    ranges.dedup_by(|next, merged| {
        let touches = next.first <= merged.last.saturating_add(1);
        if touches {
            merged.last = merged.last.max(next.last);
        }
        touches
    });
    ranges.into()
}

/// The members of `whole` that none of `ranges` has.
pub fn complement(whole: Range, ranges: Vec<Range>) -> Arc<[Range]> {
    set(BinaryOp::Subtract, &union(vec![whole]), &union(ranges)).unwrap_or_default()
}

pub fn compare(comparison: Comparison, left: &Const, right: &Const) -> Option<bool> {
    let order = order(left, right, &mut Compared::default())?;
    Some(match comparison {
        Comparison::Equal => order == Some(Ordering::Equal),
        Comparison::NotEqual => order != Some(Ordering::Equal),
        Comparison::Less => order == Some(Ordering::Less),
        Comparison::LessEqual => order.is_some_and(Ordering::is_le),
        Comparison::Greater => order == Some(Ordering::Greater),
        Comparison::GreaterEqual => order.is_some_and(Ordering::is_ge),
    })
}

/// Whether the aggregates with these items are equal. Constants share their parts, so a pair may come up many times.
type Compared = FxHashMap<[*const Const; 2], bool>;

/// The inner None means unequal, with neither below the other.
fn order(left: &Const, right: &Const, compared: &mut Compared) -> Option<Option<Ordering>> {
    let is_equal = match (left, right) {
        (Const::Method { .. }, _) | (_, Const::Method { .. }) => return None,
        (Const::Ordinal(a), Const::Ordinal(b)) => return Some(a.partial_cmp(b)),
        (Const::Float(a), Const::Float(b)) => return Some(a.partial_cmp(b)),
        (Const::Set(a), Const::Set(b)) => {
            let is_within = |a, b| set(BinaryOp::Subtract, a, b).is_some_and(|rest| rest.is_empty());
            return Some(match (is_within(a, b), is_within(b, a)) {
                (true, true) => Some(Ordering::Equal),
                (true, false) => Some(Ordering::Less),
                (false, true) => Some(Ordering::Greater),
                (false, false) => None,
            });
        }
        (Const::Nil, Const::Nil) => true,
        // Equal literals are one object.
        (Const::Text(a), Const::Text(b)) => a == b,
        (Const::Proc(a), Const::Proc(b)) => a == b,
        (Const::Variant { tag, fields: a }, Const::Variant { tag: other, fields: b }) => {
            tag == other && all_equal(a, b, compared)?
        }
        (Const::Record(a), Const::Record(b)) => all_equal(a, b, compared)?,
        (Const::Array(a), Const::Array(b)) => a.len == b.len && all_equal(&a.items, &b.items, compared)?,
        _ => false,
    };
    Some(is_equal.then_some(Ordering::Equal))
}

/// The shorter list goes on with its last item, as an array does.
fn all_equal(a: &[Const], b: &[Const], compared: &mut Compared) -> Option<bool> {
    let pair = [a.as_ptr(), b.as_ptr()];
    if let Some(&are_equal) = compared.get(&pair) {
        return Some(are_equal);
    }
    let mut items = (0..a.len().max(b.len())).map(|at| (&a[at.min(a.len() - 1)], &b[at.min(b.len() - 1)]));
    let are_equal = items
        .try_fold(true, |all, (a, b)| Some(all && crate::deep(|| order(a, b, compared))? == Some(Ordering::Equal)))?;
    Some(*compared.entry(pair).or_insert(are_equal))
}

pub fn concatenate(left: &Text, right: &Text) -> Text {
    match (left, right) {
        (Text::Narrow(a), Text::Narrow(b)) => Text::Narrow([&a[..], b].concat().into()),
        _ => Text::Wide([left.codes(), right.codes()].concat().into()),
    }
}

/// FLOAT. An integer is rounded once, straight to the result's precision.
pub fn to_float(value: &Const, kind: FloatKind) -> Option<Const> {
    Some(Const::Float(match (value, kind) {
        (&Const::Ordinal(value), FloatKind::Real) => (value as f32).into(),
        (&Const::Ordinal(value), _) => value as f64,
        (&Const::Float(value), FloatKind::Real) => (value as f32).into(),
        (&Const::Float(value), _) => value,
        _ => return None,
    }))
}

/// None if `range` lacks the result.
pub fn to_integer(rounding: Rounding, value: f64, range: Range) -> Option<Const> {
    let rounded = match rounding {
        Rounding::Floor => value.floor(),
        Rounding::Ceiling => value.ceil(),
        Rounding::Nearest => value.round_ties_even(),
        Rounding::Truncate => value.trunc(),
    };
    let integer = i64::try_from(rounded as i128).ok()?;
    (!rounded.is_nan() && range.contains(integer)).then_some(Const::Ordinal(integer))
}
