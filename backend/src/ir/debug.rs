//! DWARF, as LLVM's metadata. inkwell's wrapper has no bit-fields and no arrays of variable length, so this calls LLVM's
//! C interface.
//!
//! Each `unsafe` call here is sound for one reason: it gets this builder, nodes that the builder made, and strings and
//! lists with their lengths. The nodes live as long as the context, except those that [`DebugInfo::finish`] replaces.

use std::cell::RefCell;
use std::marker::PhantomData;
use std::ptr::null_mut;

use inkwell::debug_info::debug_metadata_version;
use inkwell::llvm_sys::core::{
    LLVMGlobalAddDebugInfo, LLVMMetadataAsValue, LLVMReplaceMDNodeOperandWith, LLVMSetCurrentDebugLocation2,
};
use inkwell::llvm_sys::debuginfo::*;
use inkwell::llvm_sys::prelude::{LLVMContextRef, LLVMDIBuilderRef, LLVMMetadataRef};
use inkwell::module::FlagBehavior;
use inkwell::values::AsValueRef;

use super::{Builder, Function, Module, Value};
use crate::{OptLevel, Options};

const DW_TAG_STRUCTURE_TYPE: u32 = 0x13;
const DW_OP_DEREF: u64 = 0x06;
const DW_OP_CONSTU: u64 = 0x10;
const DW_OP_MINUS: u64 = 0x1c;
const DW_OP_PUSH_OBJECT_ADDRESS: u64 = 0x97;

/// A file, a scope, a type or a variable.
#[derive(Clone, Copy)]
pub struct Node<'ll>(LLVMMetadataRef, PhantomData<&'ll ()>);

/// DWARF's `DW_ATE` codes.
#[derive(Clone, Copy)]
pub enum Encoding {
    Float = 0x04,
    Signed = 0x05,
    Unsigned = 0x07,
    Character = 0x08,
    Unicode = 0x10,
}

#[derive(Clone, Copy)]
pub struct Line<'ll> {
    pub file: Node<'ll>,
    pub number: u32,
}

/// Offsets and sizes are in bits.
pub struct Member<'a, 'll> {
    pub name: &'a str,
    pub ty: Node<'ll>,
    pub offset: u64,
    pub bits: u64,
    pub is_bit_field: bool,
}

#[derive(Clone, Copy)]
pub enum Dimension<'ll> {
    Fixed {
        first: i64,
        length: u64,
    },
    /// Its length is in this variable.
    Variable(Node<'ll>),
    /// Its length is the word so many bytes before the elements.
    Preceding(u64),
}

pub struct DebugInfo<'ll> {
    llvm: LLVMDIBuilderRef,
    context: LLVMContextRef,
    unit: Node<'ll>,
    is_optimized: bool,
    /// Each placeholder, with the type that it stands for.
    forwards: RefCell<Vec<(Node<'ll>, Node<'ll>)>>,
}

impl Drop for DebugInfo<'_> {
    fn drop(&mut self) {
        unsafe { LLVMDisposeDIBuilder(self.llvm) }
    }
}

fn node<'ll>(raw: LLVMMetadataRef) -> Node<'ll> {
    Node(raw, PhantomData)
}

fn raw(node: Option<Node>) -> LLVMMetadataRef {
    node.map_or(null_mut(), |node| node.0)
}

fn text(text: &str) -> *const std::ffi::c_char {
    text.as_ptr().cast()
}

#[rustfmt::skip]
impl<'ll> DebugInfo<'ll> {
    pub fn new(module: &Module<'ll>, path: &str, directory: &str, options: &Options) -> Self {
        for (flag, value) in [("Dwarf Version", 4), ("Debug Info Version", debug_metadata_version())] {
            let value = module.context.i32_type().const_int(value.into(), false);
            module.llvm.add_basic_value_flag(flag, FlagBehavior::Warning, value);
        }
        let producer = concat!("m3 ", env!("CARGO_PKG_VERSION"));
        let is_optimized = options.level > OptLevel::O0;
        let kind = match options.debug_info {
            true => LLVMDWARFEmissionKind::LLVMDWARFEmissionKindFull,
            false => LLVMDWARFEmissionKind::LLVMDWARFEmissionKindLineTablesOnly,
        };
        let language = LLVMDWARFSourceLanguage::LLVMDWARFSourceLanguageModula3;
        unsafe {
            let llvm = LLVMCreateDIBuilder(module.llvm.as_mut_ptr());
            let file = LLVMDIBuilderCreateFile(llvm, text(path), path.len(), text(directory), directory.len());
            let unit = LLVMDIBuilderCreateCompileUnit(
                llvm, language, file, text(producer), producer.len(), is_optimized.into(), text(""), 0, 0, text(""), 0,
                kind, 0, 0, 0, text(""), 0, text(""), 0,
            );
            Self { llvm, context: module.context.raw(), unit: node(unit), is_optimized, forwards: RefCell::default() }
        }
    }

