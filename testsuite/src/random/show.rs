//! The numbers that a program prints for a value.

use super::memory::Memory;
use super::operators::round;
use super::types::{Base, Value};

// `print/Support.m3` has these too.
const CHECKSUM_FACTOR: i128 = 31;
/// Small enough that the checksum of a text never overflows 32 bits.
const CHECKSUM_MODULUS: i128 = 1_000_003;
/// A real is multiplied by these powers of two and truncated. They are near enough to show every bit of most reals.
const EXPONENTS: [i32; 13] = [70, 60, 50, 40, 30, 20, 10, 0, -10, -20, -30, -40, -50];

/// An object shows its class and its fields. One that is reached from another value shows only its class.
pub fn numbers(value: &Value, memory: &Memory) -> Vec<i128> {
    let mut numbers = leaves(value, memory);
    if let Value::Object(_, cell) = value {
        numbers.extend(leaves(memory.cell(*cell), memory));
    }
    numbers
}

fn leaves(value: &Value, memory: &Memory) -> Vec<i128> {
    match value {
        Value::Ordinal(number) => vec![*number],
        Value::Set(members) => members.iter().copied().collect(),
        Value::Aggregate(components) => components.iter().flat_map(|component| leaves(component, memory)).collect(),
        Value::Real(number) => {
            EXPONENTS.map(|exponent| round("TRUNC", number * 2f64.powi(exponent), Base::Longint.whole())).into()
        }
        Value::Text(characters) => {
            let fold = |sum, &code| (sum * CHECKSUM_FACTOR + i128::from(code)) % CHECKSUM_MODULUS;
            vec![characters.len() as i128, characters.iter().fold(0, fold)]
        }
        Value::Ref(cell) => leaves(memory.cell(*cell), memory),
        Value::Object(class, _) => vec![*class as i128],
        Value::Nil => vec![-1],
    }
}
