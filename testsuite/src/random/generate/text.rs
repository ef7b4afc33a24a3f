//! Choosing the code that makes or reads texts.

use super::expr::{apply, literal, load};
use super::{Feature, Generator};
use crate::random::operators::Operator::{Symbol, Text};
use crate::random::tree::{Expr, ExprKind, Place, Signature, Statement, TextUse};
use crate::random::types::{Base, Type};

/// No text is longer, so doubling one in a loop does no harm.
const MAX_LENGTH: i128 = 300;

impl Generator {
    /// Mostly short. The long ones are for a library that treats the result of a long `&` or `Text.Sub` differently.
    pub(super) fn text_literal(&mut self) -> Expr {
        let length = match self.rng.u32(..30) {
            0 => 0,
            1..=6 => self.rng.usize(60..=150),
            7..=12 => self.rng.usize(12..=40),
            _ => self.rng.usize(1..=12),
        };
        let mut characters = self.several(length, Self::character);
        if length > 0 && self.one_in(16) {
            characters[self.rng.usize(..length)] = self.rng.u16(0x100..0x400);
        }
        Expr { ty: Type::Text, kind: ExprKind::Text(characters.into()) }
    }

    /// From so few that searches and comparisons often find a match.
    pub(super) fn character(&mut self) -> u16 {
        self.pick(b"aaabbcdefg \0\xff").into()
    }

    /// Mostly a whole variable, since those are few enough to be aliases of one another.
    pub(super) fn text_place(&mut self, must_be_writable: bool) -> Place {
        let part = self.one_in(5).then(|| self.place(must_be_writable, 1, |ty, _| *ty == Type::Text));
        part.flatten().unwrap_or_else(|| {
            let variables = self.scope.variables.iter();
            let texts = variables.filter(|found| found.ty == Type::Text && (found.is_writable || !must_be_writable));
            self.rng.choice(texts.collect::<Vec<_>>()).expect("some globals are texts").place()
        })
    }

    pub(super) fn text(&mut self, depth: u32) -> Expr {
        let depth = self.spend(depth);
        let (integer, inner) = (self.integer, depth.saturating_sub(1));
        let join = |left, right| apply(Type::Text, Symbol("&"), [left, right]);
        let prefix = |text, count| apply(Type::Text, Text("Sub"), [text, literal(integer, 0), literal(integer, count)]);
        match self.rng.u32(..if depth == 0 { 4 } else { 9 }) {
            0 | 1 => self.text_literal(),
            2 | 3 => load(self.text_place(false)),
            4 | 5 => prefix(join(self.text(inner), self.text(inner)), MAX_LENGTH),
            6 => join(prefix(self.text(inner), MAX_LENGTH / 2), self.text_literal()),
            7 => {
                let character = apply(Type::Text, Text("FromChar"), [self.of_base(Base::Char, inner)]);
                join(character, prefix(self.text(inner), MAX_LENGTH - 1))
            }
            _ => {
                let mut operands = vec![self.text(inner), self.ordinal(integer.range(0, 3), inner)];
                let most = self.pick(&[9, MAX_LENGTH]);
                operands.extend(self.rng.bool().then(|| self.ordinal(integer.range(1, most), inner)));
                apply(Type::Text, Text("Sub"), operands)
            }
        }
    }

    /// A watcher sees only globals, and must leave the same value however often it runs.
    pub(super) fn watcher_can_assign(&self, place: &Place) -> bool {
        self.has(Feature::Texts) && self.is_static(place) && self.is_writable(place) && !place.ty.needs_allocation()
    }

    /// An operation on a text that looks harmless, but calls a watcher which assigns `target`.
    pub(super) fn watched_text_use(&mut self, target: Place) -> Statement {
        let watcher = self.top_level(|generator| {
            generator.define(Signature { formals: Vec::new(), result: None }, |generator| {
                let value = generator.constant(&target.ty);
                vec![Statement::Assign(target, value)]
            })
        });
        let uses = [TextUse::Append, TextUse::Append, TextUse::Prepend, TextUse::Length, TextUse::GetChar];
        Statement::UseText(self.pick(&uses), watcher)
    }

    pub(super) fn length(&self, text: Expr) -> Expr {
        let cardinal = self.integer.range(0, self.integer.whole().last);
        apply(Type::Ordinal(cardinal), Text("Length"), [text])
    }

    pub(super) fn any_character_of_text(&mut self, depth: u32) -> Expr {
        let (integer, text) = (self.integer, self.text(depth.min(1)));
        let index = if self.one_in(4) {
            self.ordinal(integer.range(0, 2), depth)
        } else {
            apply(integer.ty(), Symbol("MOD"), [self.of_base(integer, depth), self.length(text.clone())])
        };
        apply(Base::Char.ty(), Text("GetChar"), [text, index])
    }

    pub(super) fn text_comparison(&mut self, depth: u32) -> Expr {
        let left = self.text(depth);
        let right = if self.rng.bool() { self.text(depth) } else { self.reassembled(&left) };
        apply(Base::Boolean.ty(), Text("Equal"), [left, right])
    }

    /// Another text, cut in two and joined again, that is usually equal to `text`.
    fn reassembled(&mut self, text: &Expr) -> Expr {
        let cut = self.rng.i128(0..9);
        let [start, count, rest] = [0, cut, cut + self.pick(&[0, 0, 0, 1])].map(|at| literal(self.integer, at));
        let pieces = [vec![text.clone(), start, count], vec![text.clone(), rest]];
        apply(Type::Text, Symbol("&"), pieces.map(|operands| apply(Type::Text, Text("Sub"), operands)))
    }
}
