//! The RISC-V LP64D convention. A struct of one float, two floats, or a float and an integer is passed as its members if
//! there are registers for them. Other structs of up to 16 bytes go in integer registers.

use super::{Aggregate, Transport, extension_by};
use crate::ir::Type;

/// Of each kind.
const REGISTERS: usize = 8;

#[derive(Default)]
pub struct Rules {
    integers: usize,
    floats: usize,
}

impl super::Rules for Rules {
    fn result(&mut self, aggregate: &Aggregate) -> Transport {
        Self::default().argument(aggregate)
    }

    fn argument(&mut self, aggregate: &Aggregate) -> Transport {
        let members = &aggregate.scalars;
        let floats = members.iter().filter(|member| member.ty.is_float()).count();
        let integers = members.iter().filter(|member| matches!(member.ty, Type::Int(..=64))).count();
        let is_flat = floats > 0 && members.len() <= 2 && floats + integers == members.len();
        if is_flat && self.floats + floats <= REGISTERS && (integers == 0 || self.integers < REGISTERS) {
            members.iter().for_each(|member| self.scalar_argument(member.ty));
            return Transport::Pieces(members.iter().map(|member| (member.start, member.ty)).collect());
        }
        if aggregate.bytes <= 16 {
            self.integers += aggregate.bytes.div_ceil(8) as usize;
        }
        aggregate.in_double_words()
    }

    fn scalar_argument(&mut self, ty: Type) {
        if ty.is_float() && self.floats < REGISTERS {
            self.floats += 1;
        } else {
            self.integers += 1;
        }
    }

    /// They all travel as integers do.
    fn begin_variable_arguments(&mut self) {
        self.floats = REGISTERS;
    }

    /// Even an unsigned integer of 32 bits is extended by its top bit.
    fn extension(&self, bits: u32, is_signed: bool) -> Option<&'static str> {
        (bits < 64).then_some(extension_by(is_signed || bits == 32))
    }
}
