//! The System V i386 convention. Every struct is passed on the stack, and returned in memory.

use super::{Aggregate, Transport};

pub struct Rules;

impl super::Rules for Rules {
    fn result(&mut self, _: &Aggregate) -> Transport {
        Transport::Address
    }

    fn argument(&mut self, aggregate: &Aggregate) -> Transport {
        if aggregate.bytes == 0 { Transport::Pieces(Vec::new()) } else { Transport::Stack }
    }

    fn stack_alignment(&self) -> u64 {
        4
    }
}
