//! Keeps the collector from seeing a reference that is half written.
//!
//! A copy or a fill of unknown length becomes a call of the C library, which may move a short run byte by byte. The
//! optimizer makes such operations out of loops too, so they are found after it, by their alignment.

use inkwell::attributes::{Attribute, AttributeLoc};
use inkwell::values::{BasicMetadataValueEnum, CallSiteValue};

use super::node::Node;
use super::{Built, Linkage, Module, Signature, Type};

/// The procedures of `RTWords`.
const MOVE: &str = "RTWords__Move";
const ZERO: &str = "RTWords__Zero";

impl<'ll> Module<'ll> {
    pub(super) fn write_whole_words(&self) {
        let blocks = self.llvm.get_functions().flat_map(|function| function.get_basic_block_iter());
        let instructions = blocks.flat_map(|block| block.get_instructions()).map(Node::from);
        let replaced: Vec<_> = instructions.filter_map(|call| Some((call, self.stand_in(call)?))).collect();
        let (builder, word) = (self.context.create_builder(), Type::Int(self.word_bits));
        for (call, name) in replaced {
            builder.position_before(&call.instruction());
            let addresses = if name == MOVE { 2 } else { 1 };
            let bytes = call.operand(2).value().into_int_value();
            let bytes =
                builder.build_int_cast_sign_flag(bytes, self.llvm_type(word).into_int_type(), false, "").built();
            let pointers = call.arguments().take(addresses).map(|address| address.value().into());
            let arguments: Vec<BasicMetadataValueEnum> = pointers.chain([bytes.into()]).collect();
            let signature = Signature::new(&[Type::Pointer, Type::Pointer, word][2 - addresses..], &[]);
            builder.build_call(self.function(name, Linkage::Public, &signature).0, &arguments, "").built();
            call.instruction().erase_from_basic_block();
        }
    }

    /// What to call in place of an instruction that may write references in pieces.
    fn stand_in(&self, call: Node<'ll>) -> Option<&'static str> {
        let name = call.callee()?.name();
        let stand_in = if name.starts_with(b"llvm.memmove.p") || name.starts_with(b"llvm.memcpy.p") {
            MOVE
        } else if name.starts_with(b"llvm.memset.p") && call.operand(1) == call.operand(1).zero() {
            ZERO
        } else {
            return None;
        };
        let site = CallSiteValue::try_from(call.instruction()).ok()?;
        let alignment = site.get_enum_attribute(AttributeLoc::Param(0), Attribute::get_named_enum_kind_id("align"))?;
        let may_hold_references = alignment.get_enum_value() * 8 >= u64::from(self.word_bits);
        (may_hold_references && !call.operand(2).is_constant()).then_some(stand_in)
    }
}
