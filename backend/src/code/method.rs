//! Method calls. In a whole program, one with few possible procedures calls them directly, so that they can be inlined.

use m3_frontend::hir::{Call, ExprId, Fault, ProcId};
use m3_frontend::source::Span;
use m3_frontend::types::{MethodRef, TypeId};

use super::{Code, Operand};
use crate::abi::Variant;
use crate::ir::{Access, AliasClass, Type};

/// With more, one indirect call is as fast as the comparisons.
const MOST_DIRECT_CALLS: usize = 6;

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

        let receiver_type = self.body().exprs[receiver].ty;
        let possible = self.object.implementations(receiver_type, method);
        if possible.as_ref().is_none_or(|possible| possible.contains(&None)) {
            self.trap_if_nil(procedure, Fault::NilMethod, at);
        }
        let variant = Variant { has_receiver: true, ..Variant::default() };
        let known: Vec<_> = possible.iter().flat_map(|possible| possible.iter().flatten()).copied().collect();
        let is_foreign = |&proc: &ProcId| self.program.procs[proc].external.is_some();
        if !(1..=MOST_DIRECT_CALLS).contains(&known.len()) || known.iter().any(is_foreign) {
            return self.call_value(procedure, call.signature, variant, arguments, at);
        }
        let join = self.join(call.signature);
        for (position, &proc) in known.iter().enumerate() {
            let (callee, next) = (self.object.procedure(proc).function.address(), self.ir.block("other_method"));
            if position + 1 < known.len() {
                // Comparing descriptors saves a load.
                let is_it = match self.only_type_with(receiver_type, method, proc) {
                    Some(ty) => self.ir.equal(self.descriptor_of(object), self.object.descriptor(ty)),
                    None => self.ir.equal(procedure, callee),
                };
                self.ir.jump_unless(is_it, next);
            }
            let result = self.call_address(callee, call.signature, variant, arguments.clone());
            self.arrive(&join, result);
            self.ir.start(next);
        }
        self.ir.unreachable();
        self.joined(join)
    }

    fn only_type_with(&mut self, receiver: TypeId, method: MethodRef, proc: ProcId) -> Option<TypeId> {
        let (world, possible) = (self.object.world, self.object.possible_types(receiver)?);
        let mut having = possible.iter().copied().filter(|&ty| world.method_value(ty, method) == Some(proc));
        having.next().filter(|_| having.next().is_none())
    }
}
