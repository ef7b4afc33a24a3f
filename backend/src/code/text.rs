//! `Text.GetChar` in a loop. Once the text is known to be flat and narrow, it is a subscript like any other.
//!
//! So a loop that reads a text variable and leaves it alone is emitted twice, and a test beforehand chooses the copy.

use m3_frontend::hir::{Argument, Call, Callee, Entity, ExprId, ExprKind, Fault, PlaceKind, ProcId, Stmt, VarId};
use m3_frontend::source::Span;
use m3_frontend::types::TypeId;

use super::Code;
use super::invariance::Designator;
use super::place::Place;
use crate::OptLevel;
use crate::ir::{AliasClass, IntTest, Type, Value};
use crate::representation::Representation;

/// A call of `Text.GetChar`, or without an index of `Text.Length`, on a whole variable that is no alias.
#[derive(Clone, Copy)]
pub struct Reading {
    pub var: VarId,
    pub text: ExprId,
    pub index: Option<ExprId>,
}

impl<'ll> Code<'_, 'll> {
    /// `emit` generates the loop `statement`.
    pub(super) fn with_flat_texts(&mut self, statement: &Stmt, emit: impl Fn(&mut Self)) {
        let is_wanted = self.object.options.level >= OptLevel::O2 && !self.is_spare_loop;
        let texts = if is_wanted { self.steady_texts(statement) } else { Vec::new() };
        if texts.is_empty() {
            return emit(self);
        }
        let [spare, done] = ["spare_loop", "end_loops"].map(|name| self.ir.block(name));
        let known_outside = self.flat_texts.clone();
        self.fallback = Some(spare);
        for Reading { var, text, .. } in texts {
            let characters = self.characters(text, statement.span);
            self.flat_texts.insert(var, characters);
        }
        self.fallback = None;
        emit(self);
        self.ir.jump(done);

        self.ir.start(spare);
        (self.flat_texts, self.is_spare_loop) = (known_outside, true);
        emit(self);
        self.is_spare_loop = false;
        self.ir.start(done);
    }

    /// The result of a call that reads a text whose characters are at hand.
    pub(super) fn read_flat_text(&mut self, call: &Call) -> Option<Value<'ll>> {
        if let Some((text, index)) = self.as_character(call)
            && let Some(character) = self.checked.get(&Designator::Character { text, index })
        {
            return Some(self.load(character));
        }
        if self.flat_texts.is_empty() {
            return None;
        }
        let Reading { var, text, index } = self.as_reading(call)?;
        let characters = self.flat_texts.get(&var)?.clone();
        let Some(index) = index else { return Some(self.length(&characters)) };

        // One comparison also stands for the check that the index is a CARDINAL.
        let (at, word) = (self.body().exprs[index].span, Some(self.ir.word_type()));
        let (index, range) = match self.body().exprs[index].kind {
            ExprKind::Ordinal { value, check: Some(range) }
                if Some(range) == self.types.range(TypeId::CARDINAL)
                    && self.types.computed_type(self.body().exprs[value].ty) == word =>
            {
                (value, Some(range))
            }
            _ => (index, None),
        };
        let (text, index) = (self.scalar(text), self.scalar(index));
        self.unless(self.ir.test(IntTest::ULT, index, self.length(&characters)), |code| {
            range.into_iter().for_each(|range| code.check_range(index, range, Fault::Range, at));
            // The real procedure reports the failure, so that the report is the same at every level.
            let callee = code.object.procedure(code.text_procedure("GetChar").expect("it is being called"));
            let arguments = vec![text.into(), index.into()];
            code.call_procedure(callee.function.address(), &callee.convention, call.signature, arguments);
        });
        Some(self.load(&self.element(&characters, index)))
    }

    pub(super) fn as_reading(&self, call: &Call) -> Option<Reading> {
        let (text, index) = match (&call.callee, &call.arguments[..]) {
            (&Callee::Direct(proc), &[Argument::Value(text)]) if Some(proc) == self.text_procedure("Length") => {
                (text, None)
            }
            _ => self.as_character(call).map(|(text, index)| (text, Some(index)))?,
        };
        let ExprKind::Load(place) = self.body().exprs[text].kind else { return None };
        let place = &self.body().places[place];
        let PlaceKind::Var(var) = place.kind else { return None };
        (self.has_own_storage(var) && self.types.same(place.ty, TypeId::TEXT)).then_some(Reading { var, text, index })
    }

    /// The text and the index, if it is a call of `Text.GetChar`.
    pub(super) fn as_character(&self, call: &Call) -> Option<(ExprId, ExprId)> {
        match (&call.callee, &call.arguments[..]) {
            (&Callee::Direct(proc), &[Argument::Value(text), Argument::Value(index)])
                if Some(proc) == self.text_procedure("GetChar") =>
            {
                Some((text, index))
            }
            _ => None,
        }
    }

    /// A text as an open array. This is only for checks that are being tried, and fails unless the text holds CHARs in a row.
    pub(super) fn characters(&mut self, text: ExprId, at: Span) -> Place<'ll> {
        let literal = self.object.world.concrete(self.object.hooks_type("NarrowLiteral"));
        let (flat, reference) = (self.types.object(literal).supertype, self.non_nil(text, at));
        let is_flat = self.has_type(reference, text, flat, false);
        self.unless(is_flat, |_| {});
        let [length, chars] =
            ["length", "chars"].map(|name| self.runtime_field(reference, literal, name, AliasClass::Unknown));
        let from_chars = self.text_procedure("FromChars").expect("the library has Text.FromChars");
        let array = self.program.signature(from_chars).formals[0].field.ty;
        let length = self.ir.load_within(self.ir.word_type(), length, self.length_range(array));
        Place { lengths: vec![length], ..self.place_at(array, self.ir.load(Type::Pointer, chars)) }
    }

    fn text_procedure(&self, name: &str) -> Option<ProcId> {
        match self.program.lookup(self.object.world.library_interface("Text")?, name)? {
            &Entity::Proc(proc, _) => Some(proc),
            _ => None,
        }
    }
}
