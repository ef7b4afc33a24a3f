//! Choosing loops that walk along texts and fold their characters into a sum.
//!
//! An optimizer may look at a text once, before such a loop, if nothing in the loop assigns it. So the bodies are
//! plain enough to invite that, and about half of them do assign a text: by name, by an alias or in a callee.

use super::Generator;
use super::expr::{apply, convert, literal, load};
use super::statement::MAX_TRIPS;
use crate::random::operators::Operator::{Builtin, Symbol, Text};
use crate::random::tree::{Binding, Callee, Expr, Place, Statement};
use crate::random::types::{Base, Type};

/// What a walk along a whole text counts as, in bounding the time that a program takes.
const LONG_TRIPS: usize = 40;

/// What a loop works on.
struct Subject {
    texts: Vec<Place>,
    /// The first of them, perhaps by another name, for statements that set out to assign it.
    target: Place,
    sum: Place,
    /// The local procedure that was made for this loop to call.
    callee: Option<Callee>,
}

/// What the body of a loop has to work with.
struct Walk<'s> {
    subject: &'s Subject,
    index: Place,
    /// How many characters the loop skips at the start, and at the end. So far can a subscript stray from the index.
    margins: [i128; 2],
}

impl Generator {
    pub(super) fn scan(&mut self, depth: u32) -> Statement {
        self.scoped(|generator| {
            let (sum, zero) = (generator.reserved(&generator.integer.ty()), literal(generator.integer, 0));
            let mut locals = vec![Binding { variable: sum.variable, ty: sum.ty.clone(), initial: zero }];
            let mut texts = vec![generator.text_place(false)];
            if generator.one_in(3) {
                let initial = generator.expr(&Type::Text, 2);
                locals.push(Binding { variable: generator.declare(&Type::Text, true), ty: Type::Text, initial });
                texts = vec![generator.newest_variable()];
            }
            texts.extend(generator.one_in(4).then(|| generator.text_place(false)));
            let text = texts[0].clone();
            let walk = if generator.one_in(3) {
                generator.with_alias(&text, |generator, alias| {
                    // The text is read by one name, and may be assigned by the other.
                    let mut names = [text.clone(), alias];
                    generator.rng.shuffle(&mut names);
                    let [read, assigned] = names;
                    texts[0] = read;
                    generator.outermost_walk(texts, assigned, &sum, depth)
                })
            } else {
                generator.outermost_walk(texts, text, &sum, depth)
            };
            // Shown after a failure too, the sum tells in which iteration that came.
            let report = generator.show(load(sum));
            let body = match generator.rng.u32(..4) {
                0 => vec![walk, report],
                1 => vec![Statement::Finally { body: vec![walk], cleanup: vec![report] }],
                _ => vec![generator.reporting_exceptions(vec![walk]), report],
            };
            Statement::Block { locals, procedures: Vec::new(), body }
        })
    }

    /// Now and then with a local procedure for it to call.
    fn outermost_walk(&mut self, texts: Vec<Place>, target: Place, sum: &Place, depth: u32) -> Statement {
        self.scoped(|generator| {
            let procedure = generator.one_in(4).then(|| generator.brief_procedure(Some(&target)));
            let subject = Subject { texts, target, sum: sum.clone(), callee: procedure.map(Callee::Procedure) };
            let body = vec![generator.walk(&subject, depth)];
            Statement::Block { locals: Vec::new(), procedures: procedure.into_iter().collect(), body }
        })
    }

    fn with_alias(&mut self, text: &Place, body: impl FnOnce(&mut Self, Place) -> Statement) -> Statement {
        self.scoped(|generator| {
            let variable = generator.declare(&Type::Text, generator.is_writable(text));
            let alias = generator.newest_variable();
            Statement::With { variable, value: load(text.clone()), body: vec![body(generator, alias)] }
        })
    }

    /// A FOR or WHILE loop, in either direction.
    fn walk(&mut self, subject: &Subject, depth: u32) -> Statement {
        self.scoped(|generator| {
            let integer = generator.integer;
            let margins = [(); 2].map(|()| generator.pick(&[0, 0, 0, 1, 2]));
            let is_long = generator.scope.repeats <= MAX_TRIPS && !generator.one_in(4);
            let mut ends = [literal(integer, margins[0]), generator.last_index(&subject.texts, margins[1], is_long)];
            let step = generator.pick(&[1, 1, 1, 1, 2, 3, -1, -1, -2]);
            if step < 0 {
                ends.reverse();
            }
            let ([first, last], index) = (ends, generator.reserved(&integer.ty()));
            generator.scope.in_loop = true;
            generator.scope.repeats *= if is_long { LONG_TRIPS } else { MAX_TRIPS };

            let walk = Walk { subject, index: index.clone(), margins };
            let mut body = generator.walk_body(&walk, depth);
            if !is_long && generator.one_in(3) {
                body.push(generator.statement(depth));
            }
            if generator.rng.bool() {
                return Statement::For { index: index.variable, first, last, step: literal(integer, step), body };
            }
            let relation = Symbol(if step < 0 { ">=" } else { "<=" });
            let mut condition = apply(Base::Boolean.ty(), relation, [load(index.clone()), last]);
            if generator.one_in(5) {
                condition = apply(Base::Boolean.ty(), Symbol("AND"), [condition, generator.character_test(&walk, "#")]);
            }
            let locals = vec![Binding { variable: index.variable, ty: integer.ty(), initial: first }];
            body.push(Statement::Inc(index, literal(integer, step)));
            Statement::Block { locals, procedures: Vec::new(), body: vec![Statement::While { condition, body }] }
        })
    }

