//! Keeps every object findable by the collector for as long as code may use an address that was computed from it.
//!
//! The collector may stop a thread at any instruction, and finds an object only by a word that points into it or just
//! past it. LLVM does not know that. For `a[i - 1000]` it may compute `a - 8000` once and drop `a`, or count a loop up to
//! zero from a pointer far past the end. C does the same: glibc's `memcmp` keeps only the difference of its pointers.
//!
//! # The rule
//!
//! A *base* is a pointer that arrived from elsewhere: a parameter, or the result of a load or a call. Whoever supplied
//! it made sure that it points into its object. An address is *near* if it is a base plus a few small constants, which no
//! stage of LLVM takes apart. Any other address is *derived*. An *anchor* is a use of a base that does nothing
//! but keep it in a register or on the stack.
//!
//! | What is done with an address | If it is | Its base is anchored |
//! | --- | --- | --- |
//! | Memory is read or written there | derived | after the access |
//! | It is stored, returned or passed to a procedure of ours, and so becomes a base | derived | until the address exists |
//! | It is passed to C, or to an intrinsic that may become a call of C | near or derived | after the call |
//!
//! Where addresses merge, in a `phi` or a `select`, their bases are merged alongside.
//!
//! Anchors would hinder the optimizer, so they are added after it and before code generation. [`verify`] then checks
//! the rule by itself.

mod bases;
mod derivation;
#[cfg(test)]
mod tests;
mod uses;
mod verify;

use inkwell::attributes::AttributeLoc;
use inkwell::basic_block::BasicBlock;
use inkwell::builder::Builder;
use inkwell::llvm_sys::LLVMOpcode;
use inkwell::values::{BasicValueEnum, FunctionValue, PointerValue};
use rustc_hash::FxHashSet;

use self::bases::Bases;
use self::derivation::Derivation;
pub use self::uses::IndirectCalls;
use self::uses::{Need, needs};
use super::node::Node;
use super::{Attribute, Built, Module, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Anchor {
    /// Empty assembly language that takes the base and may write memory, so that no load can move past it.
    /// `llvm.fake.use` will not do: the code generator hoists it out of loops.
    Assembly,
    /// A volatile store to a stack slot, before the instruction. Unoptimized code is generated faster with these.
    Spill,
}

impl<'ll> super::Builder<'ll> {
    /// Keeps `address` alive, and the memory there as it is written, up to this point.
    pub fn keep_until_here(&self, address: Value<'ll>) {
        self.module.build_anchor(self.llvm(), &[address.0]);
    }
}

impl<'ll> Module<'ll> {
    fn build_anchor(&self, builder: &Builder<'ll>, pointers: &[BasicValueEnum<'ll>]) {
        let types: Vec<_> = pointers.iter().map(|pointer| pointer.get_type().into()).collect();
        let (ty, constraints) =
            (self.context.void_type().fn_type(&types, false), "r,".repeat(types.len()) + "~{memory}");
        let nothing = self.context.create_inline_asm(ty, String::new(), constraints, true, false, None, false);
        let arguments: Vec<_> = pointers.iter().map(|&pointer| pointer.into()).collect();
        let call = builder.build_indirect_call(ty, nothing, &arguments, "").built();
        call.add_attribute(AttributeLoc::Function, self.attribute(Attribute::Flag("nounwind")));
    }

    pub(super) fn add_anchors(&self, anchor: Anchor, indirect_calls: IndirectCalls) {
        let builder = self.context.create_builder();
        for function in self.llvm.get_functions().filter(|function| function.get_first_basic_block().is_some()) {
            let derivation = Derivation::of(function);
            let bases = Bases::new(&derivation, &builder);
            let mut anchorer = Anchorer { module: self, builder: &builder, function, bases, slots: Vec::new() };
            for block in function.get_basic_block_iter() {
                anchorer.add_to(block, anchor, |instruction| needs(instruction, &derivation, indirect_calls));
            }
        }
    }
}

