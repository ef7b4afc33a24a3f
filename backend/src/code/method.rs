//! Method calls. In a whole program, one with few possible procedures calls them directly, so that they can be inlined.

use std::rc::Rc;

use m3_frontend::hir::{Call, ExprId, Fault, ProcId};
use m3_frontend::source::Span;
use m3_frontend::types::{MethodRef, TypeId};

use super::{Code, Operand};
use crate::abi::Variant;
use crate::ir::{Access, AliasClass, Type};

/// With more, one indirect call is as fast as the comparisons.
const MOST_DIRECT_CALLS: usize = 3;

impl<'ll> Code<'_, 'll> {
    pub(super) fn call_method(
        &mut self,
        call: &Call,
        receiver: ExprId,
        method: MethodRef,
        at: Span,
    ) -> Option<Operand<'ll>> {
        let (object, mut arguments) = (self.scalar(receiver), self.arguments(call, at));
        arguments.insert(0, object.into());
        self.trap_if_nil(object, Fault::NilDereference, at);
        let address = self.ir.offset(
            self.descriptor_of(object),
            self.object.method_offset(self.object.world.method_slot(method)) as i64,
        );
        let procedure = self
            .ir
            .load(Type::Pointer, Access { address, alignment: self.object.word_bytes(), class: AliasClass::Static });

        let possible =
            self.object.is_whole_program().then(|| self.implementations(self.body().exprs[receiver].ty, method));
        if possible.as_ref().is_none_or(|possible| possible.contains(&None)) {
            self.trap_if_nil(procedure, Fault::NilMethod, at);
        }
        let variant = Variant { has_receiver: true, ..Variant::default() };
        let known: Vec<_> = possible.iter().flat_map(|possible| possible.iter().flatten()).copied().collect();
        if !(1..=MOST_DIRECT_CALLS).contains(&known.len()) {
            return self.call_address(procedure, call.signature, variant, arguments);
        }
        let join = self.join(call.signature);
        for (position, &proc) in known.iter().enumerate() {
            let (callee, next) = (self.object.procedure(proc).function.address(), self.ir.block("other_method"));
            if position + 1 < known.len() {
                self.ir.jump_unless(self.ir.equal(procedure, callee), next);
            }
            let result = self.call_address(callee, call.signature, variant, arguments.clone());
            self.arrive(&join, result);
            self.ir.start(next);
        }
        self.ir.unreachable();
        self.joined(join)
    }

    fn implementations(&mut self, receiver: TypeId, method: MethodRef) -> Rc<[Option<ProcId>]> {
        let (world, types) = (self.object.world, self.types);
        let receiver = world.concrete(receiver);
        let find = || {
            let mut from_receiver =
                world.runtime_types().iter().skip_while(|runtime| !types.same(runtime.ty, receiver)).peekable();
            let count = from_receiver.peek().map_or(0, |runtime| runtime.subtypes + 1);
            let mut values: Vec<_> =
                from_receiver.take(count).map(|runtime| world.method_value(runtime.ty, method)).collect();
            values.sort();
            values.dedup();
            values.into()
        };
        self.object
            .implementations
            .entry((types.class(receiver), world.method_slot(method)))
            .or_insert_with(find)
            .clone()
    }
}
