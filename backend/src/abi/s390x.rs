//! The s390x ELF convention. A struct of 1, 2, 4 or 8 bytes is passed as an integer, or as the float that is its one
//! member. Every struct is returned in memory.

use super::{Aggregate, Transport, extension_by};
use crate::ir::Type;

pub struct Rules;

impl super::Rules for Rules {
    fn result(&mut self, _: &Aggregate) -> Transport {
        Transport::Address
    }

    fn argument(&mut self, aggregate: &Aggregate) -> Transport {
        let ty = match (aggregate.bytes, &aggregate.scalars[..]) {
            (4 | 8, [only]) if only.ty.is_float() && !only.is_in_array => only.ty,
            (1 | 2 | 4 | 8, _) => Type::Int(aggregate.bytes as u32 * 8),
            _ => return Transport::Address,
        };
        Transport::Pieces(vec![(0, ty)])
    }

    fn extension(&self, bits: u32, is_signed: bool) -> Option<&'static str> {
        (bits < 64).then_some(extension_by(is_signed))
    }

    fn piece_extension(&self) -> Option<&'static str> {
        Some("noext")
    }
}
