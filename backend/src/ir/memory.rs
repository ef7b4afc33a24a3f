//! Stack slots, addresses, loads and stores, and what the optimizer may assume of them.

use inkwell::attributes::AttributeLoc;
use inkwell::types::BasicType;
use inkwell::values::{AsValueRef, BasicValue, CallSiteValue, InstructionValue, MetadataValue};
use m3_frontend::Name;
use m3_frontend::hir::Range;

use super::{Attribute, Block, Builder, Built, Linkage, Module, Signature, Type, Value};

/// A set of memory locations. They form a tree, and two accesses can overlap only if one's class is above the other's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AliasClass {
    /// Above all others.
    Unknown,
    /// Like `Unknown`, but accesses happen as written and in order, for a signal handler to see.
    Volatile,
    /// Memory that never changes while the program runs.
    Static,
    /// The header of a referent, which is written once.
    Header,
    /// A length of an open array, likewise.
    Length,
    /// What a frame or a closure holds for local procedures to find their variables.
    Link,
    /// Above all of a program's own variables.
    Data,
    /// Above the scalars that are stored as this type.
    Scalar(Type),
    /// A scalar that is no part of anything.
    Whole(Type),
    Element(Type),
    Field(Type, Name),
}

#[derive(Clone, Copy, Debug)]
pub struct Access<'ll> {
    pub address: Value<'ll>,
    /// In bytes.
    pub alignment: u64,
    pub class: AliasClass,
}

/// A stack slot for one scalar, whose address nobody sees. It stands in for phi nodes.
#[derive(Clone, Copy, Debug)]
pub struct Slot<'ll> {
    pub address: Value<'ll>,
    ty: Type,
}

