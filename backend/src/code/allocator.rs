//! Getting memory for a referent, from the thread's buffer if it is small.
//!
//! While the optimizer runs, the two allocators here are only declared. So it sees them as it sees `calloc`: the memory
//! is new and zero, and an object that never escapes needs none. Afterwards they are defined and inlined.

use m3_frontend::source::Span;
use m3_frontend::types::{Raises, TypeId, TypeKind};

use super::Code;
use crate::data::TEMPORARY_ELEMENTS_OFFSET;
use crate::ir::{Access, AliasClass, Attribute, IntOp, IntTest, Linkage, Signature, Type, Value};
use crate::object::Object;
use crate::representation::Representation;
use crate::runtime::{ALLOCATION_BUFFER, HEAP_ALIGNMENT, Hook};

/// Takes a descriptor, the bytes needed, a file and a line. Both allocators return the address of the header's room.
const ALLOCATE: &str = "NEW.fixed";
/// Likewise, with a last parameter for the length of a one-dimensional open array. Any size beyond
/// `RT0.MaxBufferedObject` leaves the matter to the runtime.
const ALLOCATE_ARRAY: &str = "NEW.array";

pub fn define_allocators(object: &mut Object) {
    for name in [ALLOCATE, ALLOCATE_ARRAY] {
        if let Some(function) = object.module.find_function(name) {
            object.module.internalize(function);
            object.module.add_attributes(function, &[Attribute::Flag("alwaysinline")]);
            let mut code = Code::new(object, function);
            code.allocator_body();
            code.ir.finish();
        }
    }
}

