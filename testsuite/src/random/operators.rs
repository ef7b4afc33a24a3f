//! The operators: how each is written, and what the language definition says that it yields.

use std::collections::BTreeSet;

use super::types::{Base, Range, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    /// An operator with its own syntax, such as `+`, `IN` or `NOT`.
    Symbol(&'static str),
    /// ABS, MAX or MIN.
    Builtin(&'static str),
    /// A procedure of Word or Long.
    Word(&'static str),
    /// A procedure of Text.
    Text(&'static str),
}

impl Operator {
    /// `None` is a checked runtime error. `base` is that of the first operand, if it is ordinal.
    pub fn apply(self, base: Base, operands: &[Value]) -> Option<Value> {
        let (Self::Symbol(name) | Self::Builtin(name) | Self::Word(name) | Self::Text(name)) = self;
        Some(match (name, operands) {
            ("=", [left, right]) => truth(left == right),
            ("#", [left, right]) => truth(left != right),
            _ if matches!(self, Self::Text(_) | Self::Symbol("&")) => on_texts(name, operands)?,
            ("IN", [Value::Ordinal(element), Value::Set(set)]) => truth(set.contains(element)),
            (_, [Value::Real(_), ..]) => on_reals(name, operands),
            (_, [Value::Set(left), Value::Set(right)]) => on_sets(name, left, right),
            _ => {
                let numbers: Vec<_> = operands.iter().map(Value::number).collect();
                let is_unsigned = matches!(self, Self::Word(_));
                let exact =
                    if is_unsigned { on_words(name, base.bits(), &numbers) } else { on_ordinals(name, &numbers) };
                Value::Ordinal(base.wrap(exact?))
            }
        })
    }
}

fn truth(holds: bool) -> Value {
    Value::Ordinal(holds.into())
}

fn on_sets(name: &str, left: &BTreeSet<i128>, right: &BTreeSet<i128>) -> Value {
    match name {
        "+" => Value::Set(left | right),
        "-" => Value::Set(left - right),
        "*" => Value::Set(left & right),
        "/" => Value::Set(left ^ right),
        "<=" => truth(left.is_subset(right)),
        ">=" => truth(left.is_superset(right)),
        "<" => truth(left.is_subset(right) && left != right),
        ">" => truth(left.is_superset(right) && left != right),
        _ => unreachable!("`{name}` takes no sets"),
    }
}

fn on_reals(name: &str, operands: &[Value]) -> Value {
    use Value::Real;
    match (name, operands) {
        ("-", &[Real(x)]) => Real(-x),
        ("ABS", &[Real(x)]) => Real(x.abs()),
        ("+", &[Real(x), Real(y)]) => Real(x + y),
        ("-", &[Real(x), Real(y)]) => Real(x - y),
        ("*", &[Real(x), Real(y)]) => Real(x * y),
        ("<", &[Real(x), Real(y)]) => truth(x < y),
        ("<=", &[Real(x), Real(y)]) => truth(x <= y),
        (">", &[Real(x), Real(y)]) => truth(x > y),
        (">=", &[Real(x), Real(y)]) => truth(x >= y),
        _ => unreachable!("`{name}` takes no such reals"),
    }
}

/// A tie goes to the even neighbour. The definition leaves overflow open, so that follows `docs/language.md`.
pub fn round(name: &str, number: f64, to: Range) -> i128 {
    let whole = match name {
        "TRUNC" => number.trunc(),
        "FLOOR" => number.floor(),
        "CEILING" => number.ceil(),
        "ROUND" => number.round_ties_even(),
        _ => unreachable!("`{name}` does not round"),
    };
    if whole.is_nan() { to.first } else { (whole as i128).clamp(to.first, to.last) }
}

fn on_texts(name: &str, operands: &[Value]) -> Option<Value> {
    let cardinal = |value: &Value| usize::try_from(value.number()).ok();
    Some(match (name, operands) {
        _ if operands.contains(&Value::Nil) => return None,
        ("FromChar", &[Value::Ordinal(code)]) => Value::Text([code as u16].into()),
        ("Length", [Value::Text(text)]) => Value::Ordinal(text.len() as i128),
        ("Equal", [left, right]) => truth(left == right),
        ("&", [Value::Text(left), Value::Text(right)]) => Value::Text([&left[..], right].concat().into()),
        ("GetChar", [Value::Text(text), index]) => {
            Value::Ordinal(u8::try_from(*text.get(cardinal(index)?)?).ok()?.into())
        }
        ("Sub", [Value::Text(text), start, count @ ..]) => {
            let count = count.first().map_or(Some(usize::MAX), cardinal)?;
            Value::Text(text.iter().skip(cardinal(start)?).take(count).copied().collect())
        }
        _ => unreachable!("`{name}` takes no such texts"),
    })
}

fn on_ordinals(name: &str, operands: &[i128]) -> Option<i128> {
    let floor = |x: i128, y: i128| (x * y.signum()).checked_div_euclid(y.abs());
    Some(match (name, operands) {
        ("-", &[x]) => -x,
        ("ABS", &[x]) => x.abs(),
        ("NOT", &[x]) => 1 - x,
        ("+", &[x, y]) => x + y,
        ("-", &[x, y]) => x - y,
        ("*", &[x, y]) => x * y,
        ("DIV", &[x, y]) => floor(x, y)?,
        ("MOD", &[x, y]) => x - y * floor(x, y)?,
        ("MAX" | "OR", &[x, y]) => x.max(y),
        ("MIN" | "AND", &[x, y]) => x.min(y),
        ("<", &[x, y]) => (x < y).into(),
        ("<=", &[x, y]) => (x <= y).into(),
        (">", &[x, y]) => (x > y).into(),
        (">=", &[x, y]) => (x >= y).into(),
        _ => unreachable!("`{name}` takes no such ordinals"),
    })
}

fn on_words(name: &str, bits: u32, operands: &[i128]) -> Option<i128> {
    let size = i128::from(bits);
    let low_bits = |x: i128, count: i128| x & ((1 << count) - 1);
    let unsigned = |x| low_bits(x, size);
    let shift = |x, by: i128| if by < 0 { unsigned(x) >> (-by).min(size) } else { x << by.min(size) };
    let fits = |at: i128, count: i128| (at >= 0 && count >= 0 && at + count <= size).then_some(());
    Some(match (name, operands) {
        ("Not", &[x]) => !x,
        ("And", &[x, y]) => x & y,
        ("Or", &[x, y]) => x | y,
        ("Xor", &[x, y]) => x ^ y,
        ("Divide", &[x, y]) => unsigned(x).checked_div(unsigned(y))?,
        ("Mod", &[x, y]) => unsigned(x).checked_rem(unsigned(y))?,
        ("LT", &[x, y]) => (unsigned(x) < unsigned(y)).into(),
        ("GE", &[x, y]) => (unsigned(x) >= unsigned(y)).into(),
        ("Shift", &[x, by]) => shift(x, by),
        ("Rotate", &[x, by]) => shift(x, by.rem_euclid(size)) | shift(x, by.rem_euclid(size) - size),
        ("Extract", &[x, at, count]) => fits(at, count).map(|()| low_bits(x >> at, count))?,
        ("Insert", &[x, y, at, count]) => fits(at, count).map(|()| x ^ (low_bits((x >> at) ^ y, count) << at))?,
        _ => unreachable!("Word.{name} takes no such operands"),
    })
}
