//! One object file in the making: its symbols, types and constants.

use std::cell::RefCell;
use std::num::NonZeroU32;

use inkwell::attributes::AttributeLoc;
use inkwell::comdat::ComdatSelectionKind;
use inkwell::llvm_sys::core::{
    LLVMAppendModuleInlineAsm, LLVMArrayType2, LLVMContextSetDiscardValueNames, LLVMCreateConstantRangeAttribute,
};
use inkwell::module::{FlagBehavior, Linkage as LlvmLinkage};
use inkwell::types::{AnyType, ArrayType, AsTypeRef, BasicType, BasicTypeEnum, FunctionType};
use inkwell::values::{BasicValueEnum, GlobalValue, MetadataValue, PointerValue};
use inkwell::{AddressSpace, GlobalVisibility, ThreadLocalMode};
use rustc_hash::FxHashMap;

use super::{
    AliasClass, Attribute, Built, Context, FloatEnvironment, Function, Image, Machine, Signature, Type, Value,
};

type LlvmAttribute = inkwell::attributes::Attribute;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linkage {
    /// Only this object sees it.
    Internal,
    /// Every object of the program sees it, and no shared library does.
    Program,
    /// Likewise, but any number of objects may define it, all alike.
    Merged,
    /// It may be in a shared library, or be used by one.
    Public,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mutability {
    Constant,
    Variable,
}

pub struct Module<'ll> {
    pub(super) context: &'ll Context,
    pub(super) llvm: inkwell::module::Module<'ll>,
    pub(super) alias_tags: RefCell<FxHashMap<AliasClass, MetadataValue<'ll>>>,
    pub(super) word_bits: u32,
    pub(super) floats: FloatEnvironment,
    /// What every function that we define is given.
    pub(super) machine_attributes: Vec<LlvmAttribute>,
    /// Declarations of data that were defined later, each with its definition. They last as long as values name them.
    superseded: RefCell<Vec<(GlobalValue<'ll>, GlobalValue<'ll>)>>,
}

impl<'ll> Module<'ll> {
    pub fn new(context: &'ll Context, name: &str, machine: &Machine, floats: FloatEnvironment) -> Self {
        let llvm = context.create_module(name);
        let data = machine.llvm.get_target_data();
        llvm.set_triple(&machine.llvm.get_triple());
        llvm.set_data_layout(&data.get_data_layout());
        let settings = [("target-cpu", machine.cpu.as_str()), ("target-features", machine.features)];
        Self {
            context,
            llvm,
            alias_tags: RefCell::default(),
            word_bits: data.get_pointer_byte_size(None) * 8,
            floats,
            machine_attributes: settings.map(|(key, value)| context.create_string_attribute(key, value)).into(),
            superseded: RefCell::default(),
        }
    }

    /// Its code may be loaded anywhere, and no other library replaces its symbols.
    pub fn make_position_independent(&self) {
        for flag in ["PIC Level", "PIE Level"] {
            self.llvm.add_basic_value_flag(flag, FlagBehavior::Error, self.context.i32_type().const_int(2, false));
        }
    }

    /// Saves the time that the names of blocks and slots take, where nobody will read them.
    pub fn discard_local_names(&self) {
        // SAFETY: the context is alive.
        unsafe { LLVMContextSetDiscardValueNames(self.context.raw(), 1) }
    }

