//! Frames and data that are too large for LLVM's code generators, as the optimizer has left them.

use inkwell::attributes::{Attribute, AttributeLoc};
use inkwell::llvm_sys::core::{LLVMBuildFreeze, LLVMSetOperand};
use inkwell::targets::TargetData;
use inkwell::values::{AsValueRef, CallSiteValue, FunctionValue, InstructionOpcode, InstructionValue};

use super::{Built, Machine, Module};

/// Offsets in the fixed part of a frame have 32 bits and a sign. This leaves room for registers that are spilled.
pub const LARGEST_FIXED_FRAME: u64 = (1 << 31) - (1 << 20);

/// More zeros than this are not written to an object file.
const MOST_STORED_ZEROS: u64 = 1 << 20;

impl<'ll> Module<'ll> {
    /// Has each function reserve, as it runs, the slots that the fixed part of its frame cannot hold. Fails with the name
    /// of a function whose frame would take half of all addresses.
    pub fn fit_frames(&self, machine: &Machine) -> Result<(), String> {
        let data = machine.llvm.get_target_data();
        for function in self.llvm.get_functions() {
            let mut slots = fixed_slots(function, &data);
            let mut bytes = slots.iter().fold(0, |sum: u64, &(bytes, _)| sum.saturating_add(bytes));
            if self.word_bits == 32 && bytes + stack_argument_bytes(function, &data) > LARGEST_FIXED_FRAME {
                return Err(function.get_name().to_string_lossy().into_owned());
            } else if bytes <= LARGEST_FIXED_FRAME {
                continue;
            }
            slots.sort_by_key(|&(bytes, _)| bytes);
            bytes = 0;
            for (size, slot) in slots {
                bytes = bytes.saturating_add(size);
                if bytes > LARGEST_FIXED_FRAME {
                    self.make_dynamic(slot, function);
                }
            }
        }
        Ok(())
    }

    /// Hides from the code generator that the slot's size is constant. It comes first, before any loop notes the level to
    /// which it shrinks the stack.
    fn make_dynamic(&self, slot: InstructionValue<'ll>, function: FunctionValue<'ll>) {
        let (builder, entry) =
            (self.context.create_builder(), function.get_first_basic_block().ok_or("no body").built());
        slot.remove_from_basic_block();
        builder.position_before(&entry.get_first_instruction().ok_or("empty block").built());
        builder.insert_instruction(&slot, None);
        builder.position_before(&slot);
        let count = slot.get_operand(0).and_then(|count| count.value()).ok_or("no count").built();
        // SAFETY: the builder has a position, and the new count has the old one's type.
        unsafe {
            let hidden = LLVMBuildFreeze(builder.as_mut_ptr(), count.as_value_ref(), c"".as_ptr());
            LLVMSetOperand(slot.as_value_ref(), 0, hidden);
        }
    }

    /// Keeps long runs of zeros out of the object file, where they would go if they were constant. Fails with the size of
    /// a datum that has more than `limit` bytes.
    pub fn fit_data(&self, machine: &Machine, limit: u64) -> Result<(), u64> {
        let data = machine.llvm.get_target_data();
        for global in self.llvm.get_globals() {
            let Some(contents) = global.get_initializer() else { continue };
            let ty = contents.get_type();
            match data.get_abi_size(&ty) {
                bytes if bytes > limit => return Err(bytes),
                bytes if bytes > MOST_STORED_ZEROS && contents == ty.const_zero() => global.set_constant(false),
                _ => {}
            }
        }
        Ok(())
    }
}

/// Each with its size in bytes.
fn fixed_slots<'ll>(function: FunctionValue<'ll>, data: &TargetData) -> Vec<(u64, InstructionValue<'ll>)> {
    let sized = |slot: InstructionValue<'ll>| {
        let bytes = data.get_abi_size(&slot.get_allocated_type().ok()?);
        let count = slot.get_operand(0)?.value()?.into_int_value().get_zero_extended_constant()?;
        Some((bytes.saturating_mul(count), slot))
    };
    function.get_first_basic_block().into_iter().flat_map(|entry| entry.get_instructions()).filter_map(sized).collect()
}

/// What the aggregates take that the function receives on the stack, and those of its largest call.
fn stack_argument_bytes(function: FunctionValue, data: &TargetData) -> u64 {
    let by_value = Attribute::get_named_enum_kind_id("byval");
    let total = |count: u32, attribute: &dyn Fn(AttributeLoc) -> Option<Attribute>| -> u64 {
        let aggregates = (0..count).filter_map(|position| attribute(AttributeLoc::Param(position)));
        aggregates.map(|aggregate| data.get_abi_size(&aggregate.get_type_value())).sum()
    };
    let instructions = function.get_basic_block_iter().flat_map(|block| block.get_instructions());
    let calls = (instructions
        .filter(|it| matches!(it.get_opcode(), InstructionOpcode::Call | InstructionOpcode::Invoke)))
    // SAFETY: both kinds of instruction are call sites.
    .map(|call| unsafe { CallSiteValue::new(call.as_value_ref()) });
    let passed = calls.map(|call| total(call.count_arguments(), &|at| call.get_enum_attribute(at, by_value))).max();
    total(function.count_params(), &|at| function.get_enum_attribute(at, by_value)) + passed.unwrap_or(0)
}
