//! What each instruction needs of the bases of its addresses.

use inkwell::llvm_sys::LLVMOpcode::*;

use super::derivation::Derivation;
use crate::ir::node::Node;

/// What the base of an address has to outlive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    OutliveUse,
    /// The address is handed on, and keeps the object alive by itself once it exists.
    OutliveComputation,
}

/// Where a call through a pointer may lead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IndirectCalls {
    StayInProgram,
    MayReachC,
}

/// The addresses among an instruction's operands whose bases need an anchor.
pub fn needs<'ll>(
    instruction: Node<'ll>,
    derivation: &Derivation<'ll>,
    indirect_calls: IndirectCalls,
) -> Vec<(Node<'ll>, Need)> {
    let derived = |operands: &mut dyn Iterator<Item = Node<'ll>>, need| -> Vec<_> {
        operands.filter(|&operand| derivation.is_derived(operand)).map(|address| (address, need)).collect()
    };
    match instruction.opcode() {
        Some(LLVMCall | LLVMInvoke) => {
            let mut addresses = instruction.arguments().filter(|argument| argument.is_pointer());
            let may_reach_c = match instruction.callee() {
                None if instruction.is_assembly() => return Vec::new(),
                Some(callee) if is_inline(callee) => return derived(&mut addresses, Need::OutliveUse),
                Some(callee) => callee.is_imported(),
                None => indirect_calls == IndirectCalls::MayReachC,
            };
            if may_reach_c {
                addresses.map(|address| (address, Need::OutliveUse)).collect()
            } else {
                derived(&mut addresses, Need::OutliveComputation)
            }
        }
        Some(LLVMLoad | LLVMStore | LLVMAtomicRMW | LLVMAtomicCmpXchg) => {
            derived(&mut instruction.operands(), Need::OutliveUse)
        }
        Some(LLVMICmp | LLVMGetElementPtr) => Vec::new(),
        _ if instruction.is_merge() => Vec::new(),
        _ => derived(&mut instruction.operands(), Need::OutliveComputation),
    }
}

/// Whether it is an intrinsic that never becomes a call. Of those that take addresses, only copies and fills may.
fn is_inline(callee: Node) -> bool {
    callee.name().starts_with(b"llvm.") && !callee.name().starts_with(b"llvm.mem")
}
