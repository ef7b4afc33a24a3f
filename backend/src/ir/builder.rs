//! Builds one function: its blocks, branches and calls.

use std::cell::Cell;
use std::rc::Rc;

use inkwell::AddressSpace;
use inkwell::attributes::AttributeLoc;
use inkwell::intrinsics::Intrinsic;
use inkwell::types::{BasicTypeEnum, StructType};
use inkwell::values::{BasicMetadataValueEnum, BasicValueEnum, CallSiteValue, InstructionValue};

use super::{Attribute, Block, Built, FloatEnvironment, Function, Linkage, Module, Signature, Type, Value};

/// If the floating-point environment is observed, every function and every call must say so.
const STRICT_FLOATS: Attribute = Attribute::Flag("strictfp");

/// Code that follows a jump, with no [`Builder::start`] between them, goes to a block that nothing reaches.
pub struct Builder<'ll> {
    pub(super) module: Rc<Module<'ll>>,
    pub(super) function: Function<'ll>,
    /// Adds stack slots.
    entry: inkwell::builder::Builder<'ll>,
    pub(super) llvm: inkwell::builder::Builder<'ll>,
    is_open: Cell<bool>,
}

/// The exceptions for which a landing pad is entered.
#[derive(Default)]
pub struct Clauses<'ll> {
    /// Null stands for all.
    pub catches: Vec<Value<'ll>>,
    pub has_cleanup: bool,
    /// All but these.
    pub filter: Option<Vec<Value<'ll>>>,
}

impl<'ll> Builder<'ll> {
    pub fn new(module: Rc<Module<'ll>>, function: Function<'ll>) -> Self {
        const ASYNCHRONOUS: u64 = 2;
        let unwinding = Attribute::Number("uwtable", ASYNCHRONOUS);
        module.add_attributes(function, &[unwinding, Attribute::Text("probe-stack", "inline-asm")]);
        for &attribute in &module.machine_attributes {
            function.0.add_attribute(AttributeLoc::Function, attribute);
        }
        if module.floats == FloatEnvironment::Observed {
            module.add_attributes(function, &[STRICT_FLOATS]);
        }
        let context = module.context;
        let (entry, llvm) = (context.create_builder(), context.create_builder());
        llvm.position_at_end(context.append_basic_block(function.0, "entry"));
        Self { module, function, entry, llvm, is_open: Cell::new(true) }
    }

    /// Marks the end of each unfinished block as unreachable.
    pub fn finish(self) {
        for block in self.function.0.get_basic_block_iter().filter(|block| block.get_terminator().is_none()) {
            self.llvm.position_at_end(block);
            self.llvm.build_unreachable().built();
        }
    }

