//! Keeps each array's own address alive while the array is in use.
//!
//! The collector finds an object only by a pointer into it, and may stop a thread at any instruction. For `a[i - 1000]`,
//! LLVM would be free to compute `a - 8000` once and drop `a`, or to count a loop up to zero from a pointer past the end.
//! So each block that uses an address with a variable offset ends with a use of its base, which emits no instruction.
//! These uses would hinder the optimizer, so they are added after it and before code generation.

use inkwell::intrinsics::Intrinsic;
use inkwell::values::{BasicValueEnum, InstructionOpcode, InstructionValue, PointerValue};

use super::{Built, Module};

impl Module<'_> {
    pub(super) fn anchor_derived_pointers(&self) {
        let builder = self.context.create_builder();
        let fake_use =
            Intrinsic::find("llvm.fake.use").and_then(|intrinsic| intrinsic.get_declaration(&self.llvm, &[]));
        let fake_use = fake_use.ok_or("llvm.fake.use").built();
        for block in self.llvm.get_functions().flat_map(|function| function.get_basic_block_iter()) {
            // From the end, so that each base is anchored once, after its last use.
            let (mut anchored, mut next) = (Vec::new(), block.get_terminator());
            while let Some((after, instruction)) =
                next.and_then(|after| Some((after, after.get_previous_instruction()?)))
            {
                if let Some(base) = address_used(instruction).and_then(indexed_base)
                    && !anchored.contains(&base)
                {
                    anchored.push(base);
                    builder.position_before(&after);
                    builder.build_call(fake_use, &[base.into()], "").built();
                }
                next = Some(instruction);
            }
        }
    }
}

fn address_used(instruction: InstructionValue<'_>) -> Option<PointerValue<'_>> {
    match instruction.get_opcode() {
        InstructionOpcode::Load => pointer_operand(instruction, 0),
        InstructionOpcode::Store => pointer_operand(instruction, 1),
        _ => None,
    }
}

/// The pointer that `address` lies a variable distance from, unless that is on the stack or static.
fn indexed_base(mut address: PointerValue<'_>) -> Option<PointerValue<'_>> {
    let mut is_indexed = false;
    while let Some(step) = address.as_instruction() {
        match step.get_opcode() {
            InstructionOpcode::Alloca => return None,
            InstructionOpcode::GetElementPtr => {
                is_indexed |= (step.get_operands().skip(1))
                    .any(|index| !matches!(index.and_then(|index| index.value()), Some(BasicValueEnum::IntValue(n)) if n.is_const()));
                address = pointer_operand(step, 0)?;
            }
            _ => break,
        }
    }
    (is_indexed && !address.is_const()).then_some(address)
}

fn pointer_operand(instruction: InstructionValue<'_>, position: u32) -> Option<PointerValue<'_>> {
    instruction.get_operand(position)?.value()?.try_into().ok()
}