    /// Nothing more may be described.
    pub fn finish(&self) {
        unsafe {
            for (placeholder, ty) in self.forwards.take() {
                LLVMMetadataReplaceAllUsesWith(placeholder.0, ty.0);
            }
            LLVMDIBuilderFinalize(self.llvm);
        }
    }

    pub fn file(&self, path: &str, directory: &str) -> Node<'ll> {
        node(unsafe { LLVMDIBuilderCreateFile(self.llvm, text(path), path.len(), text(directory), directory.len()) })
    }

    pub fn basic(&self, name: &str, bits: u64, encoding: Encoding) -> Node<'ll> {
        node(unsafe { LLVMDIBuilderCreateBasicType(self.llvm, text(name), name.len(), bits, encoding as u32, 0) })
    }

    pub fn typedef(&self, name: &str, ty: Node<'ll>) -> Node<'ll> {
        node(unsafe { LLVMDIBuilderCreateTypedef(self.llvm, ty.0, text(name), name.len(), null_mut(), 0, null_mut(), 0) })
    }

    pub fn pointer(&self, to: Option<Node<'ll>>, bits: u64) -> Node<'ll> {
        node(unsafe { LLVMDIBuilderCreatePointerType(self.llvm, raw(to), bits, 0, 0, text(""), 0) })
    }

    pub fn procedure_type(&self, result: Option<Node<'ll>>) -> Node<'ll> {
        node(unsafe { LLVMDIBuilderCreateSubroutineType(self.llvm, null_mut(), &mut raw(result), 1, 0) })
    }

    pub fn enumeration(&self, name: &str, bits: u64, values: impl Iterator<Item = (String, u64)>) -> Node<'ll> {
        let base = self.basic("unsigned", bits, Encoding::Unsigned);
        unsafe {
            let enumerator = |(name, value): (String, u64)| LLVMDIBuilderCreateEnumerator(self.llvm, text(&name), name.len(), value as i64, 1);
            let mut values: Vec<_> = values.map(enumerator).collect();
            node(LLVMDIBuilderCreateEnumerationType(
                self.llvm, null_mut(), text(name), name.len(), null_mut(), 0, bits, 0, values.as_mut_ptr(), values.len() as u32, base.0,
            ))
        }
    }

    pub fn array(&self, element: Node<'ll>, bits: u64, dimensions: &[Dimension<'ll>]) -> Node<'ll> {
        let mut ranges: Vec<_> = dimensions.iter().map(|&dimension| self.subrange(dimension)).collect();
        node(unsafe { LLVMDIBuilderCreateArrayType(self.llvm, bits, 0, element.0, ranges.as_mut_ptr(), ranges.len() as u32) })
    }

    fn subrange(&self, dimension: Dimension<'ll>) -> LLVMMetadataRef {
        let length = match dimension {
            Dimension::Fixed { first, length } => return unsafe { LLVMDIBuilderGetOrCreateSubrange(self.llvm, first, length as i64) },
            Dimension::Variable(length) => length.0,
            Dimension::Preceding(bytes) => self.expression(&mut [DW_OP_PUSH_OBJECT_ADDRESS, DW_OP_CONSTU, bytes, DW_OP_MINUS, DW_OP_DEREF]),
        };
        // The C interface takes only constants. So this makes a subrange that nothing else has, and replaces its count.
        unsafe {
            let range = LLVMDIBuilderGetOrCreateSubrange(self.llvm, 0, -1);
            LLVMReplaceMDNodeOperandWith(LLVMMetadataAsValue(self.context, range), 0, length);
            range
        }
    }

    /// No two structs that have an `identity` have the same one.
    pub fn record(&self, name: &str, identity: &str, bits: u64, members: &[Member<'_, 'll>]) -> Node<'ll> {
        let member = |&Member { name, ty, offset, bits, is_bit_field }: &Member| unsafe {
            let (name, length, none) = (text(name), name.len(), null_mut());
            if is_bit_field {
                LLVMDIBuilderCreateBitFieldMemberType(self.llvm, none, name, length, none, 0, bits, offset, offset / 8 * 8, 0, ty.0)
            } else {
                LLVMDIBuilderCreateMemberType(self.llvm, none, name, length, none, 0, bits, 0, offset, 0, ty.0)
            }
        };
        let mut members: Vec<_> = members.iter().map(member).collect();
        node(unsafe {
            LLVMDIBuilderCreateStructType(
                self.llvm, null_mut(), text(name), name.len(), null_mut(), 0, bits, 0, 0, null_mut(),
                members.as_mut_ptr(), members.len() as u32, 0, null_mut(), text(identity), identity.len(),
            )
        })
    }

    /// Stands for a struct that is yet to be described.
    pub fn placeholder(&self) -> Node<'ll> {
        node(unsafe {
            LLVMDIBuilderCreateReplaceableCompositeType(
                self.llvm, DW_TAG_STRUCTURE_TYPE, text(""), 0, null_mut(), null_mut(), 0, 0, 0, 0, 0, text(""), 0,
            )
        })
    }

    /// `record` has an identity, so that LLVM cannot merge it with another while placeholders are being replaced.
    pub fn resolve(&self, placeholder: Node<'ll>, record: Node<'ll>) {
        self.forwards.borrow_mut().push((placeholder, record));
    }

    /// A variable may be given several names. Code of other units sees a private one last.
    pub fn global(&self, address: Value<'ll>, name: &str, line: Line<'ll>, ty: Node<'ll>, is_private: bool) {
        unsafe {
            let variable = LLVMDIBuilderCreateGlobalVariableExpression(
                self.llvm, self.unit.0, text(name), name.len(), text(""), 0, line.file.0, line.number, ty.0, is_private.into(),
                self.expression(&mut []), null_mut(), 0,
            );
            LLVMGlobalAddDebugInfo(address.0.as_value_ref(), variable);
        }
    }

    /// The function's outermost scope.
    pub fn subprogram(&self, function: Function<'ll>, name: &str, line: Line<'ll>, result: Option<Node<'ll>>) -> Node<'ll> {
        unsafe {
            let scope = LLVMDIBuilderCreateFunction(
                self.llvm, line.file.0, text(name), name.len(), text(""), 0, line.file.0, line.number,
                self.procedure_type(result).0, 0, 1, line.number, 0, self.is_optimized.into(),
            );
            LLVMSetSubprogram(function.0.as_value_ref(), scope);
            node(scope)
        }
    }

    /// LLVM takes two scopes on one line for two, even if they are alike.
    pub fn scope(&self, parent: Node<'ll>, line: Line<'ll>) -> Node<'ll> {
        node(unsafe { LLVMDIBuilderCreateLexicalBlock(self.llvm, parent.0, line.file.0, line.number, 0) })
    }

    /// `parameter` counts from 1.
    pub fn variable(&self, scope: Node<'ll>, name: &str, parameter: Option<u32>, line: Line<'ll>, ty: Node<'ll>) -> Node<'ll> {
        let (name, length, file) = (text(name), name.len(), line.file.0);
        node(unsafe {
            match parameter {
                Some(position) => LLVMDIBuilderCreateParameterVariable(self.llvm, scope.0, name, length, position, file, line.number, ty.0, 1, 0),
                None => LLVMDIBuilderCreateAutoVariable(self.llvm, scope.0, name, length, file, line.number, ty.0, 1, 0, 0),
            }
        })
    }

    /// The variable is in the stack slot at `slot`, or if `is_indirect`, at the address that the slot holds.
    pub fn declare(&self, code: &Builder<'ll>, variable: Node<'ll>, scope: Node<'ll>, slot: Value<'ll>, is_indirect: bool) {
        let expression = if is_indirect { self.expression(&mut [DW_OP_DEREF]) } else { self.expression(&mut []) };
        let block = code.current_block().0.as_mut_ptr();
        unsafe {
            let location = self.location(scope, LLVMDIVariableGetLine(variable.0));
            LLVMDIBuilderInsertDeclareRecordAtEnd(self.llvm, slot.0.as_value_ref(), variable.0, expression, location, block);
        }
    }

    /// The instructions from now on belong to this line.
    pub fn locate(&self, code: &Builder<'ll>, scope: Node<'ll>, line: u32) {
        unsafe { LLVMSetCurrentDebugLocation2(code.llvm.as_mut_ptr(), self.location(scope, line)) }
    }

    fn location(&self, scope: Node<'ll>, line: u32) -> LLVMMetadataRef {
        unsafe { LLVMDIBuilderCreateDebugLocation(self.context, line, 0, scope.0, null_mut()) }
    }

    fn expression(&self, operations: &mut [u64]) -> LLVMMetadataRef {
        unsafe { LLVMDIBuilderCreateExpression(self.llvm, operations.as_mut_ptr(), operations.len()) }
    }
}
