//! Calls of C, and procedures that C may call back.

use m3_frontend::hir::{Const, Entity, ExprKind, Home, ProcId, Program, UnitId};
use m3_frontend::source::Span;
use m3_frontend::types::Raises;

use super::{Code, Operand};
use crate::abi::Passing;
use crate::ir::{AliasClass, Block, Clauses, Linkage, Type};
use crate::runtime::{ALLOCATION_BUFFER, C_FRAMES, Hook, PERSONALITY};

impl<'ll> Code<'_, 'll> {
    pub(super) fn call_c(&mut self, id: ProcId, mut arguments: Vec<Operand<'ll>>, at: Span) -> Option<Operand<'ll>> {
        let (proc, callee) = (&self.program.procs[id], self.object.procedure(id));
        for (argument, (_, passing)) in arguments.iter_mut().zip(&callee.convention.formals) {
            if let (Operand::Scalar(value), Passing::Scalar(Type::Double)) = (argument, passing) {
                *value = self.ir.to_float(*value, Type::Double);
            }
        }
        let signature = self.types.signature(proc.ty);
        let may_call_back = !self.program.units[proc.unit].is_library
            || signature.formals.iter().any(|formal| self.types.is_procedure(formal.field.ty));
        // A RAISES clause says that the C code can bear to be unwound.
        if !may_call_back || !Raises::default().includes(&signature.raises) {
            return self.call_procedure(callee.function.address(), &callee.convention, proc.ty, arguments);
        }
        let pad = self.barrier(at);
        self.invoke(callee.function.address(), &callee.convention, arguments, Some(pad))
    }

    /// A landing pad that ends the search for a handler. It is never entered, but LLVM would drop an empty one.
    fn barrier(&mut self, at: Span) -> Block<'ll> {
        let pad = self.ir.block("barrier");
        let current = self.ir.suspend(pad);
        let catches = vec![self.object.module.data(C_FRAMES, Linkage::Program, 1, 1)];
        let unwinding = self.ir.landing_pad(PERSONALITY, &Clauses { catches, ..Clauses::default() });
        let ([file, line], hook) = (self.location(at), self.object.hook(Hook::Blocked));
        self.invoke(hook.function.address(), &hook.convention, [unwinding, file, line].map(Into::into).into(), None);
        self.ir.unreachable();
        self.ir.resume(current);
        pad
    }

    /// If C may call this procedure from a thread of its own, has the collector watch that thread from here on.
    pub(super) fn attach_if_callback(&mut self) {
        let (proc, body) = self.source();
        let declared = &self.program.procs[proc];
        let may_be_value = declared.parent.is_none() && (declared.is_used_as_value || declared.unit != body.unit);
        if !may_be_value || !uses_foreign_code(self.program, body.unit) || !is_value_in(self.program, proc, body.unit) {
            return;
        }
        self.locate(body.stmts.first().map_or(body.end, |first| first.span));
        let ty = self.object.rt0("AllocationBuffer");
        let buffer = self.ir.thread_local(ALLOCATION_BUFFER, self.types.layout(ty).bytes());
        let limit = self.ir.load(Type::Pointer, self.runtime_field(buffer, ty, "limit", AliasClass::Volatile));
        self.when(self.ir.is_null(limit), |code| code.call_hook(Hook::Attach, &[]));
    }
}

/// Whether a module of the user's names something EXTERNAL.
fn uses_foreign_code(program: &Program, module: UnitId) -> bool {
    let module = &program.units[module];
    !module.is_library
        && module.uses.iter().any(|&(_, decl)| match program.decls[decl].entity {
            Entity::Proc(proc, _) => program.procs[proc].external.is_some(),
            Entity::Var(var) => matches!(program.vars[var].home, Home::External { .. }),
            _ => false,
        })
}

fn is_value_in(program: &Program, wanted: ProcId, module: UnitId) -> bool {
    fn holds(constant: &Const, wanted: ProcId) -> bool {
        match constant {
            Const::Proc(proc) => *proc == wanted,
            Const::Record(parts) => parts.iter().any(|part| holds(part, wanted)),
            Const::Array(array) => array.items.iter().any(|part| holds(part, wanted)),
            _ => false,
        }
    }
    let bodies = program.units[module].procs.iter().filter_map(|&proc| program.procs[proc].body.as_ref());
    let mut exprs = bodies.flat_map(|body| body.exprs.values());
    exprs.any(|expr| matches!(&expr.kind, ExprKind::Const(constant) if holds(constant, wanted)))
}