    pub fn null(&self) -> Value<'ll> {
        Value::new(self.context.ptr_type(AddressSpace::default()).const_null())
    }

    pub fn address_at(&self, address: i64) -> Value<'ll> {
        let address = self.context.i64_type().const_int(address as u64, true);
        Value::new(address.const_to_pointer(self.context.ptr_type(AddressSpace::default())))
    }

    /// The address so many bytes into static data.
    pub fn offset(&self, address: Value<'ll>, bytes: u64) -> Value<'ll> {
        let bytes = self.context.i64_type().const_int(bytes, false);
        // SAFETY: one index is valid for any element type.
        Value::new(unsafe { address.0.into_pointer_value().const_in_bounds_gep(self.context.i8_type(), &[bytes]) })
    }

    /// The function of that name, declared if need be. An internal one is always new, and may be given another name.
    pub fn function(&self, name: &str, linkage: Linkage, signature: &Signature) -> Function<'ll> {
        if let Some(function) = self.llvm.get_function(name).filter(|_| linkage != Linkage::Internal) {
            return Function(function);
        }
        let function = self.llvm.add_function(name, self.function_type(signature), None);
        set_linkage(function.as_global_value(), linkage);
        for (at, attribute) in self.signature_attributes(signature, function.count_params() as usize) {
            function.add_attribute(at, attribute);
        }
        Function(function)
    }

    /// The address of a C function, or null if nothing else makes the linker look for it.
    pub fn address_if_linked(&self, symbol: &str) -> Value<'ll> {
        let name = format!("WEAK.{symbol}");
        let function = self.llvm.get_function(&name).unwrap_or_else(|| {
            // Unlike a weak declaration, this leaves the module's other references to the symbol strong.
            let directive = format!(".weakref \"{name}\", \"{symbol}\"");
            // SAFETY: the text has the length that is given, and is copied.
            unsafe { LLVMAppendModuleInlineAsm(self.llvm.as_mut_ptr(), directive.as_ptr().cast(), directive.len()) };
            self.llvm.add_function(&name, self.function_type(&Signature::default()), Some(LlvmLinkage::ExternalWeak))
        });
        Function(function).address()
    }

    /// Makes a function that other objects could have defined this one's own.
    pub fn internalize(&self, function: Function<'ll>) {
        set_linkage(function.0.as_global_value(), Linkage::Internal);
    }

    /// Likewise for all that is defined here with the linkage of a program, except what `is_kept`.
    pub fn internalize_all_but(&self, is_kept: impl Fn(&str) -> bool) {
        for symbol in definitions(&self.llvm).filter(|symbol| symbol.get_visibility() == GlobalVisibility::Hidden) {
            if !is_kept(&symbol.get_name().to_string_lossy()) {
                set_linkage(symbol, Linkage::Internal);
            }
        }
    }

    pub fn add_attributes(&self, function: Function<'ll>, attributes: &[Attribute]) {
        for &attribute in attributes {
            function.0.add_attribute(AttributeLoc::Function, self.attribute(attribute));
        }
    }

    pub fn add_parameter_attribute(&self, function: Function<'ll>, parameter: usize, attribute: Attribute) {
        function.0.add_attribute(AttributeLoc::Param(parameter as u32), self.attribute(attribute));
    }

    /// The function of that name, if it is declared and nothing has removed it.
    pub fn find_function(&self, name: &str) -> Option<Function<'ll>> {
        self.llvm.get_function(name).map(Function)
    }

    /// The address of the data of that name, which take at least `bytes`, declared if need be.
    pub fn data(&self, name: &str, linkage: Linkage, bytes: u64, alignment: u64) -> Value<'ll> {
        if let Some(function) = self.find_function(name) {
            return function.address();
        }
        let global = self.llvm.get_global(name).unwrap_or_else(|| {
            let global = self.llvm.add_global(self.bytes_type(bytes), None, name);
            global.set_alignment(alignment as u32);
            set_linkage(global, linkage);
            global
        });
        Value::new(global.as_pointer_value())
    }

    /// Declares a thread-local variable of the executable, or of a library that it loads at start-up.
    pub(super) fn thread_local(&self, name: &str, bytes: u64) -> Value<'ll> {
        let address = self.data(name, Linkage::Public, bytes, u64::from(self.word_bits / 8));
        if let Some(global) = self.llvm.get_global(name) {
            global.set_thread_local_mode(Some(ThreadLocalMode::InitialExecTLSModel));
        }
        address
    }

    pub fn define_data(
        &self,
        name: &str,
        linkage: Linkage,
        mutability: Mutability,
        image: &Image<'ll>,
        alignment: u64,
    ) -> Value<'ll> {
        let declaration = self.llvm.get_global(name).filter(|global| global.is_declaration());
        declaration.inspect(|declaration| declaration.set_name(""));
        let global = self.add_data(name, image, alignment);
        global.set_constant(mutability == Mutability::Constant);
        set_linkage(global, linkage);
        self.superseded.borrow_mut().extend(declaration.map(|declaration| (declaration, global)));
        Value::new(global.as_pointer_value())
    }

    /// Constant data without a name, whose address does not matter.
    pub fn literal(&self, image: &Image<'ll>, alignment: u64) -> Value<'ll> {
        let global = self.add_data("", image, alignment);
        global.set_constant(true);
        global.set_linkage(LlvmLinkage::Private);
        global.set_unnamed_addr(true);
        Value::new(global.as_pointer_value())
    }

    fn add_data(&self, name: &str, image: &Image<'ll>, alignment: u64) -> GlobalValue<'ll> {
        let (mut parts, mut done) = (Vec::new(), 0);
        let put_bytes = |parts: &mut Vec<BasicValueEnum<'ll>>, from: u64, to: u64| {
            let written = to.min(image.bytes.len() as u64).max(from);
            if from < written {
                parts.push(self.context.const_string(&image.bytes[from as usize..written as usize], false).into());
            }
            if written < to {
                parts.push(self.bytes_type(to - written).const_zero().into());
            }
        };
        for (&at, address) in &image.addresses {
            put_bytes(&mut parts, done, at);
            parts.push(address.0);
            done = at + u64::from(self.word_bits / 8);
        }
        put_bytes(&mut parts, done, image.size.max(1));
        let contents = self.context.const_struct(&parts, true);
        let global = self.llvm.add_global(contents.get_type(), None, name);
        global.set_initializer(&contents);
        global.set_alignment(alignment as u32);
        global
    }

    /// Has the C library call each of these before `main`. Through its C interface, LLVM would put `llvm.global_ctors` in
    /// the old section `.ctors`, which lld does not run.
    pub fn run_at_startup(&self, functions: &[Function<'ll>]) {
        if functions.is_empty() {
            return;
        }
        let add_table = |name: &str, section: &str, linkage, addresses: &[PointerValue<'ll>]| {
            let table = self.context.ptr_type(AddressSpace::default()).const_array(addresses);
            let global = self.llvm.add_global(table.get_type(), None, name);
            global.set_initializer(&table);
            global.set_section(Some(section));
            global.set_linkage(linkage);
            global
        };
        let addresses: Vec<_> = functions.iter().map(|function| function.address().0.into_pointer_value()).collect();
        let table = add_table("startup", ".init_array", LlvmLinkage::Private, &addresses);
        table.set_alignment(self.word_bits / 8);
        add_table("llvm.compiler.used", "llvm.metadata", LlvmLinkage::Appending, &[table.as_pointer_value()]);
    }

    /// Ends the first stage of building. No [`Value`] from before may be used again.
    pub fn resolve_declarations(&self) {
        for (declaration, definition) in self.superseded.take() {
            declaration.as_pointer_value().replace_all_uses_with(definition.as_pointer_value());
            // SAFETY: it has no uses left.
            unsafe { declaration.delete() };
        }
    }

    /// Puts each symbol in sections of its own, so that the linker can drop it. LLVM's C interface lacks the option for
    /// that, but does the same for the members of a section group.
    pub(super) fn separate_sections(&self) {
        for symbol in definitions(&self.llvm) {
            let selection = match symbol.get_linkage() {
                LlvmLinkage::External | LlvmLinkage::Internal => ComdatSelectionKind::NoDuplicates,
                LlvmLinkage::LinkOnceODR => ComdatSelectionKind::Any,
                _ => continue,
            };
            let group = self.llvm.get_or_insert_comdat(&symbol.get_name().to_string_lossy());
            group.set_selection_kind(selection);
            symbol.set_comdat(group);
        }
    }

    pub(super) fn llvm_type(&self, ty: Type) -> BasicTypeEnum<'ll> {
        let context = self.context;
        match ty {
            Type::Int(bits) => context.custom_width_int_type(NonZeroU32::try_from(bits).built()).built().into(),
            Type::Float => context.f32_type().into(),
            Type::Double => context.f64_type().into(),
            Type::Pointer => context.ptr_type(AddressSpace::default()).into(),
            Type::FloatPair => context.f32_type().vec_type(2).into(),
            Type::Floats(count) => context.f32_type().array_type(count).into(),
            Type::Doubles(count) => context.f64_type().array_type(count).into(),
            Type::Int64s(count) => context.i64_type().array_type(count).into(),
        }
    }

    pub(super) fn bytes_type(&self, count: u64) -> ArrayType<'ll> {
        // SAFETY: the call makes an array type. inkwell's own takes only a 32-bit count.
        unsafe { ArrayType::new(LLVMArrayType2(self.context.i8_type().as_type_ref(), count)) }
    }

    pub(super) fn function_type(&self, signature: &Signature) -> FunctionType<'ll> {
        let declared = &signature.parameters[..signature.fixed_parameters.unwrap_or(signature.parameters.len())];
        let parameters: Vec<_> = declared.iter().map(|parameter| self.llvm_type(parameter.ty).into()).collect();
        let results: Vec<_> = signature.results.iter().map(|&ty| self.llvm_type(ty)).collect();
        let is_variadic = signature.fixed_parameters.is_some();
        match results[..] {
            [] => self.context.void_type().fn_type(&parameters, is_variadic),
            [result] => result.fn_type(&parameters, is_variadic),
            _ => self.context.struct_type(&results, false).fn_type(&parameters, is_variadic),
        }
    }

    /// Those of the result and of the first `count` parameters.
    pub(super) fn signature_attributes(
        &self,
        signature: &Signature,
        count: usize,
    ) -> Vec<(AttributeLoc, LlvmAttribute)> {
        let parameters =
            (0..).zip(&signature.parameters[..count]).map(|(n, p)| (AttributeLoc::Param(n), &p.attributes));
        (parameters.chain([(AttributeLoc::Return, &signature.result_attributes)]))
            .flat_map(|(at, attributes)| attributes.iter().map(move |&attribute| (at, self.attribute(attribute))))
            .collect()
    }

    pub(super) fn attribute(&self, attribute: Attribute) -> LlvmAttribute {
        let kind = LlvmAttribute::get_named_enum_kind_id;
        match attribute {
            Attribute::Flag(name) => self.context.create_enum_attribute(kind(name), 0),
            Attribute::Number(name, number) => self.context.create_enum_attribute(kind(name), number),
            Attribute::Sized(name, bytes) => {
                self.context.create_type_attribute(kind(name), self.bytes_type(bytes).as_any_type_enum())
            }
            Attribute::Text(key, value) => self.context.create_string_attribute(key, value),
            Attribute::Range { bits, first, last } => {
                let [start, end] = [first, last.wrapping_add(1)].map(|bound| bound as u64 & (u64::MAX >> (64 - bits)));
                // SAFETY: a bound of at most 64 bits is one word.
                unsafe {
                    LlvmAttribute::new(LLVMCreateConstantRangeAttribute(
                        self.context.raw(),
                        kind("range"),
                        bits,
                        &start,
                        &end,
                    ))
                }
            }
        }
    }
}

/// The functions, then the data.
pub(super) fn definitions<'ll>(
    module: &inkwell::module::Module<'ll>,
) -> impl Iterator<Item = GlobalValue<'ll>> + use<'ll> {
    let functions = module.get_functions().map(|function| function.as_global_value());
    functions.chain(module.get_globals()).filter(|symbol| !symbol.is_declaration())
}

fn set_linkage(symbol: GlobalValue, linkage: Linkage) {
    match linkage {
        Linkage::Internal => symbol.set_linkage(LlvmLinkage::Internal),
        Linkage::Program => symbol.set_visibility(GlobalVisibility::Hidden),
        Linkage::Merged => {
            symbol.set_linkage(LlvmLinkage::LinkOnceODR);
            symbol.set_visibility(GlobalVisibility::Hidden);
        }
        Linkage::Public => {}
    }
}
