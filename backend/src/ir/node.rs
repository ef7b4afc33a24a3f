//! Reading and rewriting finished IR, where a value may be of any of LLVM's classes.

use std::marker::PhantomData;

use inkwell::builder::Builder;
use inkwell::llvm_sys::core::*;
use inkwell::llvm_sys::prelude::{LLVMBasicBlockRef, LLVMValueRef};
use inkwell::llvm_sys::{LLVMOpcode, LLVMTypeKind, LLVMVisibility};
use inkwell::values::{AnyValueEnum, AsValueRef, BasicValueEnum, InstructionValue};

/// An instruction, a parameter, a constant or a block of a live module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Node<'ll>(LLVMValueRef, PhantomData<&'ll ()>);

impl<'ll> From<InstructionValue<'ll>> for Node<'ll> {
    fn from(instruction: InstructionValue<'ll>) -> Self {
        Self(instruction.as_value_ref(), PhantomData)
    }
}

impl<'ll> From<BasicValueEnum<'ll>> for Node<'ll> {
    fn from(value: BasicValueEnum<'ll>) -> Self {
        Self(value.as_value_ref(), PhantomData)
    }
}

// SAFETY, for every call below: the value is alive, and is asked for its class before anything that only one class has.
impl<'ll> Node<'ll> {
    fn new(value: LLVMValueRef) -> Option<Self> {
        (!value.is_null()).then_some(Self(value, PhantomData))
    }

