//! The System V AMD64 convention. A struct of up to 16 bytes goes in registers, eight bytes in each, if there are enough
//! for all of it. Eight bytes go in a vector register if they hold only floats.

use super::{Aggregate, Transport};
use crate::ir::Type;

const INTEGER_REGISTERS: usize = 6;
const VECTOR_REGISTERS: usize = 8;

#[derive(Default)]
pub struct Rules {
    integers: usize,
    vectors: usize,
}

impl super::Rules for Rules {
    fn result(&mut self, aggregate: &Aggregate) -> Transport {
        eightbytes(aggregate).map_or(Transport::Address, Transport::Pieces)
    }

    fn argument(&mut self, aggregate: &Aggregate) -> Transport {
        let Some(pieces) = eightbytes(aggregate) else { return Transport::Stack };
        let integers = pieces.iter().filter(|(_, ty)| matches!(ty, Type::Int(_) | Type::Pointer)).count();
        let (integers, vectors) = (self.integers + integers, self.vectors + pieces.len() - integers);
        if integers > INTEGER_REGISTERS || vectors > VECTOR_REGISTERS {
            return Transport::Stack;
        }
        *self = Self { integers, vectors };
        Transport::Pieces(pieces)
    }

    fn scalar_argument(&mut self, ty: Type) {
        if ty.is_float() {
            self.vectors = VECTOR_REGISTERS.min(self.vectors + 1);
        } else {
            self.integers = INTEGER_REGISTERS.min(self.integers + 1);
        }
    }
}

fn eightbytes(aggregate: &Aggregate) -> Option<Vec<(u64, Type)>> {
    let classify = |start: u64| {
        let members = aggregate.scalars.iter().filter(|member| member.start < start + 8 && start < member.end);
        match members.map(|member| member.ty).collect::<Vec<_>>()[..] {
            [only @ (Type::Float | Type::Double | Type::Pointer)] => only,
            [Type::Float, Type::Float] => Type::FloatPair,
            _ => Type::Int((aggregate.bytes - start).min(8) as u32 * 8),
        }
    };
    (aggregate.bytes <= 16).then(|| (0..aggregate.bytes).step_by(8).map(|start| (start, classify(start))).collect())
}