impl<'ll> Code<'_, 'll> {
    /// Zeroed memory for an object, or for a referent that is no open array.
    pub(super) fn allocate_fixed(&mut self, ty: TypeId, at: Span) -> Value<'ll> {
        let location = self.location(at);
        let data_bytes = match *self.types.kind(ty) {
            TypeKind::Ref { referent, is_traced: false, .. } => {
                let bytes = self.ir.word(self.types.layout(referent).bytes() as i64);
                return self.ask_hook(Hook::AllocateUntraced, vec![bytes.into()], location);
            }
            TypeKind::Ref { referent, .. } => self.types.layout(referent).bytes(),
            _ => self.object.world.object_layout(ty).bits / 8,
        };
        let (descriptor, bytes) =
            (self.object.descriptor(ty), (self.header_bytes() + data_bytes).next_multiple_of(HEAP_ALIGNMENT));
        if bytes > self.largest_inline() || !self.types.is_traced(ty) {
            return self.ask_hook(Hook::Allocate, vec![descriptor.into()], location);
        }
        // The bits of LLVM's AllocFnKind, and its way to say that parameter 1 alone is the size.
        const ALLOCATES_ZEROED: u64 = 1 | 16;
        const SIZE_IS_SECOND: u64 = 1 << 32 | u32::MAX as u64;
        let like_calloc = [
            Attribute::Number("allockind", ALLOCATES_ZEROED),
            Attribute::Number("allocsize", SIZE_IS_SECOND),
            Attribute::Text("alloc-family", ALLOCATE),
        ];
        self.call_allocator(ALLOCATE, &like_calloc, &[descriptor, self.ir.word(bytes as i64), location[0], location[1]])
    }

    /// Zeroed memory for a traced open array, with its lengths.
    pub(super) fn allocate_array(&mut self, ty: TypeId, array: TypeId, lengths: &[Value<'ll>], at: Span) -> Value<'ll> {
        let (descriptor, location) = (self.object.descriptor(ty), self.location(at));
        let stride = self.types.component_bits(self.types.open_rank(array).1);
        let &[length] = lengths else { return self.ask_for_array(descriptor, lengths, location) };
        if stride > self.largest_inline() * 8 {
            return self.ask_for_array(descriptor, lengths, location);
        }
        // A longer array is too large whatever its elements are, so the size cannot overflow.
        let (ir, unit) = (&self.ir, HEAP_ALIGNMENT as i64 * 8);
        let bits = ir.op_by(IntOp::Multiply, ir.min(length, ir.word(self.largest_inline() as i64 * 8)), stride as i64);
        let bits =
            ir.op_by(IntOp::Add, bits, (self.header_bytes() + self.types.elements_offset(array)) as i64 * 8 + unit - 1);
        let bytes = ir.op_by(IntOp::ShiftRight, ir.op_by(IntOp::And, bits, -unit), 3);
        self.call_allocator(ALLOCATE_ARRAY, &[], &[descriptor, bytes, location[0], location[1], length])
    }

    /// Zeroed memory for a variable of type `ty`, or for `count` of them, that lasts while anything points into it.
    pub(super) fn allocate_temporary(&mut self, ty: TypeId, count: Option<Value<'ll>>, at: Span) -> Value<'ll> {
        let (descriptor, location) = (self.object.temporary_descriptor(ty, count.is_some()), self.location(at));
        let Some(count) = count else { return self.ask_hook(Hook::Allocate, vec![descriptor.into()], location) };
        let array = self.ask_for_array(descriptor, &[count], location);
        self.ir.offset(array, TEMPORARY_ELEMENTS_OFFSET as i64)
    }

    fn ask_for_array(
        &mut self,
        descriptor: Value<'ll>,
        lengths: &[Value<'ll>],
        location: [Value<'ll>; 2],
    ) -> Value<'ll> {
        let word = self.object.word_bytes();
        let list = self.ir.reserve(lengths.len() as u64 * word, word, "lengths");
        for (dimension, &length) in lengths.iter().enumerate() {
            // The list is used again with other lengths, which an array's own never are.
            self.ir.store(length, Access { class: AliasClass::Unknown, ..self.length_word(list, dimension) });
        }
        self.ask_hook(Hook::AllocateArray, vec![descriptor.into(), list.into()], location)
    }

    fn call_allocator(&mut self, name: &str, attributes: &[Attribute], arguments: &[Value<'ll>]) -> Value<'ll> {
        let mut signature =
            Signature::new(&arguments.iter().map(|argument| argument.ty()).collect::<Vec<_>>(), &[Type::Pointer]);
        signature.result_attributes =
            vec![Attribute::Flag("noalias"), Attribute::Flag("nonnull"), Attribute::Number("align", HEAP_ALIGNMENT)];
        let allocator = self.object.module.function(name, Linkage::Program, &signature);
        self.object.module.add_attributes(allocator, attributes);
        let pad = self.landing_pad(&Raises::default());
        let reference = self
            .ir
            .offset(self.ir.call(allocator.address(), &signature, arguments, pad)[0], self.header_bytes() as i64);
        // The allocator has stored it, but the optimizer takes it for zero.
        self.ir.store(arguments[0], self.header(reference));
        reference
    }

    /// Follows the steps that `RT0.AllocationBuffer` prescribes.
    fn allocator_body(&mut self) {
        let (parameters, header_bytes) = (self.ir.parameters(), self.header_bytes() as i64);
        let (descriptor, bytes, location, lengths) =
            (parameters[0], parameters[1], [parameters[2], parameters[3]], &parameters[4..]);
        let (ir, buffer_type) = (&self.ir, self.object.rt0("AllocationBuffer"));
        let buffer = ir.thread_local(ALLOCATION_BUFFER, self.types.layout(buffer_type).bytes());
        let [next, limit] =
            ["next", "limit"].map(|name| self.runtime_field(buffer, buffer_type, name, AliasClass::Volatile));
        let start = ir.load(Type::Pointer, next);
        let room = ir.subtract(ir.load(ir.word_type(), limit), ir.to_bits(start));
        let fits =
            ir.and(ir.test(IntTest::SLE, bytes, room), ir.test_by(IntTest::ULE, bytes, self.largest_inline() as i64));

        // No optimizer runs over this, so each path returns by itself and nothing goes through the stack.
        let (from_buffer, from_runtime) = (ir.block("from_buffer"), ir.block("from_runtime"));
        ir.branch_likely(fits, from_buffer, from_runtime);
        ir.start(from_buffer);
        let (reference, in_order) =
            (ir.offset(start, header_bytes), |access| Access { class: AliasClass::Volatile, ..access });
        ir.store(descriptor, in_order(self.header(reference)));
        lengths.iter().for_each(|&length| ir.store(length, in_order(self.length_word(reference, 0))));
        ir.store(ir.index(start, bytes, 1), next);
        ir.ret(&[start]);

        ir.start(from_runtime);
        let reference = match lengths {
            [] => self.ask_hook(Hook::Allocate, vec![descriptor.into()], location),
            _ => self.ask_for_array(descriptor, lengths, location),
        };
        self.ir.ret(&[self.ir.offset(reference, -header_bytes)]);
    }

    fn largest_inline(&self) -> u64 {
        self.object.rt0_constant("MaxBufferedObject")
    }

    fn header_bytes(&self) -> u64 {
        self.object.rt0_constant("HeaderBytes")
    }
}
