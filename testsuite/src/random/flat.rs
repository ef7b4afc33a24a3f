//! Flat types: those with no padding, in which every pattern of bits is a value. One can be viewed as another.

use super::target::Target;
use super::types::{Base, Range, Type, Value};

/// In bytes.
#[derive(Clone, Copy)]
pub struct Layout {
    pub size: usize,
    /// No target asks for more.
    pub alignment: usize,
}

/// `None` unless the type is flat.
pub fn layout(ty: &Type) -> Option<Layout> {
    match ty {
        Type::Ordinal(range) => size(*range).map(|size| Layout { size, alignment: size }),
        Type::Array(..) | Type::Record(_) => {
            let mut whole = Layout { size: 0, alignment: 1 };
            for component in (0..ty.component_count()).map(|position| ty.component(position)) {
                let part = layout(&component.ty)?;
                if component.bits.is_some() || !whole.size.is_multiple_of(part.alignment) {
                    return None;
                }
                whole = Layout { size: whole.size + part.size, alignment: whole.alignment.max(part.alignment) };
            }
            (whole.size > 0 && whole.size.is_multiple_of(whole.alignment)).then_some(whole)
        }
        _ => None,
    }
}

/// The flat ordinal types.
pub fn scalars(integer: Base) -> [Range; 7] {
    let signed = |bits: u32| integer.range(-(1 << (bits - 1)), (1 << (bits - 1)) - 1);
    let half_word = integer.range(0, 0xffff);
    [Base::Char.whole(), signed(8), signed(16), half_word, signed(32), integer.whole(), Base::Longint.whole()]
}

fn size(range: Range) -> Option<usize> {
    let bits = range.least_bits();
    ([8, 16, 32, 64].contains(&bits) && range.count() == 1 << bits).then_some(bits as usize / 8)
}

/// The value of type `to` that has the same bytes.
pub fn pun(value: &Value, from: &Type, to: &Type, target: Target) -> Value {
    decode(&mut encode(value, from, target).as_slice(), to, target)
}

fn encode(value: &Value, ty: &Type, target: Target) -> Vec<u8> {
    let Type::Ordinal(range) = ty else {
        let components = value.components().iter().enumerate();
        return components.flat_map(|(position, part)| encode(part, &ty.component(position).ty, target)).collect();
    };
    let mut bytes = value.number().to_le_bytes()[..size(*range).expect("the type is flat")].to_vec();
    if target.is_big_endian {
        bytes.reverse();
    }
    bytes
}

fn decode(bytes: &mut &[u8], ty: &Type, target: Target) -> Value {
    let Type::Ordinal(range) = ty else {
        let components = (0..ty.component_count()).map(|position| decode(bytes, &ty.component(position).ty, target));
        return Value::Aggregate(components.collect());
    };
    let own = bytes.split_off(..size(*range).expect("the type is flat")).expect("the sizes are equal").iter();
    let append = |number: i128, &byte: &u8| number << 8 | i128::from(byte);
    let unsigned = if target.is_big_endian { own.fold(0, append) } else { own.rev().fold(0, append) };
    Value::Ordinal(if range.contains(unsigned) { unsigned } else { unsigned - range.count() })
}