    /// Now and then it is past the end, or takes no notice of the texts.
    fn last_index(&mut self, texts: &[Place], margin: i128, is_long: bool) -> Expr {
        let integer = self.integer;
        if self.one_in(8) {
            return self.within(integer.range(-1, MAX_TRIPS as i128 - 1), 1);
        }
        let lengths = texts.iter().map(|text| self.length(load(text.clone())));
        let limits = lengths.chain((!is_long).then(|| literal(integer, MAX_TRIPS as i128)));
        let least = limits.reduce(|one, other| apply(integer.ty(), Builtin("MIN"), [one, other]));
        let skipped = if self.one_in(10) { margin } else { margin + 1 };
        apply(integer.ty(), Symbol("-"), [least.expect("there is a text"), literal(integer, skipped)])
    }

    fn walk_body(&mut self, walk: &Walk, depth: u32) -> Vec<Statement> {
        let mut body = vec![self.accumulation(walk)];
        body.extend(self.up_to(2, |generator| generator.walk_step(walk, depth)));
        if walk.subject.callee.is_some() || self.rng.bool() {
            let mut change = self.text_change(walk);
            if self.rng.bool() {
                change = Statement::If { condition: self.walk_test(walk), then: vec![change], otherwise: Vec::new() };
            }
            body.push(change);
        }
        self.cost += body.len() * self.scope.repeats;
        self.rng.shuffle(&mut body);
        body
    }

    fn walk_step(&mut self, walk: &Walk, depth: u32) -> Statement {
        match self.rng.u32(..8) {
            0 => Statement::If { condition: self.walk_test(walk), then: vec![Statement::Exit], otherwise: Vec::new() },
            1 | 2 => Statement::If {
                condition: self.walk_test(walk),
                then: vec![self.accumulation(walk)],
                otherwise: self.up_to(1, |generator| generator.accumulation(walk)),
            },
            3 if depth > 0 => {
                let text = if self.rng.bool() { self.pick(&walk.subject.texts) } else { self.text_place(false) };
                let inner =
                    Subject { texts: vec![text.clone()], target: text, sum: walk.subject.sum.clone(), callee: None };
                self.walk(&inner, depth - 1)
            }
            4 if let Some(assignment) = self.assignment(1) => assignment,
            5 if let Some(place) = self.place(true, 1, |ty, _| *ty == Base::Char.ty()) => {
                Statement::Assign(place, self.character_near_index(walk))
            }
            _ => self.accumulation(walk),
        }
    }

    /// A statement that may well assign one of the texts that are being read.
    fn text_change(&mut self, walk: &Walk) -> Statement {
        let text = &walk.subject.target;
        match (walk.subject.callee, self.rng.u32(..6)) {
            (Some(callee), _) => self.silent_call(callee, Some(text)),
            (_, 0 | 1) if let Some(callee) = self.affordable_callee() => self.silent_call(callee, Some(text)),
            (_, 2) => self.with_alias(text, |generator, alias| generator.text_assignment(Some(&alias))),
            (_, 4) if self.watcher_can_assign(text) => self.watched_text_use(text.clone()),
            (_, 3) => self.text_assignment(Some(text)),
            _ => self.text_assignment(None),
        }
    }

    /// To `favourite`, if that is writable. The value mostly takes no call, which would put an optimizer on its guard.
    pub(super) fn text_assignment(&mut self, favourite: Option<&Place>) -> Statement {
        let favourite = favourite.filter(|place| self.is_writable(place)).cloned();
        let target = favourite.unwrap_or_else(|| self.text_place(true));
        let depth = self.pick(&[0, 0, 1]);
        Statement::Assign(target, self.expr(&Type::Text, depth))
    }

    fn accumulation(&mut self, walk: &Walk) -> Statement {
        let integer = self.integer;
        let term = if self.one_in(6) {
            let text = self.pick(&walk.subject.texts);
            self.length(load(text))
        } else {
            convert(self.character_near_index(walk), integer.whole())
        };
        // A plain sum can be vectorized, and a weighted one shows the order.
        if self.one_in(3) {
            return Statement::Inc(walk.subject.sum.clone(), term);
        }
        let weighted = apply(integer.ty(), Symbol("*"), [load(walk.subject.sum.clone()), literal(integer, 31)]);
        Statement::Assign(walk.subject.sum.clone(), apply(integer.ty(), Symbol("+"), [weighted, term]))
    }

    fn walk_test(&mut self, walk: &Walk) -> Expr {
        if self.rng.bool() {
            return self.character_test(walk, "=");
        }
        let operands = [load(walk.index.clone()), literal(self.integer, self.rng.i128(0..5))];
        apply(Base::Boolean.ty(), Symbol(self.pick(&["=", "=", ">"])), operands)
    }

    fn character_test(&mut self, walk: &Walk, relation: &'static str) -> Expr {
        let operands = [self.character_near_index(walk), literal(Base::Char, self.character().into())];
        apply(Base::Boolean.ty(), Symbol(relation), operands)
    }

    fn character_near_index(&mut self, walk: &Walk) -> Expr {
        let (integer, text, index) = (self.integer, load(self.pick(&walk.subject.texts)), load(walk.index.clone()));
        let plus = |index, offset| apply(integer.ty(), Symbol("+"), [index, literal(integer, offset)]);
        let minus = |last, index| apply(integer.ty(), Symbol("-"), [last, index]);
        let subscript = match self.rng.u32(..32) {
            0 => plus(index, self.pick(&[-1, 1])),
            1 => minus(literal(integer, self.rng.i128(3..12)), index),
            2 | 3 => minus(plus(self.length(text.clone()), -1), index),
            4 | 5 => self.ordinal(integer.range(0, 1), 1),
            6..=17 => plus(index, self.rng.i128(-walk.margins[0]..=walk.margins[1])),
            _ => index,
        };
        apply(Base::Char.ty(), Text("GetChar"), [text, subscript])
    }
}
