//! Procedures as values.
//!
//! A procedure value is one word. For a top-level procedure it is the address of the code. For a local one it is the
//! address of a closure on the stack: a word that is no machine instruction, the code, and the static link.

use m3_frontend::hir::{ExprId, Fault, ProcId};
use m3_frontend::source::Span;
use m3_frontend::types::TypeId;

use super::{Code, Operand};
use crate::abi::Variant;
use crate::ir::{Access, IntTest, Type, Value};

const CLOSURE_MARKER: i64 = -1;

#[derive(Clone, Copy)]
enum ClosureWord {
    Marker,
    Code,
    Link,
}

impl<'ll> Code<'_, 'll> {
    /// Calls a procedure value that may be a closure, and is not NIL.
    pub(super) fn call_either(
        &mut self,
        procedure: Value<'ll>,
        signature: TypeId,
        arguments: Vec<Operand<'ll>>,
        at: Span,
    ) -> Option<Operand<'ll>> {
        let join = self.join(signature);
        let (local, top_level) = (self.ir.block("local"), self.ir.block("top_level"));
        self.ir.branch(self.has_marker(procedure), local, top_level);

        self.ir.start(top_level);
        let result = self.call_value(procedure, signature, Variant::default(), arguments.clone(), at);
        self.arrive(&join, result);

        self.ir.start(local);
        let [code, link] = [ClosureWord::Code, ClosureWord::Link]
            .map(|word| self.ir.load(Type::Pointer, self.closure_word(procedure, word)));
        let variant = Variant { has_static_link: true, ..Variant::default() };
        let result = self.call_address(code, signature, variant, [arguments, vec![link.into()]].concat());
        self.arrive(&join, result);
        self.joined(join)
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