    pub fn value(self) -> BasicValueEnum<'ll> {
        unsafe { BasicValueEnum::new(self.0) }
    }

    pub fn instruction(self) -> InstructionValue<'ll> {
        assert!(self.opcode().is_some(), "{self} is no instruction");
        unsafe { InstructionValue::new(self.0) }
    }

    /// None unless it is an instruction.
    pub fn opcode(self) -> Option<LLVMOpcode> {
        unsafe { Self::new(LLVMIsAInstruction(self.0)).map(|_| LLVMGetInstructionOpcode(self.0)) }
    }

    pub fn is(self, opcode: LLVMOpcode) -> bool {
        self.opcode() == Some(opcode)
    }

    pub fn is_call(self) -> bool {
        matches!(self.opcode(), Some(LLVMOpcode::LLVMCall | LLVMOpcode::LLVMInvoke))
    }

    pub fn is_constant(self) -> bool {
        unsafe { LLVMIsConstant(self.0) != 0 }
    }

    pub fn is_global(self) -> bool {
        unsafe { !LLVMIsAGlobalValue(self.0).is_null() }
    }

    pub fn is_volatile_store(self) -> bool {
        self.is(LLVMOpcode::LLVMStore) && unsafe { LLVMGetVolatile(self.0) != 0 }
    }

    /// Whether it is a pointer, or a vector of them.
    pub fn is_pointer(self) -> bool {
        unsafe {
            let ty = LLVMTypeOf(self.0);
            let is_vector = matches!(
                LLVMGetTypeKind(ty),
                LLVMTypeKind::LLVMVectorTypeKind | LLVMTypeKind::LLVMScalableVectorTypeKind
            );
            LLVMGetTypeKind(if is_vector { LLVMGetElementType(ty) } else { ty }) == LLVMTypeKind::LLVMPointerTypeKind
        }
    }

    pub fn has_type_of(self, other: Self) -> bool {
        unsafe { LLVMTypeOf(self.0) == LLVMTypeOf(other.0) }
    }

    /// The zero of its type.
    pub fn zero(self) -> Self {
        Self(unsafe { LLVMConstNull(LLVMTypeOf(self.0)) }, PhantomData)
    }

    /// Those of an instruction or a constant.
    pub fn operands(self) -> impl DoubleEndedIterator<Item = Self> {
        let count = unsafe { Self::new(LLVMIsAUser(self.0)).map_or(0, |_| LLVMGetNumOperands(self.0)) };
        (0..count as u32).map(move |position| Self(unsafe { LLVMGetOperand(self.0, position) }, PhantomData))
    }

    pub fn operand(self, position: usize) -> Self {
        self.operands().nth(position).unwrap_or_else(|| panic!("{self} lacks operand {position}"))
    }

    pub fn set_operand(self, position: usize, value: Self) {
        assert!(self.operand(position).has_type_of(value), "{value} does not fit {self}");
        unsafe { LLVMSetOperand(self.0, position as u32, value.0) }
    }

    pub fn users(self) -> impl Iterator<Item = Self> {
        let present = |edge: inkwell::llvm_sys::prelude::LLVMUseRef| (!edge.is_null()).then_some(edge);
        let first = self.opcode().and_then(|_| present(unsafe { LLVMGetFirstUse(self.0) }));
        std::iter::successors(first, move |&edge| present(unsafe { LLVMGetNextUse(edge) }))
            .map(|edge| Self(unsafe { LLVMGetUser(edge) }, PhantomData))
    }

    /// The next instruction of its block.
    pub fn next(self) -> Option<Self> {
        self.opcode().and_then(|_| Self::new(unsafe { LLVMGetNextInstruction(self.0) }))
    }

    pub fn previous(self) -> Option<Self> {
        self.opcode().and_then(|_| Self::new(unsafe { LLVMGetPreviousInstruction(self.0) }))
    }

    /// For a `getelementptr inbounds` by a constant number of bytes, that number.
    pub fn constant_offset(self) -> Option<i64> {
        unsafe {
            let is_simple = self.is(LLVMOpcode::LLVMGetElementPtr) && LLVMGetNumOperands(self.0) == 2;
            let item = (is_simple && LLVMIsInBounds(self.0) != 0).then(|| LLVMGetGEPSourceElementType(self.0))?;
            let counts_bytes = item == LLVMInt8TypeInContext(LLVMGetTypeContext(item));
            let index = Self::new(LLVMIsAConstantInt(self.operand(1).0)).filter(|_| counts_bytes)?;
            Some(LLVMConstIntGetSExtValue(index.0))
        }
    }

    /// The function that a direct call names.
    pub fn callee(self) -> Option<Self> {
        self.is_call().then(|| Self::new(unsafe { LLVMIsAFunction(LLVMGetCalledValue(self.0)) }))?
    }

    /// Whether it is a call of inline assembly language.
    pub fn is_assembly(self) -> bool {
        self.is_call() && unsafe { !LLVMIsAInlineAsm(LLVMGetCalledValue(self.0)).is_null() }
    }

    pub fn arguments(self) -> impl Iterator<Item = Self> {
        self.operands().take(if self.is_call() { unsafe { LLVMGetNumArgOperands(self.0) as usize } } else { 0 })
    }

    pub fn name(self) -> &'ll [u8] {
        let mut length = 0;
        unsafe { std::slice::from_raw_parts(LLVMGetValueName2(self.0, &mut length).cast(), length) }
    }

    /// Whether it is a symbol that may be defined outside the program.
    pub fn is_imported(self) -> bool {
        self.is_global()
            && unsafe {
                LLVMIsDeclaration(self.0) != 0 && LLVMGetVisibility(self.0) == LLVMVisibility::LLVMDefaultVisibility
            }
    }

    pub fn is_tail_call(self) -> bool {
        self.is(LLVMOpcode::LLVMCall) && unsafe { LLVMIsTailCall(self.0) != 0 }
    }

    pub fn forbid_tail_call(self) {
        if self.is_tail_call() {
            unsafe { LLVMSetTailCall(self.0, 0) }
        }
    }

    /// The first instruction that runs when an `invoke` returns.
    pub fn continuation(self) -> Option<Self> {
        let block: LLVMBasicBlockRef = self.is(LLVMOpcode::LLVMInvoke).then(|| unsafe { LLVMGetNormalDest(self.0) })?;
        Self::new(unsafe { LLVMGetFirstInstruction(block) })
    }

    /// The terminators that lead to this instruction's block, once for each edge.
    pub fn predecessors(self) -> Vec<Self> {
        let block = self.instruction().get_parent().and_then(|block| block.get_first_use());
        let users = std::iter::successors(block, |edge| edge.get_next_use());
        users.map(|edge| Self(AnyValueEnum::as_value_ref(&edge.get_user()), PhantomData)).collect()
    }

    /// Puts the builder before the instruction and its debugging records too, as a `phi` must be.
    pub fn position_ahead(self, builder: &Builder<'ll>) {
        // inkwell builds nothing until it has set a position itself.
        builder.position_before(&self.instruction());
        unsafe { LLVMPositionBuilderBeforeInstrAndDbgRecords(builder.as_mut_ptr(), self.instruction().as_value_ref()) }
    }

    /// A copy of the instruction, which is in no block.
    pub fn duplicate(self) -> Self {
        Self(unsafe { LLVMInstructionClone(self.instruction().as_value_ref()) }, PhantomData)
    }
}

impl std::fmt::Display for Node<'_> {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        unsafe {
            let text = LLVMPrintValueToString(self.0);
            let result = write!(out, "`{}`", std::ffi::CStr::from_ptr(text).to_string_lossy().trim());
            LLVMDisposeMessage(text);
            result
        }
    }
}
