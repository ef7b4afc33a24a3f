//! `Text.GetChar` in a loop. Once the text is known to be flat and narrow, it is a subscript like any other.

use m3_frontend::hir::{Argument, Call, Callee, Entity, ExprId, ProcId};
use m3_frontend::source::Span;

use super::Code;
use super::place::Place;
use crate::ir::{AliasClass, Type};

impl<'ll> Code<'_, 'll> {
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
