//! LOOP, FOR and EXIT, and the loops that other constructs need.
//!
//! A loop that may fail in the middle cannot be vectorized. So a simple FOR loop is emitted twice. Its regular designators
//! are tried beforehand, with the first index and the last. If no check fails, a version runs that uses what was found
//! then and checks none of them. Otherwise the plain version runs, and fails at the very iteration that it should.

use m3_frontend::hir::{ExprId, Stmt, VarId};
use m3_frontend::source::Span;

use super::Code;
use super::exception::Departure;
use super::invariance::{Array, Designator, Regular, Subscript};
use super::place::Place;
use crate::OptLevel;
use crate::ir::{Block, IntOp, IntTest, Value};

#[derive(Clone, Copy)]
pub struct Loop<'ll> {
    pub exit: Block<'ll>,
    /// How many TRY and LOCK statements are around it.
    pub guards: usize,
}

/// A FOR statement whose bounds have been evaluated.
#[derive(Clone, Copy)]
struct For<'a, 'll> {
    index: VarId,
    first: Value<'ll>,
    last: Value<'ll>,
    step: Value<'ll>,
    body: &'a [Stmt],
    at: Span,
}

/// A designator whose checks have been made.
enum Checked<'ll> {
    Fixed(Place<'ll>),
    Stepping { array: Place<'ll>, start: Value<'ll>, direction: IntOp },
}

impl<'ll> Code<'_, 'll> {
    pub(super) fn loop_statement(&mut self, body: &[Stmt]) {
        let exit = self.ir.block("end_loop");
        self.repeat(exit, |code| code.block(body));
        self.ir.start(exit);
    }

    pub(super) fn for_statement(&mut self, index: VarId, bounds: [ExprId; 3], body: &[Stmt], at: Span) {
        let [first, last, step] = bounds.map(|bound| self.scalar(bound));
        let statement = For { index, first, last, step: self.ir.resize_signed(step, first.ty()), body, at };
        let exit = self.ir.block("end_for");
        self.ir.jump_unless(self.by_direction(statement.step, [IntTest::SLE, IntTest::SGE], first, last), exit);

        let regular =
            if self.object.options.level >= OptLevel::O2 { self.regular_designators(index, body) } else { Vec::new() };
        if !regular.is_empty() {
            let plain = self.ir.block("checked_loop");
            let checked = self.try_designators(statement, &regular, plain);
            self.iterate(statement, &checked, exit);
            self.ir.start(plain);
        }
        self.iterate(statement, &[], exit);
        self.ir.start(exit);
    }

    /// Goes to `plain` if a check fails.
    fn try_designators(
        &mut self,
        statement: For<'_, 'll>,
        regular: &[Regular],
        plain: Block<'ll>,
    ) -> Vec<(Designator, Checked<'ll>)> {
        // A subscript that is in bounds at both ends could still wrap around between them, in a long enough loop.
        let (_, is_long) = self.ir.overflowing(IntOp::Subtract, statement.last, statement.first);
        self.store(&self.variable(statement.index), statement.first);
        self.fallback = Some(plain);
        self.unless(self.ir.not(is_long), |_| {});
        let check = |&designator| match designator {
            Regular::Fixed(place) => (Designator::Place(place), Checked::Fixed(self.place(place))),
            Regular::Subscript(Subscript { element, array, index, slope }) => {
                let array = match array {
                    Array::Place(array) => self.place(array),
                    Array::Text(text) => self.characters(text, statement.at),
                };
                let [start, _] = [statement.first, statement.last].map(|value| {
                    self.store(&self.variable(statement.index), value);
                    self.subscript(&array, index, statement.at)
                });
                let checked = match slope {
                    0 => Checked::Fixed(self.element(&array, start)),
                    1 => Checked::Stepping { array, start, direction: IntOp::Add },
                    _ => Checked::Stepping { array, start, direction: IntOp::Subtract },
                };
                (element, checked)
            }
        };
        let checked = regular.iter().map(check).collect();
        self.fallback = None;
        checked
    }

    /// The test comes before the step, so the index never wraps and LLVM may know that.
    fn iterate(
        &mut self,
        For { index, first, last, step, body, at }: For<'_, 'll>,
        checked: &[(Designator, Checked<'ll>)],
        exit: Block<'ll>,
    ) {
        let ir = &self.ir;
        // The first index from which another step would pass `last`.
        let unit = ir.select(ir.test_by(IntTest::SGE, step, 0), ir.like(step, 1), ir.like(step, -1));
        let limit = ir.saturating_subtract(last, ir.subtract(step, unit));
        let counter = ir.slot(first.ty(), "counter");
        ir.set(counter, first);
        self.repeat(exit, |code| {
            let current = code.ir.get(counter);
            code.store(&code.variable(index), current);
            for (id, designator) in checked {
                let place = match *designator {
                    Checked::Fixed(ref place) => place.clone(),
                    Checked::Stepping { ref array, start, direction } => code.element(
                        array,
                        code.ir.exact(direction, start, code.ir.exact(IntOp::Subtract, current, first)),
                    ),
                };
                code.checked.insert(*id, place);
            }
            code.block_with(Some(index), body);
            code.checked.clear();
            code.locate(at);
            let mut goes_on = code.by_direction(step, [IntTest::SLT, IntTest::SGT], current, limit);
            if step.constant().is_none_or(|step| step == 0) {
                goes_on = code.ir.or(goes_on, code.ir.test_by(IntTest::EQ, step, 0));
            }
            code.ir.jump_unless(goes_on, exit);
            code.ir.set(counter, code.ir.exact(IntOp::Add, current, step));
        });
    }

    fn by_direction(&self, step: Value<'ll>, [up, down]: [IntTest; 2], a: Value<'ll>, b: Value<'ll>) -> Value<'ll> {
        match step.constant() {
            Some(step) => self.ir.test(if step >= 0 { up } else { down }, a, b),
            None => {
                self.ir.select(self.ir.test_by(IntTest::SGE, step, 0), self.ir.test(up, a, b), self.ir.test(down, a, b))
            }
        }
    }

    pub(super) fn exit(&mut self) {
        let innermost = *self.loops.last().expect("EXIT is in a loop");
        self.depart(Departure::Exit(innermost));
    }

    /// Runs `body`'s code until it jumps to `exit`.
    fn repeat(&mut self, exit: Block<'ll>, body: impl FnOnce(&mut Self)) {
        let (preheader, head, growths) = (self.ir.block("before_loop"), self.ir.block("loop"), self.growths);
        self.ir.start(preheader);
        self.ir.start(head);
        self.loops.push(Loop { exit, guards: self.unwinding.depth() });
        body(self);
        self.loops.pop();
        self.ir.jump(head);
        // Only a loop can pile up temporaries without bound, and none outlives an iteration.
        if self.growths != growths {
            self.ir.shrink_stack_on_entry(preheader, head);
        }
    }

    /// Runs `body`'s code for each integer from zero up to, but without, `count`.
    pub(super) fn for_each(&mut self, count: Value<'ll>, body: impl FnOnce(&mut Self, Value<'ll>)) {
        let (counter, exit) = (self.ir.slot(count.ty(), "counter"), self.ir.block("end_each"));
        self.ir.set(counter, self.ir.like(count, 0));
        self.repeat(exit, |code| {
            let current = code.ir.get(counter);
            code.ir.jump_unless(code.ir.test(IntTest::ULT, current, count), exit);
            body(code, current);
            code.ir.set(counter, code.ir.op_by(IntOp::Add, current, 1));
        });
        self.ir.start(exit);
    }
}
