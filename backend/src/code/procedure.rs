//! The way into a procedure, and the way out.

use m3_frontend::hir::{Body, ExprId, Fault, Mode, ProcId, Range, Role, VarId};
use m3_frontend::source::Span;
use m3_frontend::types::TypeId;

use super::exception::{Departure, PendingResult};
use super::{Code, Operand};
use crate::abi::Passing;
use crate::ir::{Attribute, Function, Type};
use crate::object::{Callable, Object};

pub fn define_procedure(object: &mut Object, id: ProcId) {
    let proc = &object.program.procs[id];
    let Some(body) = &proc.body else { return };
    let callable = object.procedure(id);
    if proc.is_inline {
        object.module.add_attributes(callable.function, &[Attribute::Flag("inlinehint")]);
    }
    if proc.is_cold {
        object.module.add_attributes(callable.function, &[Attribute::Flag("cold"), Attribute::Flag("noinline")]);
    }
    if object.program.units[body.unit].body == Some(id) {
        // It stays in stack traces, even if it ends with a call.
        object.module.add_attributes(callable.function, &[Attribute::Text("disable-tail-calls", "true")]);
    }
    let mut code = Code::new(object, callable.function);
    code.source = Some((id, body));
    code.is_safe = !code.program.units[body.unit].is_unsafe;
    code.puns_for_callees = !code.is_safe
        && code.object.is_whole_program()
        && !code.object.world.hazards.has_puns
        && m3_middle::puns(code.types, body);
    code.position = Some(body.span);
    code.describe_procedure(callable.function);
    code.enter(body, &callable);
    code.describe_parameters(callable.function);
    code.attach_if_callback();
    code.statements(&body.stmts);
    code.locate(body.end);
    if callable.convention.result.is_none() && code.ir.is_open() {
        code.ir.ret(&[]);
    }
    code.ir.unreachable();
    code.finish_unwinding();
    code.ir.finish();
}

impl<'ll> Code<'_, 'll> {
    fn enter(&mut self, body: &Body, Callable { function, convention }: &Callable<'ll>) {
        let parameters = self.ir.parameters();
        let has_link = self.program.procs[self.source().0].parent.is_some();
        self.open_frame(body, parameters.last().copied().filter(|_| has_link));
        let mut next = usize::from(convention.returns_in_memory());
        for (&var, (ty, passing)) in body.formals.iter().zip(&convention.formals) {
            if self.trusts_types() {
                self.describe_parameter(*function, next, *ty, passing);
            }
            let argument = self.receive(*ty, passing, &parameters[next..next + passing.width()]);
            self.bind_formal(var, argument);
            next += passing.width();
        }
    }

    fn bind_formal(&mut self, var: VarId, argument: Operand<'ll>) {
        match argument {
            Operand::Scalar(value) => {
                let place = self.allocate(var);
                self.store(&place, value);
            }
            // An open array arrives by address, whatever its mode.
            Operand::Memory(array)
                if !array.lengths.is_empty()
                    && self.program.vars[var].role == Role::Formal(Mode::Value)
                    && !self.changes_only_its_own(self.source().0) =>
            {
                let copy = self.snapshot(&array);
                self.bind(var, copy);
            }
            Operand::Memory(place) => self.bind(var, place),
        }
    }

    /// Tells LLVM what the type promises of the formal that starts at parameter `first`.
    fn describe_parameter(&self, function: Function<'ll>, first: usize, ty: TypeId, passing: &Passing) {
        let add = |parameter, attribute| self.object.module.add_parameter_attribute(function, parameter, attribute);
        let add_range = |parameter, bits: u32, range: Range| {
            if !range.is_empty() && range.len() < 1 << bits {
                add(parameter, Attribute::Range { bits, first: range.first, last: range.last });
            }
        };
        match (passing, self.types.range(ty), self.types.layout(ty).bytes()) {
            (&Passing::Scalar(Type::Int(bits)), Some(range), _) => add_range(first, bits, range),
            (Passing::Alias, _, bytes @ 1..) => add(first, Attribute::Number("dereferenceable", bytes)),
            (&Passing::OpenArray { lengths }, ..) => {
                (1..=lengths)
                    .for_each(|length| add_range(first + length, self.types.model().word_bits, self.length_range(ty)));
            }
            _ => {}
        }
    }

    pub(super) fn return_statement(&mut self, value: Option<ExprId>, at: Span) {
        let convention = self.object.procedure(self.source().0).convention;
        let (Some(value), Some((ty, _))) = (value, &convention.result) else {
            return self.depart(Departure::Return(None));
        };
        if self.is_guarded() {
            // FINALLY clauses run first, and may change variables or even RETURN themselves.
            let result = self.temporary(*ty, "result");
            self.initialize(&result, value);
            let address = (!self.is_small(*ty)).then(|| self.ir.slot(Type::Pointer, "result"));
            address.inspect(|&slot| self.ir.set(slot, result.address));
            self.depart(Departure::Return(Some(PendingResult { place: result, address })));
        } else if convention.returns_in_memory() {
            self.initialize(&self.place_at(*ty, self.ir.parameters()[0]), value);
            self.ir.ret(&[]);
        } else {
            let value = self.value(value);
            if let Operand::Memory(array) = &value {
                self.trap_unless(self.same_shape(&self.place_at(*ty, array.address), array), Fault::Shape, at);
            }
            self.leave(Some(value));
        }
    }

    /// Returns at once.
    pub(super) fn leave(&mut self, result: Option<Operand<'ll>>) {
        let convention = self.object.procedure(self.source().0).convention;
        let values = match convention.result.as_ref().zip(result) {
            Some(((ty, _), result)) if convention.returns_in_memory() => {
                self.copy(&self.place_at(*ty, self.ir.parameters()[0]), &result.into_memory());
                Vec::new()
            }
            Some(((ty, passing), result)) => self.pass(*ty, passing, result),
            None => Vec::new(),
        };
        self.ir.ret(&values);
    }
}
