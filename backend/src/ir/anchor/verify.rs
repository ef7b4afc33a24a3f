//! Checks that finished IR follows the rule. It trusts nothing that adding the anchors worked out.

use inkwell::basic_block::BasicBlock;
use inkwell::llvm_sys::LLVMOpcode::*;
use inkwell::values::{InstructionValue, PhiValue};
use rustc_hash::FxHashSet;

use super::backwards;
use super::derivation::Derivation;
use super::uses::{IndirectCalls, Need, needs};
use crate::ir::Module;
use crate::ir::node::Node;

impl Module<'_> {
    /// Tells of the first use of an address whose object the collector might not find.
    pub(in crate::ir) fn verify_anchors(&self, indirect_calls: IndirectCalls) -> Result<(), String> {
        for function in self.llvm.get_functions() {
            let verifier = Verifier { derivation: Derivation::of(function), indirect_calls };
            let checked = function.get_basic_block_iter().try_for_each(|block| verifier.check(block));
            checked.map_err(|problem| format!("in {}, {problem}", function.get_name().to_string_lossy()))?;
        }
        Ok(())
    }
}

struct Verifier<'ll> {
    derivation: Derivation<'ll>,
    indirect_calls: IndirectCalls,
}

impl<'ll> Verifier<'ll> {
    fn check(&self, block: BasicBlock<'ll>) -> Result<(), String> {
        let mut later = Vec::new();
        for instruction in backwards(block) {
            later.extend(held(instruction).chain(anchors_on_return(instruction)));
            for (address, need) in needs(instruction, &self.derivation, self.indirect_calls) {
                let before = std::iter::successors(instruction.previous(), |node| node.previous());
                let just_before = before.take_while(|&node| node.is_assembly() || spilled(node).is_some());
                let spills = just_before.clone().filter_map(spilled).filter(|_| !instruction.is_tail_call());
                let with_address =
                    |&node: &Node| need == Need::OutliveComputation && held(node).any(|it| it == address);
                let once_computed = just_before.filter(with_address).flat_map(held);
                let mut anchors = spills.chain(once_computed).chain(later.iter().rev().copied());
                if !self.is_base(None, address) && !anchors.any(|anchor| self.is_base(Some(anchor), address)) {
                    return Err(format!("nothing keeps the base of {address} alive for {instruction}"));
                }
            }
        }
        Ok(())
    }

    /// Whether `anchor` is a base of `address` on every path. None stands for memory outside the heap.
    fn is_base(&self, anchor: Option<Node<'ll>>, address: Node<'ll>) -> bool {
        let (mut assumed, mut pending) = (FxHashSet::default(), vec![(anchor, address)]);
        while let Some((anchor, address)) = pending.pop() {
            let origin = address.origin();
            if !self.derivation.is_derived(origin) {
                if anchor != Some(origin) && !origin.is_static() {
                    return false;
                }
            } else if assumed.insert((anchor, origin)) {
                match anchor.filter(|&anchor| chooses_alike(anchor, origin)) {
                    Some(twin) => pending.extend(twin.pointer_operands().map(Some).zip(origin.pointer_operands())),
                    None => pending.extend(origin.pointer_operands().map(|input| (anchor, input))),
                }
            }
        }
        true
    }
}

/// Whether a merge takes its nth input whenever the merge that follows it does.
fn chooses_alike(twin: Node, merge: Node) -> bool {
    let is_alike = |(own, other): (Node, Node)| match twin.opcode() {
        _ if own.is_pointer() => true,
        Some(LLVMGetElementPtr) => own == other.zero(),
        _ => own == other,
    };
    let blocks =
        |node: Node| phi(node).map(|phi| phi.get_incomings().map(|edge| edge.1.as_mut_ptr()).collect::<Vec<_>>());
    twin.next() == Some(merge)
        && twin.opcode() == merge.opcode()
        && twin.operands().zip(merge.operands()).all(is_alike)
        && blocks(twin) == blocks(merge)
}

fn phi(node: Node<'_>) -> Option<PhiValue<'_>> {
    node.is(LLVMPHI).then(|| InstructionValue::try_into(node.instruction()).ok())?
}

fn held(instruction: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    instruction.is_assembly().then(|| instruction.arguments()).into_iter().flatten()
}

fn spilled(instruction: Node<'_>) -> Option<Node<'_>> {
    (instruction.is_volatile_store() && instruction.operand(1).is(LLVMAlloca)).then(|| instruction.operand(0))
}

/// What is anchored in the block that an `invoke` returns to.
fn anchors_on_return(invoke: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    let from_invoke = move |anchor| {
        let here = invoke.instruction().get_parent();
        let there = invoke.continuation().and_then(|first| first.instruction().get_parent());
        let mut edges = phi(anchor).into_iter().flat_map(|phi| phi.get_incomings().collect::<Vec<_>>());
        let edge = edges.find(|edge| Some(edge.1) == here && anchor.instruction().get_parent() == there);
        edge.map_or(anchor, |edge| edge.0.into())
    };
    std::iter::successors(invoke.continuation(), |node| node.next()).flat_map(held).map(from_invoke)
}
