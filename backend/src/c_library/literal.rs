//! Constants as C writes them.

use m3_frontend::hir::{Const, Text};
use m3_frontend::types::{FloatKind, TypeId, TypeKind, Types};

/// None unless it is an ordinal, a finite float, a narrow text or a set of one word.
pub fn constant(types: &Types, ty: TypeId, value: &Const) -> Option<String> {
    Some(match (value, types.base_kind(ty)) {
        (&Const::Ordinal(value), _) => integer(value),
        (&Const::Float(value), TypeKind::Float(FloatKind::Real)) if value.is_finite() => {
            format!("({:?}f)", value as f32)
        }
        (Const::Float(value), _) if value.is_finite() => format!("({value:?})"),
        (Const::Text(Text::Narrow(bytes)), _) => format!("\"{}\"", bytes.iter().map(character).collect::<String>()),
        (Const::Set(members), &TypeKind::Set { element }) if types.least_bits(ty) <= types.model().word_bits.into() => {
            let first = types.range(element)?.first;
            let members = members.iter().flat_map(|range| range.first..=range.last);
            format!("{:#x}u", members.fold(0u64, |bits, member| bits | 1 << (member - first)))
        }
        _ => return None,
    })
}

pub fn integer(value: i64) -> String {
    match value {
        i64::MIN => "INT64_MIN".into(),
        _ if value < 0 => format!("({value})"),
        _ => value.to_string(),
    }
}

/// A question mark is escaped, since two could begin a trigraph.
fn character(&byte: &u8) -> String {
    match byte {
        b'"' | b'\\' | b'?' => format!("\\{}", char::from(byte)),
        b' '..=b'~' => char::from(byte).into(),
        _ => format!("\\{byte:03o}"),
    }
}
