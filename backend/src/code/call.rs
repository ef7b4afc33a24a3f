//! Calls, and procedures as values.
//!
//! A procedure value is one word. For a top-level procedure it is the address of the code. For a local one it is the
//! address of a closure on the stack: a word that is no machine instruction, the code, and the static link.

use m3_frontend::hir::{Argument, Call, Callee, ExprId, Fault, Mode, ProcId};
use m3_frontend::source::Span;
use m3_frontend::types::{Formal, MethodRef, TypeId};

use super::place::Place;
use super::{Code, Operand};
use crate::abi::{Convention, Passing, Transport, Variant};
use crate::ir::{Access, AliasClass, Block, IntOp, IntTest, Type, Value};

const CLOSURE_MARKER: i64 = -1;

#[derive(Clone, Copy)]
enum ClosureWord {
    Marker,
    Code,
    Link,
}

impl<'ll> Code<'_, 'll> {
    pub(super) fn call(&mut self, call: &Call, at: Span) -> Option<Operand<'ll>> {
        let raises = &self.types.signature(call.signature).raises;
        match call.callee {
            Callee::Direct(proc) => {
                let mut arguments = self.arguments(call);
                arguments.extend(self.program.procs[proc].parent.map(|parent| self.frame_of(parent).into()));
                let (callee, pad) = (self.object.procedure(proc), self.landing_pad(raises));
                self.invoke(callee.function.address(), &callee.convention, arguments, pad)
            }
            Callee::Indirect(expr) => {
                let (procedure, arguments) = (self.scalar(expr), self.arguments(call));
                self.trap_if_nil(procedure, Fault::NilProcedure, at);
                let pad = self.landing_pad(raises);
                if self.body().may_be_local(self.program, expr) {
                    return self.invoke_either(procedure, call.signature, arguments, pad, at);
                }
                let convention = self.object.convention(call.signature, Variant::default());
                self.invoke(procedure, &convention, arguments, pad)
            }
            Callee::Method { receiver, method } => {
                let (receiver, mut arguments) = (self.scalar(receiver), self.arguments(call));
                arguments.insert(0, receiver.into());
                let convention =
                    self.object.convention(call.signature, Variant { has_receiver: true, ..Variant::default() });
                let (procedure, pad) = (self.method(receiver, method, at), self.landing_pad(raises));
                self.invoke(procedure, &convention, arguments, pad)
            }
        }
    }

    fn method(&mut self, receiver: Value<'ll>, method: MethodRef, at: Span) -> Value<'ll> {
        self.trap_if_nil(receiver, Fault::NilDereference, at);
        let offset = self.object.method_offset(self.object.world.method_slot(method));
        let address = self.ir.offset(self.descriptor_of(receiver), offset as i64);
        let procedure = self
            .ir
            .load(Type::Pointer, Access { address, alignment: self.object.word_bytes(), class: AliasClass::Static });
        self.trap_if_nil(procedure, Fault::NilMethod, at);
        procedure
    }

    fn arguments(&mut self, call: &Call) -> Vec<Operand<'ll>> {
        let formals = self.types.signature(call.signature).formals.iter().zip(&call.arguments);
        formals
            .enumerate()
            .map(|(position, (formal, &actual))| self.argument(formal, actual, &call.arguments[position + 1..]))
            .collect()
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
                let copy = self.temporary(ty, "argument");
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

    /// Calls a procedure value that may be a closure.
    fn invoke_either(
        &mut self,
        procedure: Value<'ll>,
        signature: TypeId,
        arguments: Vec<Operand<'ll>>,
        pad: Option<Block<'ll>>,
        at: Span,
    ) -> Option<Operand<'ll>> {
        let result = self.types.signature(signature).result.map(|ty| self.temporary(ty, "result"));
        let [local, top_level, done] = ["local", "top_level", "called"].map(|name| self.ir.block(name));
        self.ir.branch(self.has_marker(procedure), local, top_level);
        for (block, has_static_link) in [(local, true), (top_level, false)] {
            self.ir.start(block);
            let convention = self.object.convention(signature, Variant { has_static_link, ..Variant::default() });
            let (mut callee, mut arguments) = (procedure, arguments.clone());
            if has_static_link {
                callee = self.ir.load(Type::Pointer, self.closure_word(procedure, ClosureWord::Code));
                arguments.push(self.ir.load(Type::Pointer, self.closure_word(procedure, ClosureWord::Link)).into());
            }
            if let Some((value, result)) = self.invoke(callee, &convention, arguments, pad).zip(result.as_ref()) {
                self.write(result, &value, at);
            }
            self.ir.jump(done);
        }
        self.ir.start(done);
        result.map(|result| self.read(result))
    }

    pub(super) fn closure(&mut self, proc: ProcId) -> Value<'ll> {
        let code = self.object.procedure(proc).function.address();
        let Some(parent) = self.program.procs[proc].parent else { return code };
        let word = self.object.word_bytes();
        let closure = self.ir.reserve(3 * word, word, "closure");
        self.ir.store(self.ir.word(CLOSURE_MARKER), self.closure_word(closure, ClosureWord::Marker));
        self.ir.store(code, self.closure_word(closure, ClosureWord::Code));
        self.ir.store(self.frame_of(parent), self.closure_word(closure, ClosureWord::Link));
        closure
    }

    pub(super) fn top_level(&mut self, expr: ExprId, at: Span) -> Value<'ll> {
        let procedure = self.scalar(expr);
        if self.body().may_be_local(self.program, expr) {
            let is_closure = self.is_closure(procedure);
            self.trap_unless(self.ir.not(is_closure), Fault::LocalProcedure, at);
        }
        procedure
    }

    /// Two closures are equal if they have one procedure and one activation.
    pub(super) fn equal_procedures(&mut self, a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        let are_closures = [a, b].map(|procedure| self.is_closure(procedure));
        let have_same_words = |code: &mut Self| {
            let [same_code, same_link] = [ClosureWord::Code, ClosureWord::Link].map(|word| {
                let [a, b] = [a, b].map(|closure| code.ir.load(Type::Pointer, code.closure_word(closure, word)));
                code.ir.equal(a, b)
            });
            code.ir.and(same_code, same_link)
        };
        self.choose(
            self.ir.not(self.ir.and(are_closures[0], are_closures[1])),
            |code| code.ir.equal(a, b),
            have_same_words,
        )
    }

    fn is_closure(&mut self, procedure: Value<'ll>) -> Value<'ll> {
        self.choose(
            self.ir.not(self.ir.is_null(procedure)),
            |code| code.has_marker(procedure),
            |code| code.ir.flag(false),
        )
    }

    /// `procedure` is not NIL.
    fn has_marker(&self, procedure: Value<'ll>) -> Value<'ll> {
        let first_word = Access { alignment: 1, ..self.closure_word(procedure, ClosureWord::Marker) };
        self.ir.test_by(IntTest::EQ, self.ir.load(self.ir.word_type(), first_word), CLOSURE_MARKER)
    }

    fn closure_word(&self, closure: Value<'ll>, word: ClosureWord) -> Access<'ll> {
        self.link_word(closure, word as u64 * self.object.word_bytes())
    }
}
