//! Calls of C, and procedures that C may call back.

use m3_frontend::deep;
use m3_frontend::hir::{Body, Call, Callee, Const, Entity, ExprKind, Home, ProcId, Program, Stmt, StmtKind, UnitId};
use m3_frontend::source::Span;
use m3_frontend::types::Raises;

use super::{Code, Operand};
use crate::abi::{Convention, Passing};
use crate::ir::{AliasClass, Type, Value};
use crate::representation::Representation;
use crate::runtime::{ALLOCATION_BUFFER, Hook};

impl<'ll> Code<'_, 'll> {
    /// Calls the EXTERNAL procedure `id`, which is at `callee`.
    pub(super) fn call_c(
        &mut self,
        id: ProcId,
        callee: Value<'ll>,
        mut arguments: Vec<Operand<'ll>>,
        at: Span,
    ) -> Option<Operand<'ll>> {
        let (proc, convention) = (&self.program.procs[id], self.object.procedure(id).convention);
        for (argument, (_, passing)) in arguments.iter_mut().zip(&convention.formals) {
            if let (Operand::Scalar(value), Passing::Scalar(Type::Double)) = (argument, passing) {
                *value = self.ir.to_float(*value, Type::Double);
            }
        }
        let signature = self.types.signature(proc.ty);
        let may_call_back = !self.program.units[proc.unit].is_library
            || signature.formals.iter().any(|formal| self.types.is_procedure(formal.field.ty));
        // A RAISES clause says that the C code can bear to be unwound.
        let is_barred = may_call_back && Raises::default().includes(&signature.raises);
        self.keeping_contents(&convention, arguments, |code, arguments| {
            if !is_barred {
                return code.call_procedure(callee, &convention, proc.ty, arguments);
            }
            let pad = code.barrier(at);
            code.invoke(callee, &convention, arguments, Some(pad))
        })
    }

    /// Anchors do not see the addresses inside an aggregate that is passed by value. So a copy of it outlasts `call`.
    pub(super) fn keeping_contents(
        &mut self,
        convention: &Convention,
        arguments: Vec<Operand<'ll>>,
        call: impl FnOnce(&mut Self, Vec<Operand<'ll>>) -> Option<Operand<'ll>>,
    ) -> Option<Operand<'ll>> {
        let mut copies = Vec::new();
        for (argument, (ty, passing)) in arguments.iter().zip(&convention.formals) {
            if let (Operand::Memory(aggregate), Passing::Aggregate(_)) = (argument, passing)
                && self.types.has_addresses(*ty)
            {
                copies.push(self.snapshot(aggregate).address);
            }
        }
        let result = call(self, arguments);
        copies.into_iter().for_each(|copy| self.ir.keep_until_here(copy));
        result
    }

    /// If C may call this procedure from a thread of its own, has the collector watch that thread from here on.
    pub(super) fn attach_if_callback(&mut self) {
        let (proc, body) = self.source();
        let declared = &self.program.procs[proc];
        let may_be_value = declared.parent.is_none() && (declared.is_used_as_value || declared.unit != body.unit);
        if !may_be_value || !uses_foreign_code(self.program, body.unit) || !is_value_in(self.program, proc, body.unit) {
            return;
        }
        // A signal strikes any thread, and one that C started should not come to be watched for no reason.
        if self.has_signature_of_signal_handler(body) && leaves_heap_alone(self.program, body) {
            return;
        }
        self.locate(body.stmts.first().map_or(body.end, |first| first.span));
        let ty = self.object.rt0("AllocationBuffer");
        let buffer = self.ir.thread_local(ALLOCATION_BUFFER, self.types.layout(ty).bytes());
        let limit = self.ir.load(Type::Pointer, self.runtime_field(buffer, ty, "limit", AliasClass::Volatile));
        self.when(self.ir.is_null(limit), |code| code.call_hook(Hook::Attach, &[]));
    }

    fn has_signature_of_signal_handler(&self, body: &Body) -> bool {
        let signature = self.types.signature(body.signature);
        signature.result.is_none()
            && signature.formals.first().is_some_and(|it| self.types.range(it.field.ty).is_some())
    }
}

/// Whether a procedure touches no traced reference, and calls nothing but C.
fn leaves_heap_alone(program: &Program, body: &Body) -> bool {
    fn calls_only_c(block: &[Stmt], is_c: &dyn Fn(&Call) -> bool) -> bool {
        let within = |block| deep(|| calls_only_c(block, is_c));
        block.iter().all(|stmt| match &stmt.kind {
            StmtKind::Call(call) => is_c(call),
            StmtKind::If { arms, otherwise } => within(otherwise) && arms.iter().all(|arm| within(&arm.1)),
            StmtKind::Case { arms, otherwise, .. } => within(otherwise) && arms.iter().all(|arm| within(&arm.body)),
            StmtKind::Loop(body) | StmtKind::For { body, .. } => within(body),
            StmtKind::Initialize(_) | StmtKind::Assign { .. } | StmtKind::Bind { .. } | StmtKind::Eval(_) => true,
            StmtKind::Exit | StmtKind::Return(_) | StmtKind::Fail { .. } => true,
            _ => false,
        })
    }
    let is_c = |call: &Call| matches!(call.callee, Callee::Direct(proc) if program.procs[proc].external.is_some());
    let mut types = body.exprs.values().map(|expr| expr.ty).chain(body.places.values().map(|place| place.ty));
    !types.any(|ty| program.types.is_traced(ty))
        && body.exprs.values().all(|expr| !matches!(&expr.kind, ExprKind::Call(call) if !is_c(call)))
        && calls_only_c(&body.stmts, &is_c)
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
