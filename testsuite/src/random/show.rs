//! The numbers that a program prints for a value.

use super::types::Value;

pub const CHECKSUM_FACTOR: i128 = 31;
/// Small enough that the checksum of a text never overflows 32 bits.
pub const CHECKSUM_MODULUS: i128 = 1_000_003;

/// An object shows its class and its fields, which are in `cells`. Those that it refers to show only their class.
pub fn numbers(value: &Value, cells: &[Value]) -> Vec<i128> {
    leaves(value, Some(cells))
}

fn leaves(value: &Value, cells: Option<&[Value]>) -> Vec<i128> {
    match value {
        Value::Ordinal(number) => vec![*number],
        Value::Set(members) => members.iter().copied().collect(),
        Value::Aggregate(components) => components.iter().flat_map(|component| leaves(component, cells)).collect(),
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
