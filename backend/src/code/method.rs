//! Method calls. In a whole program, one with few possible procedures calls them directly, so that they can be inlined.

use m3_frontend::hir::{Call, ExprId, Fault};
use m3_frontend::source::Span;
use m3_frontend::types::MethodRef;

use super::{Code, Operand};
use crate::abi::Variant;
use crate::ir::{Access, AliasClass, Type};

/// With more, one indirect call is as fast as the comparisons.
const MOST_DIRECT_CALLS: usize = 4;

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

        let possible = self.object.implementations(self.body().exprs[receiver].ty, method);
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
}