    pub(super) fn llvm(&self) -> &inkwell::builder::Builder<'ll> {
        if !self.is_open.get() {
            self.start(self.block("dead"));
        }
        &self.llvm
    }

    /// A builder for the start of the function.
    pub(super) fn entry(&self) -> &inkwell::builder::Builder<'ll> {
        let block = self.function.0.get_first_basic_block().ok_or("no entry block").built();
        match block.get_first_instruction() {
            Some(first) => self.entry.position_before(&first),
            None => self.entry.position_at_end(block),
        }
        self.entry.unset_current_debug_location();
        &self.entry
    }

    pub fn has_line(&self) -> bool {
        self.llvm.get_current_debug_location().is_some()
    }

    pub fn forget_line(&self) {
        self.llvm.unset_current_debug_location();
    }

    pub fn parameters(&self) -> Vec<Value<'ll>> {
        self.function.0.get_param_iter().map(Value).collect()
    }

    pub fn block(&self, name: &str) -> Block<'ll> {
        Block(self.module.context.append_basic_block(self.function.0, name))
    }

    pub fn current_block(&self) -> Block<'ll> {
        Block(self.llvm().get_insert_block().ok_or("no block").built())
    }

    /// Goes on in `block`, which is empty. If the current block is unfinished, it runs into `block`.
    pub fn start(&self, block: Block<'ll>) {
        self.jump(block);
        if let Some(previous) = self.llvm.get_insert_block() {
            block.0.move_after(previous).built();
        }
        self.llvm.position_at_end(block.0);
        self.is_open.set(true);
    }

    /// Leaves the current block as it is, to build `block` at the function's end. [`Builder::resume`] comes back.
    pub fn suspend(&self, block: Block<'ll>) -> Block<'ll> {
        let current = self.current_block();
        self.llvm.position_at_end(block.0);
        current
    }

    pub fn resume(&self, block: Block<'ll>) {
        self.llvm.position_at_end(block.0);
        self.is_open.set(true);
    }

    /// Adds instructions at the start of a block that has some already.
    pub(super) fn prepend<R>(&self, block: Block<'ll>, build: impl FnOnce() -> R) -> R {
        let (current, was_open) = (self.llvm.get_insert_block(), self.is_open.replace(true));
        let location = self.llvm.get_current_debug_location();
        self.llvm.position_before(&block.0.get_first_instruction().ok_or("empty block").built());
        let result = build();
        current.inspect(|&current| self.llvm.position_at_end(current));
        location.inspect(|&location| self.llvm.set_current_debug_location(location));
        self.is_open.set(was_open);
        result
    }

    pub fn jump(&self, to: Block<'ll>) {
        if self.is_open.replace(false) {
            self.llvm.build_unconditional_branch(to.0).built();
        }
    }

    pub fn branch(&self, condition: Value<'ll>, yes: Block<'ll>, no: Block<'ll>) {
        self.conditional_branch(condition, yes, no);
    }

    pub fn branch_likely(&self, condition: Value<'ll>, likely: Block<'ll>, unlikely: Block<'ll>) {
        let context = self.module.context;
        let [often, seldom] = [2000, 1].map(|weight| context.i32_type().const_int(weight, false).into());
        let weights = context.metadata_node(&[context.metadata_string("branch_weights").into(), often, seldom]);
        self.conditional_branch(condition, likely, unlikely).set_metadata(weights, context.get_kind_id("prof")).built();
    }

    fn conditional_branch(&self, condition: Value<'ll>, yes: Block<'ll>, no: Block<'ll>) -> InstructionValue<'ll> {
        let branch = self.llvm().build_conditional_branch(condition.0.into_int_value(), yes.0, no.0).built();
        self.is_open.set(false);
        branch
    }

    /// Goes on only if `condition` holds.
    pub fn jump_unless(&self, condition: Value<'ll>, to: Block<'ll>) {
        let next = self.block("next");
        self.branch(condition, next, to);
        self.start(next);
    }

    pub fn jump_if(&self, condition: Value<'ll>, to: Block<'ll>) {
        let next = self.block("next");
        self.branch(condition, to, next);
        self.start(next);
    }

    pub fn switch(&self, selector: Value<'ll>, cases: &[(i64, Block<'ll>)], otherwise: Block<'ll>) {
        let case = |&(label, block): &(i64, Block<'ll>)| (self.like(selector, label).0.into_int_value(), block.0);
        let cases: Vec<_> = cases.iter().map(case).collect();
        self.llvm().build_switch(selector.0.into_int_value(), otherwise.0, &cases).built();
        self.is_open.set(false);
    }

    /// Tells the optimizer what the caller has proved. It takes no instruction.
    pub fn assume(&self, fact: Value<'ll>) {
        self.intrinsic("llvm.assume", &[], &[fact]);
    }

    pub fn unreachable(&self) {
        if self.is_open.replace(false) {
            self.llvm.build_unreachable().built();
        }
    }

    /// Whether control can be at this point, as far as the current block tells.
    pub fn is_open(&self) -> bool {
        self.is_open.get()
    }

    pub fn ret(&self, results: &[Value<'ll>]) {
        match results {
            [] => self.llvm().build_return(None),
            [result] => self.llvm().build_return(Some(&result.0)),
            _ => self.llvm().build_aggregate_return(&results.iter().map(|result| result.0).collect::<Vec<_>>()),
        }
        .built();
        self.is_open.set(false);
    }

    /// An exception leads to `pad`, or without one out of this function.
    pub fn call(
        &self,
        callee: Value<'ll>,
        signature: &Signature,
        arguments: &[Value<'ll>],
        pad: Option<Block<'ll>>,
    ) -> Vec<Value<'ll>> {
        let (ty, callee) = (self.module.function_type(signature), callee.0.into_pointer_value());
        let call = if let Some(pad) = pad {
            let (arguments, next): (Vec<_>, _) = (arguments.iter().map(|value| value.0).collect(), self.block("next"));
            let call = self.llvm().build_indirect_invoke(ty, callee, &arguments, next.0, pad.0, "").built();
            self.is_open.set(false);
            self.start(next);
            call
        } else {
            let arguments: Vec<_> = arguments.iter().map(|value| value.0.into()).collect();
            self.llvm().build_indirect_call(ty, callee, &arguments, "").built()
        };
        for (at, attribute) in self.module.signature_attributes(signature, arguments.len()) {
            call.add_attribute(at, attribute);
        }
        self.describe_call(call);
        match call.try_as_basic_value().basic() {
            Some(results @ BasicValueEnum::StructValue(_)) => self.fields(results),
            result => result.into_iter().map(Value).collect(),
        }
    }

    pub(super) fn fields(&self, record: BasicValueEnum<'ll>) -> Vec<Value<'ll>> {
        let record = record.into_struct_value();
        let field = |index| Value(self.llvm().build_extract_value(record, index, "").built());
        (0..record.get_type().count_fields()).map(field).collect()
    }

    /// Calls the intrinsic `name`, in its overload for `types`.
    pub(super) fn intrinsic(
        &self,
        name: &str,
        types: &[Type],
        arguments: &[Value<'ll>],
    ) -> Option<BasicValueEnum<'ll>> {
        self.intrinsic_call(name, types, arguments).try_as_basic_value().basic()
    }

    pub(super) fn intrinsic_call(&self, name: &str, types: &[Type], arguments: &[Value<'ll>]) -> CallSiteValue<'ll> {
        self.intrinsic_call_with(name, types, &arguments.iter().map(|value| value.0.into()).collect::<Vec<_>>())
    }

    pub(super) fn intrinsic_call_with(
        &self,
        name: &str,
        types: &[Type],
        arguments: &[BasicMetadataValueEnum<'ll>],
    ) -> CallSiteValue<'ll> {
        let types: Vec<BasicTypeEnum> = types.iter().map(|&ty| self.module.llvm_type(ty)).collect();
        let intrinsic =
            Intrinsic::find(name).and_then(|intrinsic| intrinsic.get_declaration(&self.module.llvm, &types));
        let call = self.llvm().build_call(intrinsic.ok_or(name).built(), arguments, "").built();
        self.describe_call(call);
        call
    }

    fn describe_call(&self, call: CallSiteValue<'ll>) {
        if self.module.floats == FloatEnvironment::Observed {
            call.add_attribute(AttributeLoc::Function, self.module.attribute(STRICT_FLOATS));
        }
    }

    /// Begins a landing pad, and yields the address of the unwinder's record.
    pub fn landing_pad(&self, personality: &str, clauses: &Clauses<'ll>) -> Value<'ll> {
        let personality = self.module.function(personality, Linkage::Public, &Signature::new(&[], &[Type::Int(32)]));
        let filter = clauses.filter.as_ref().map(|allowed| {
            let allowed: Vec<_> = allowed.iter().map(|exception| exception.0.into_pointer_value()).collect();
            self.module.context.ptr_type(AddressSpace::default()).const_array(&allowed).into()
        });
        let listed: Vec<_> = clauses.catches.iter().map(|exception| exception.0).chain(filter).collect();
        let pad =
            self.llvm().build_landing_pad(self.pad_type(), personality.0, &listed, clauses.has_cleanup, "").built();
        Value(self.llvm().build_extract_value(pad.into_struct_value(), 0, "").built())
    }

    pub fn resume_unwinding(&self, unwinding: Value<'ll>) {
        let state = self.llvm().build_insert_value(self.pad_type().const_zero(), unwinding.0, 0, "").built();
        self.llvm().build_resume(state).built();
        self.is_open.set(false);
    }

    fn pad_type(&self) -> StructType<'ll> {
        self.module.context.struct_type(&[Type::Pointer, Type::Int(32)].map(|ty| self.module.llvm_type(ty)), false)
    }
}