impl<'ll> Builder<'ll> {
    pub fn slot(&self, ty: Type, name: &str) -> Slot<'ll> {
        Slot { address: Value::new(self.entry().build_alloca(self.module.llvm_type(ty), name).built()), ty }
    }

    pub fn get(&self, slot: Slot<'ll>) -> Value<'ll> {
        Value(self.llvm().build_load(self.module.llvm_type(slot.ty), slot.address.0.into_pointer_value(), "").built())
    }

    pub fn set(&self, slot: Slot<'ll>, value: Value<'ll>) {
        self.llvm().build_store(slot.address.0.into_pointer_value(), value.0).built();
    }

    /// Memory in this function's frame.
    pub fn reserve(&self, bytes: u64, alignment: u64, name: &str) -> Value<'ll> {
        aligned(self.entry().build_alloca(self.module.bytes_type(bytes), name).built(), alignment)
    }

    /// Extends the frame, until the function ends or [`Builder::shrink_stack_on_entry`] takes effect.
    pub fn grow_stack(&self, bytes: Value<'ll>, alignment: u64) -> Value<'ll> {
        aligned(
            self.llvm().build_array_alloca(self.module.context.i8_type(), bytes.0.into_int_value(), "").built(),
            alignment,
        )
    }

    /// Has each entry to `head` undo what [`Builder::grow_stack`] did since `preheader` began. Both are built already.
    pub fn shrink_stack_on_entry(&self, preheader: Block<'ll>, head: Block<'ll>) {
        let level = self.prepend(preheader, || self.intrinsic("llvm.stacksave", &[Type::Pointer], &[]));
        self.prepend(head, || self.intrinsic("llvm.stackrestore", &[Type::Pointer], level.map(Value).as_slice()));
    }

    /// This thread's instance of a C variable.
    pub fn thread_local(&self, name: &str, bytes: u64) -> Value<'ll> {
        self.function_of("llvm.threadlocal.address", &[self.module.thread_local(name, bytes)])
    }

    /// The address of the `index`th item of `stride` bytes, in or just past the object that `address` is in.
    pub fn index(&self, address: Value<'ll>, index: Value<'ll>, stride: u64) -> Value<'ll> {
        if index.constant() == Some(0) {
            return address;
        }
        let byte = self.module.context.i8_type().as_basic_type_enum();
        let item = if stride == 1 { byte } else { self.module.bytes_type(stride).into() };
        let (address, index) = (address.0.into_pointer_value(), index.0.into_int_value());
        // SAFETY: one index is valid for any element type.
        Value::new(unsafe { self.llvm().build_in_bounds_gep(item, address, &[index], "") }.built())
    }

    pub fn offset(&self, address: Value<'ll>, bytes: i64) -> Value<'ll> {
        self.index(address, self.word(bytes), 1)
    }

    /// Address arithmetic that may leave the object.
    pub fn wrapping_offset(&self, address: Value<'ll>, bytes: Value<'ll>) -> Value<'ll> {
        if address.is_null() {
            return self.with_bits(bytes, Type::Pointer);
        }
        let (address, bytes) = (address.0.into_pointer_value(), bytes.0.into_int_value());
        // SAFETY: one index is valid for any element type.
        Value::new(unsafe { self.llvm().build_gep(self.module.context.i8_type(), address, &[bytes], "") }.built())
    }

    pub fn load(&self, ty: Type, from: Access<'ll>) -> Value<'ll> {
        let value = self.llvm().build_load(self.module.llvm_type(ty), from.address.0.into_pointer_value(), "").built();
        self.describe(instruction(aligned(value, from.alignment)), from.class);
        Value(value)
    }

    /// Loads an integer that is known to lie in `range`.
    pub fn load_within(&self, ty: Type, from: Access<'ll>, range: Range) -> Value<'ll> {
        let value = self.load(ty, from);
        if !range.is_empty() && range.len() < 1 << value.bits().min(64) && value.bits() <= 64 {
            let bounds = [range.first, range.last.wrapping_add(1)].map(|bound| self.int(ty, bound).0.into());
            self.annotate(instruction(value), "range", self.module.context.metadata_node(&bounds));
        }
        value
    }

    pub fn store(&self, value: Value<'ll>, to: Access<'ll>) {
        let store = self.llvm().build_store(to.address.0.into_pointer_value(), value.0).built();
        store.set_alignment(to.alignment as u32).built();
        self.describe(store, to.class);
    }

    /// Keeps LLVM from moving any memory access across this point. It takes no instruction.
    pub fn compiler_barrier(&self) {
        self.llvm().build_fence(inkwell::AtomicOrdering::SequentiallyConsistent, true, "").built();
    }

    /// The two may overlap.
    pub fn copy(&self, to: Access<'ll>, from: Access<'ll>, bytes: Value<'ll>) {
        let types = [Type::Pointer, Type::Pointer, bytes.ty()];
        let call = self.intrinsic_call("llvm.memmove", &types, &[to.address, from.address, bytes, self.flag(false)]);
        self.describe_bulk(call, &[to, from]);
    }

    pub fn zero(&self, to: Access<'ll>, bytes: Value<'ll>) {
        let arguments = [to.address, self.int(Type::BYTE, 0), bytes, self.flag(false)];
        self.describe_bulk(self.intrinsic_call("llvm.memset", &[Type::Pointer, bytes.ty()], &arguments), &[to]);
    }

    pub fn same_bytes(&self, a: Value<'ll>, b: Value<'ll>, bytes: Value<'ll>) -> Value<'ll> {
        let signature = Signature::new(&[Type::Pointer, Type::Pointer, self.word_type()], &[Type::Int(32)]);
        let memcmp = self.module.function("memcmp", Linkage::Public, &signature);
        self.test_by(super::IntTest::EQ, self.call(memcmp.address(), &signature, &[a, b, bytes], None)[0], 0)
    }

    fn describe_bulk(&self, call: CallSiteValue<'ll>, operands: &[Access<'ll>]) {
        for (position, operand) in (0..).zip(operands) {
            let alignment = self.module.attribute(Attribute::Number("align", operand.alignment));
            call.add_attribute(AttributeLoc::Param(position), alignment);
        }
        let class = operands.iter().map(|operand| operand.class).reduce(|a, b| match (a, b) {
            _ if a == b => a,
            (AliasClass::Unknown, _) | (_, AliasClass::Unknown) => AliasClass::Unknown,
            _ => AliasClass::Data,
        });
        // SAFETY: a call is an instruction.
        self.describe(unsafe { InstructionValue::new(call.as_value_ref()) }, class.unwrap_or(AliasClass::Unknown));
    }

    fn describe(&self, access: InstructionValue<'ll>, class: AliasClass) {
        match class {
            AliasClass::Unknown => {}
            AliasClass::Volatile => access.set_volatile(true).built(),
            AliasClass::Static => self.annotate(access, "invariant.load", self.module.context.metadata_node(&[])),
            _ => self.annotate(access, "tbaa", self.module.alias_tag(class)),
        }
        // Memory is reused, so these are constant only for as long as one pointer is in use. That includes across calls.
        if matches!(class, AliasClass::Header | AliasClass::Length) {
            self.annotate(access, "invariant.group", self.module.context.metadata_node(&[]));
        }
    }

    fn annotate(&self, instruction: InstructionValue<'ll>, kind: &str, node: MetadataValue<'ll>) {
        instruction.set_metadata(node, self.module.context.get_kind_id(kind)).built();
    }
}

impl<'ll> Module<'ll> {
    fn alias_tag(&self, class: AliasClass) -> MetadataValue<'ll> {
        *self.alias_tags.borrow_mut().entry(class).or_insert_with(|| {
            let ty = self.alias_type(class).into();
            self.context.metadata_node(&[ty, ty, self.context.i64_type().const_zero().into()])
        })
    }

    fn alias_type(&self, class: AliasClass) -> MetadataValue<'ll> {
        let (name, parent) = match class {
            AliasClass::Unknown | AliasClass::Volatile | AliasClass::Static => {
                return self.context.metadata_node(&[self.context.metadata_string("Modula-3").into()]);
            }
            AliasClass::Header | AliasClass::Length | AliasClass::Link | AliasClass::Data => {
                (format!("{class:?}"), AliasClass::Unknown)
            }
            AliasClass::Scalar(ty) => (format!("{ty:?}"), AliasClass::Data),
            AliasClass::Whole(ty) => ("whole".into(), AliasClass::Scalar(ty)),
            AliasClass::Element(ty) => ("[]".into(), AliasClass::Scalar(ty)),
            AliasClass::Field(ty, name) => (format!(".{name}"), AliasClass::Scalar(ty)),
        };
        let (name, offset) = (self.context.metadata_string(&name), self.context.i64_type().const_zero());
        self.context.metadata_node(&[name.into(), self.alias_type(parent).into(), offset.into()])
    }
}

fn instruction(value: Value<'_>) -> InstructionValue<'_> {
    value.0.as_instruction_value().ok_or("not an instruction").built()
}

fn aligned<'ll>(access: impl BasicValue<'ll>, alignment: u64) -> Value<'ll> {
    let value = Value::new(access);
    instruction(value).set_alignment(alignment as u32).built();
    value
}