/// The instructions of a block as it is now, from the last to the first.
fn backwards(block: BasicBlock<'_>) -> Vec<Node<'_>> {
    std::iter::successors(block.get_last_instruction().map(Node::from), |node| node.previous()).collect()
}

struct Anchorer<'a, 'll> {
    module: &'a Module<'ll>,
    builder: &'a Builder<'ll>,
    function: FunctionValue<'ll>,
    bases: Bases<'a, 'll>,
    /// For spills. Each holds a base of the addresses that have one position among their instructions' needs.
    slots: Vec<(usize, Node<'ll>, PointerValue<'ll>)>,
}

impl<'ll> Anchorer<'_, 'll> {
    fn add_to(&mut self, block: BasicBlock<'ll>, anchor: Anchor, needs: impl Fn(Node<'ll>) -> Vec<(Node<'ll>, Need)>) {
        // From the end, so that each base is anchored once, after its last use.
        let mut anchored = FxHashSet::default();
        for instruction in backwards(block) {
            for (position, (address, need)) in needs(instruction).into_iter().enumerate() {
                let base = self.bases.of(address);
                match need {
                    _ if base.is_static() || anchored.contains(&base) => {}
                    // Assembly language has no operand that suits a vector on every target.
                    _ if anchor == Anchor::Spill || !base.value().is_pointer_value() => {
                        self.spill_before(instruction, position, base);
                    }
                    Need::OutliveUse => {
                        self.anchor_after(instruction, base);
                        anchored.insert(base);
                    }
                    Need::OutliveComputation => {
                        self.position_before(instruction);
                        self.hold(&[address, base]);
                    }
                }
            }
        }
    }

    fn anchor_after(&self, instruction: Node<'ll>, mut base: Node<'ll>) {
        if let Some(first) = instruction.continuation() {
            base = self.along_edge(base, instruction, first);
            let mut onwards = std::iter::successors(Some(first), |node| node.next());
            self.position_before(onwards.find(|node| !node.is(LLVMOpcode::LLVMPHI)).unwrap_or(first));
        } else {
            self.position_before(instruction.next().expect("only an invoke both uses memory and ends a block"));
        }
        self.hold(&[base]);
    }

    /// What is `base` in the block of `first` when that is entered from `terminator`.
    fn along_edge(&self, base: Node<'ll>, terminator: Node<'ll>, first: Node<'ll>) -> Node<'ll> {
        let predecessors = first.predecessors();
        if predecessors.len() == 1 {
            return base;
        }
        first.position_ahead(self.builder);
        let phi = self.builder.build_phi(base.value().get_type(), "").built();
        for from in predecessors {
            let value = if from == terminator { base } else { base.zero() };
            phi.add_incoming(&[(&value.value(), from.instruction().get_parent().ok_or("no block").built())]);
        }
        phi.as_instruction().into()
    }

    fn hold(&self, pointers: &[Node<'ll>]) {
        self.module.build_anchor(self.builder, &pointers.iter().map(|pointer| pointer.value()).collect::<Vec<_>>());
    }

    fn spill_before(&mut self, instruction: Node<'ll>, position: usize, base: Node<'ll>) {
        let known = self.slots.iter().find(|(at, first, _)| *at == position && first.has_type_of(base));
        let slot = known.map(|slot| slot.2).unwrap_or_else(|| {
            let entry = self.function.get_first_basic_block().and_then(|block| block.get_first_instruction());
            self.position_before(entry.ok_or("no entry block").built().into());
            let slot = self.builder.build_alloca(base.value().get_type(), "anchor").built();
            self.slots.push((position, base, slot));
            slot
        });
        self.position_before(instruction);
        self.builder.build_store(slot, base.value()).built().set_volatile(true).built();
        // That would give up the frame, and the slot with it.
        instruction.forbid_tail_call();
    }

    fn position_before(&self, instruction: Node<'ll>) {
        self.builder.position_before(&instruction.instruction());
    }
}
