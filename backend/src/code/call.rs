//! Calls, and how arguments and results cross them.

use m3_frontend::hir::{Argument, Call, Callee, ExprKind, Fault, Mode, ProcId, Role};
use m3_frontend::source::Span;
use m3_frontend::types::{Formal, TypeId};

use super::place::Place;
use super::{Code, Operand};
use crate::abi::{Convention, Passing, Transport, Variant};
use crate::ir::{Access, Block, IndirectCalls, IntOp, IntTest, Type, Value};

/// Where the paths meet again when a call is made in one of several ways.
pub struct Join<'ll> {
    block: Block<'ll>,
    result: Option<Place<'ll>>,
}

impl<'ll> Code<'_, 'll> {
    pub(super) fn call(&mut self, call: &Call, at: Span) -> Option<Operand<'ll>> {
        if let Some(value) = self.read_flat_text(call) {
            return Some(value.into());
        }
        match call.callee {
            Callee::Direct(proc) => {
                let mut arguments = self.arguments(call, at);
                if self.program.procs[proc].external.is_some() {
                    let callee = self.object.procedure(proc).function.address();
                    return self.call_c(proc, callee, arguments, at);
                }
                arguments.extend(self.program.procs[proc].parent.map(|parent| self.frame_of(parent).into()));
                let callee = self.object.procedure(proc);
                self.call_procedure(callee.function.address(), &callee.convention, call.signature, arguments)
            }
            Callee::Indirect(expr) => {
                let (procedure, arguments) = (self.scalar(expr), self.arguments(call, at));
                self.trap_if_nil(procedure, Fault::NilProcedure, at);
                if self.body().may_be_local(self.program, expr) {
                    return self.call_either(procedure, call.signature, arguments, at);
                }
                self.call_value(procedure, call.signature, Variant::default(), arguments, at)
            }
            Callee::Method { receiver, method } => self.call_method(call, receiver, method, at),
        }
    }

    /// Calls a top-level procedure by its address. The few of C's whose type does not tell how are called by name.
    pub(super) fn call_value(
        &mut self,
        callee: Value<'ll>,
        signature: TypeId,
        variant: Variant,
        arguments: Vec<Operand<'ll>>,
        at: Span,
    ) -> Option<Operand<'ll>> {
        let candidates = self.object.world.hazards.foreign_values.iter().copied();
        let foreign: Vec<_> = candidates.filter(|&proc| self.has_signature(proc, signature, variant)).collect();
        if foreign.is_empty() {
            return self.call_address(callee, signature, variant, arguments);
        }
        let join = self.join(signature);
        for proc in foreign {
            // It may be a value only in code that never runs, and then need not exist.
            let address = self.object.module.address_if_linked(&self.object.procedure_symbol(proc));
            self.when(self.ir.equal(callee, address), |code| {
                let result = code.call_c(proc, callee, arguments.clone(), at);
                code.arrive(&join, result);
            });
        }
        let result = self.call_address(callee, signature, variant, arguments);
        self.arrive(&join, result);
        self.joined(join)
    }

    /// Whether the procedure has those formals and that result, after the receiver if there is one.
    fn has_signature(&self, proc: ProcId, signature: TypeId, variant: Variant) -> bool {
        let (types, own, wanted) = (self.types, self.program.signature(proc), self.types.signature(signature));
        let is_receiver = |formal: &Formal| formal.mode == Mode::Value && types.is_reference(formal.field.ty);
        let (receiver, formals) = own.formals.split_at(usize::from(variant.has_receiver).min(own.formals.len()));
        let is_alike = |(a, b): (&Formal, &Formal)| a.mode == b.mode && types.same(a.field.ty, b.field.ty);
        receiver.iter().all(is_receiver)
            && formals.len() == wanted.formals.len()
            && formals.iter().zip(&wanted.formals).all(is_alike)
            && own.result.map(|ty| types.class(ty)) == wanted.result.map(|ty| types.class(ty))
    }

    pub(super) fn call_address(
        &mut self,
        callee: Value<'ll>,
        signature: TypeId,
        variant: Variant,
        arguments: Vec<Operand<'ll>>,
    ) -> Option<Operand<'ll>> {
        let convention = self.object.convention(signature, variant);
        let call = |code: &mut Self, arguments| code.call_procedure(callee, &convention, signature, arguments);
        match self.object.indirect_calls() {
            IndirectCalls::MayReachC => self.keeping_contents(&convention, arguments, call),
            IndirectCalls::StayInProgram => call(self, arguments),
        }
    }

    pub(super) fn call_procedure(
        &mut self,
        callee: Value<'ll>,
        convention: &Convention,
        signature: TypeId,
        arguments: Vec<Operand<'ll>>,
    ) -> Option<Operand<'ll>> {
        // Inlined, a safe callee and our safe caller would each take the other's view of a variable for another variable.
        let is_fenced = self.puns_for_callees
            && convention.signature.parameters.iter().any(|parameter| parameter.ty == Type::Pointer);
        if is_fenced {
            self.ir.compiler_barrier();
        }
        let pad = self.landing_pad(&self.types.signature(signature).raises);
        let result = self.invoke(callee, convention, arguments, pad);
        if is_fenced {
            self.ir.compiler_barrier();
        }
        result
    }

    pub(super) fn arguments(&mut self, call: &Call, at: Span) -> Vec<Operand<'ll>> {
        let formals = self.types.signature(call.signature).formals.iter().zip(&call.arguments);
        let argument = |(position, (formal, &actual))| {
            let operand = self.argument(formal, actual, &call.arguments[position + 1..]);
            match operand {
                Operand::Memory(place) if self.exposes_constant(call, position) => {
                    Operand::Memory(self.snapshot(&place))
                }
                _ => operand,
            }
        };
        let arguments = formals.enumerate().map(argument).collect();
        self.locate(at);
        arguments
    }

    /// A READONLY formal shares a constant's static data, unless it is known that ADR would tell that from a copy.
    fn exposes_constant(&self, call: &Call, position: usize) -> bool {
        let (Callee::Direct(proc), Argument::Value(value)) = (&call.callee, call.arguments[position]) else {
            return false;
        };
        let callee = self.program.procs[*proc].body.as_ref().filter(|callee| callee.unit == self.body().unit);
        let formal = callee.map(|callee| &self.program.vars[callee.formals[position]]);
        formal.is_some_and(|formal| formal.is_addressed && formal.role == Role::Formal(Mode::Readonly))
            && matches!(self.body().exprs[value].kind, ExprKind::Const(_))
    }

    fn argument(&mut self, formal: &Formal, actual: Argument, later: &[Argument]) -> Operand<'ll> {
        let has_effects = |code: &Self, argument: &Argument| match *argument {
            Argument::Value(value) => code.has_effects(value),
            Argument::Place(place) => code.place_has_effects(place),
        };
        match (actual, formal.mode) {
            (Argument::Value(value), Mode::Value) => {
                self.value_before(value, |code| later.iter().any(|argument| has_effects(code, argument)))
            }
            (Argument::Value(value), Mode::Var | Mode::Readonly) => {
                let value = self.stable(value);
                Operand::Memory(self.in_memory(formal.field.ty, value))
            }
            (Argument::Place(id), _) => {
                let place = self.place(id);
                let is_aligned =
                    self.ir.test_by(IntTest::EQ, self.ir.op_by(IntOp::And, self.dynamic_offset(&place).0, 7), 0);
                self.trap_unless(is_aligned, Fault::Unaligned, self.body().places[id].span);
                Operand::Memory(self.alias_at(place.ty, self.first_byte(&place), place.lengths))
            }
        }
    }

    /// Makes the call itself. An exception leads to `pad`.
    pub(super) fn invoke(
        &mut self,
        callee: Value<'ll>,
        convention: &Convention,
        arguments: Vec<Operand<'ll>>,
        pad: Option<Block<'ll>>,
    ) -> Option<Operand<'ll>> {
        let memory = convention
            .result
            .as_ref()
            .filter(|_| convention.returns_in_memory())
            .map(|(ty, _)| self.temporary(*ty, "result"));
        let mut values: Vec<_> = memory.iter().map(|result| result.address).collect();
        for ((ty, passing), argument) in convention.formals.iter().zip(arguments) {
            values.extend(self.pass(*ty, passing, argument));
        }
        let results = self.ir.call(callee, &convention.signature, &values, pad);
        let (ty, passing) = convention.result.as_ref()?;
        Some(memory.map_or_else(|| self.receive(*ty, passing, &results), Operand::Memory))
    }

    /// The values that carry an argument, or a result that is not returned in memory.
    pub(super) fn pass(&mut self, ty: TypeId, passing: &Passing, operand: Operand<'ll>) -> Vec<Value<'ll>> {
        let place = match (passing, operand) {
            (&Passing::Scalar(stored), value) => return vec![self.stored(value.into_scalar(), ty, stored)],
            (_, aggregate) => aggregate.into_memory(),
        };
        match passing {
            &Passing::OpenArray { lengths } => {
                let array = self.whole(place);
                [vec![array.address], self.shape(&array, lengths)].concat()
            }
            Passing::Aggregate(Transport::Pieces(pieces)) => {
                let carrier = self.carrier(ty);
                self.copy(&carrier, &place);
                pieces.iter().map(|&(offset, piece)| self.ir.load(piece, self.piece(&carrier, offset))).collect()
            }
            Passing::Aggregate(Transport::Stack)
                if self.is_whole(&place) && place.alignment >= self.object.word_bytes() =>
            {
                vec![place.address]
            }
            Passing::Aggregate(_) => {
                let copy = self.in_frame(ty, "argument");
                self.copy(&copy, &place);
                vec![copy.address]
            }
            Passing::Alias | Passing::Scalar(_) => vec![self.whole(place).address],
        }
    }

    /// The inverse of [`Code::pass`].
    pub(super) fn receive(&self, ty: TypeId, passing: &Passing, values: &[Value<'ll>]) -> Operand<'ll> {
        Operand::Memory(match passing {
            Passing::Scalar(_) => return self.computed(values[0], ty).into(),
            Passing::Alias | Passing::OpenArray { .. } => {
                // C does not tell the lengths, if it calls a procedure that is implemented under an EXTERNAL name.
                let mut lengths = values[1..].to_vec();
                lengths.resize(self.types.open_rank(ty).0, self.ir.word(self.length_range(ty).last));
                self.alias_at(ty, values[0], lengths)
            }
            Passing::Aggregate(Transport::Pieces(pieces)) => {
                let carrier = self.carrier(ty);
                pieces
                    .iter()
                    .zip(values)
                    .for_each(|(&(offset, _), &value)| self.ir.store(value, self.piece(&carrier, offset)));
                carrier
            }
            Passing::Aggregate(Transport::Stack | Transport::Address) => self.place_at(ty, values[0]),
        })
    }

    /// A temporary with room for all the pieces of an aggregate.
    fn carrier(&self, ty: TypeId) -> Place<'ll> {
        Place {
            alignment: 8,
            ..self.place_at(ty, self.ir.reserve(self.types.layout(ty).bytes().next_multiple_of(8), 8, ""))
        }
    }

    fn piece(&self, carrier: &Place<'ll>, offset: u64) -> Access<'ll> {
        self.bytes(&self.advance(carrier, self.ir.word(offset as i64), 8))
    }

    pub(super) fn join(&mut self, signature: TypeId) -> Join<'ll> {
        Join {
            block: self.ir.block("called"),
            result: self.types.signature(signature).result.map(|ty| self.temporary(ty, "result")),
        }
    }

    pub(super) fn arrive(&mut self, join: &Join<'ll>, result: Option<Operand<'ll>>) {
        match join.result.as_ref().zip(result) {
            Some((place, Operand::Scalar(value))) => self.store(place, value),
            Some((place, Operand::Memory(value))) => self.copy(place, &value),
            None => {}
        }
        self.ir.jump(join.block);
    }

    pub(super) fn joined(&self, join: Join<'ll>) -> Option<Operand<'ll>> {
        self.ir.start(join.block);
        join.result.map(|result| self.read(result))
    }
}
