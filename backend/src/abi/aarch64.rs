//! AAPCS64. Up to four floats of one size go in vector registers, and other structs of up to 16 bytes in integer ones.
//! LLVM keeps the parts of an array together, in registers or on the stack.

use super::{Aggregate, Transport};
use crate::ir::Type;

pub struct Rules;

impl super::Rules for Rules {
    fn result(&mut self, aggregate: &Aggregate) -> Transport {
        self.argument(aggregate)
    }

    fn argument(&mut self, aggregate: &Aggregate) -> Transport {
        let count = aggregate.scalars.len() as u32;
        let is_made_of = |ty, bytes| {
            (1..=4).contains(&count)
                && aggregate.scalars.iter().all(|member| member.ty == ty)
                && aggregate.bytes == u64::from(count) * bytes
        };
        if is_made_of(Type::Float, 4) {
            Transport::Pieces(vec![(0, Type::Floats(count))])
        } else if is_made_of(Type::Double, 8) {
            Transport::Pieces(vec![(0, Type::Doubles(count))])
        } else {
            aggregate.in_double_words()
        }
    }

    /// The receiver ignores the rest of the register.
    fn extension(&self, _: u32, _: bool) -> Option<&'static str> {
        None
    }
}
