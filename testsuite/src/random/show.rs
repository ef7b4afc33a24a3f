//! The numbers that a program prints for a value.

use super::operators::round;
use super::types::{Base, Value};

pub const CHECKSUM_FACTOR: i128 = 31;
/// Small enough that the checksum of a text never overflows 32 bits.
pub const CHECKSUM_MODULUS: i128 = 1_000_003;
/// A real is multiplied by these powers of two and truncated. They are near enough to show every bit of most reals.
pub const EXPONENTS: [i32; 13] = [70, 60, 50, 40, 30, 20, 10, 0, -10, -20, -30, -40, -50];

/// An object shows its class and its fields, which are in `cells`. Those that it refers to show only their class.
pub fn numbers(value: &Value, cells: &[Value]) -> Vec<i128> {
    leaves(value, Some(cells))
}

fn leaves(value: &Value, cells: Option<&[Value]>) -> Vec<i128> {
    match value {
        Value::Ordinal(number) => vec![*number],
        Value::Set(members) => members.iter().copied().collect(),
        Value::Aggregate(components) => components.iter().flat_map(|component| leaves(component, cells)).collect(),
        Value::Real(number) => {
            EXPONENTS.map(|exponent| round("TRUNC", number * 2f64.powi(exponent), Base::Longint.whole())).into()
        }
        Value::Text(characters) => {
            let fold = |sum, &code| (sum * CHECKSUM_FACTOR + i128::from(code)) % CHECKSUM_MODULUS;
            vec![characters.len() as i128, characters.iter().fold(0, fold)]
        }
        Value::Object(class, cell) => {
            let fields = cells.into_iter().flat_map(|cells| leaves(&cells[*cell], None));
            [*class as i128].into_iter().chain(fields).collect()
        }
        Value::Nil => vec![-1],
    }
}
