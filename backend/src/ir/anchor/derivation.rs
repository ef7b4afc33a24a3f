//! How each address of a function comes from others, and which are derived.

use inkwell::llvm_sys::LLVMOpcode::*;
use inkwell::values::FunctionValue;
use rustc_hash::FxHashMap;

use crate::ir::node::Node;

/// A near address is so many steps from a base at most, each of fewer than so many bytes. Their sum fits the smallest
/// displacement that a target's loads have, which is RISC-V's. A larger one is reached by way of an address beyond it.
const MOST_NEAR_STEPS: u8 = 4;
const NEAR_BYTES: u64 = 512;

const DERIVED: u8 = MOST_NEAR_STEPS + 1;

impl<'ll> Node<'ll> {
    /// Whether it adds an offset to one address.
    fn is_step(self) -> bool {
        self.is(LLVMGetElementPtr) && self.has_type_of(self.operand(0))
    }

    /// Whether it chooses among addresses, or moves them into or out of a vector.
    pub(super) fn is_merge(self) -> bool {
        match self.opcode() {
            Some(LLVMPHI | LLVMSelect | LLVMFreeze | LLVMInsertElement | LLVMExtractElement | LLVMShuffleVector) => {
                self.is_pointer()
            }
            Some(LLVMGetElementPtr) => !self.is_step(),
            _ => false,
        }
    }

    /// The address that it is some offset from, and that is not itself an offset from another.
    pub(super) fn origin(mut self) -> Self {
        while self.is_step() {
            self = self.operand(0);
        }
        self
    }

    /// Whether it is sure to lie outside the heap.
    pub(super) fn is_static(self) -> bool {
        self.is_constant() || self.is(LLVMAlloca)
    }

    pub(super) fn pointer_operands(self) -> impl Iterator<Item = Self> {
        self.operands().filter(|operand| operand.is_pointer())
    }
}

/// For each address, the most steps that may separate it from a base. Bases are left out.
pub struct Derivation<'ll>(FxHashMap<Node<'ll>, u8>);

impl<'ll> Derivation<'ll> {
    /// The counts only grow, so an address that a loop advances ends up as derived.
    pub fn of(function: FunctionValue<'ll>) -> Self {
        let instructions = function.get_basic_block_iter().flat_map(|block| block.get_instructions()).map(Node::from);
        let mut pending: Vec<_> = instructions.filter(|node| node.is(LLVMGetElementPtr)).collect();
        let mut derivation = Self(FxHashMap::default());
        while let Some(address) = pending.pop() {
            let own_steps = match address.constant_offset() {
                Some(bytes) if bytes.unsigned_abs() < NEAR_BYTES => 1,
                _ if address.is(LLVMGetElementPtr) && address.operands().skip(1).any(|index| index != index.zero()) => {
                    DERIVED
                }
                _ => 0,
            };
            let before = address.pointer_operands().map(|operand| derivation.steps(operand)).max().unwrap_or(0);
            let steps = (before + own_steps).min(DERIVED);
            if steps > derivation.steps(address) {
                derivation.0.insert(address, steps);
                pending.extend(address.users().filter(|user| user.is_step() || user.is_merge()));
            }
        }
        derivation
    }

    pub fn is_derived(&self, address: Node<'ll>) -> bool {
        self.steps(address) == DERIVED
    }

    fn steps(&self, address: Node<'ll>) -> u8 {
        self.0.get(&address).copied().unwrap_or(0)
    }
}
