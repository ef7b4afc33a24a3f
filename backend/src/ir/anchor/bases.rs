//! The base of each address.

use inkwell::builder::Builder;
use inkwell::llvm_sys::LLVMOpcode;
use rustc_hash::{FxHashMap, FxHashSet};

use super::derivation::Derivation;
use crate::ir::node::Node;

pub struct Bases<'a, 'll> {
    derivation: &'a Derivation<'ll>,
    builder: &'a Builder<'ll>,
    /// Those of the merges of derived addresses.
    of_merges: FxHashMap<Node<'ll>, Node<'ll>>,
    /// Copies of such merges, whose operands are still to be replaced by their bases.
    unfinished: Vec<Node<'ll>>,
}

impl<'a, 'll> Bases<'a, 'll> {
    pub fn new(derivation: &'a Derivation<'ll>, builder: &'a Builder<'ll>) -> Self {
        Self { derivation, builder, of_merges: FxHashMap::default(), unfinished: Vec::new() }
    }

    /// It is available wherever `address` is. This may add instructions, and moves the builder.
    pub fn of(&mut self, address: Node<'ll>) -> Node<'ll> {
        let base = self.start(address);
        while let Some(twin) = self.unfinished.pop() {
            for (position, operand) in twin.operands().enumerate() {
                if operand.is_pointer() {
                    twin.set_operand(position, self.start(operand));
                } else if twin.is(LLVMOpcode::LLVMGetElementPtr) {
                    twin.set_operand(position, operand.zero());
                }
            }
        }
        base
    }

    fn start(&mut self, address: Node<'ll>) -> Node<'ll> {
        let origin = address.origin();
        if !self.derivation.is_derived(origin) {
            return origin;
        }
        if let Some(&base) = self.of_merges.get(&origin) {
            return base;
        }
        let base = self.only_base(origin).unwrap_or_else(|| self.twin(origin));
        self.of_merges.insert(origin, base);
        base
    }

    /// The base that all of a merge's inputs share, as they do where a loop advances one pointer.
    fn only_base(&self, merge: Node<'ll>) -> Option<Node<'ll>> {
        let (mut seen, mut pending, mut only) = (FxHashSet::from_iter([merge]), vec![merge], None);
        while let Some(next) = pending.pop() {
            for input in next.pointer_operands().map(Node::origin).filter(|&input| seen.insert(input)) {
                if self.derivation.is_derived(input) {
                    pending.push(input);
                } else if only.replace(input).is_some() {
                    return None;
                }
            }
        }
        only.filter(|base| base.has_type_of(merge))
    }

    /// A merge just before `merge`, that will choose among the bases as that does among the addresses.
    fn twin(&mut self, merge: Node<'ll>) -> Node<'ll> {
        let twin = merge.duplicate();
        self.builder.position_before(&merge.instruction());
        self.builder.insert_instruction(&twin.instruction(), None);
        self.unfinished.push(twin);
        twin
    }
}
