//! LOOP, FOR and EXIT, and the loops that other constructs need.

use m3_frontend::hir::{ExprId, Stmt, VarId};
use m3_frontend::source::Span;

use super::Code;
use super::exception::Departure;
use crate::ir::{Block, IntOp, IntTest, Value};

#[derive(Clone, Copy)]
pub struct Loop<'ll> {
    pub exit: Block<'ll>,
    /// How many TRY and LOCK statements are around it.
    pub guards: usize,
}

impl<'ll> Code<'_, 'll> {
    pub(super) fn loop_statement(&mut self, body: &[Stmt]) {
        let exit = self.ir.block("end_loop");
        self.repeat(exit, |code| code.block(body));
    }

    /// The test comes before the step, so the index never wraps and LLVM may know that.
    pub(super) fn for_statement(&mut self, index: VarId, bounds: [ExprId; 3], body: &[Stmt], at: Span) {
        let [first, last, step] = bounds.map(|bound| self.scalar(bound));
        let (ir, exit) = (&self.ir, self.ir.block("end_for"));
        let step = ir.resize_signed(step, first.ty());
        let is_up = ir.test_by(IntTest::SGE, step, 0);
        let precedes = move |code: &Self, (up, down): (IntTest, IntTest), a, b| match is_up.constant() {
            Some(is_up) => code.ir.test(if is_up != 0 { up } else { down }, a, b),
            None => code.ir.select(is_up, code.ir.test(up, a, b), code.ir.test(down, a, b)),
        };
        // The first index from which another step would pass `last`.
        let limit =
            ir.saturating_subtract(last, ir.subtract(step, ir.select(is_up, ir.like(step, 1), ir.like(step, -1))));
        let counter = ir.slot(first.ty(), "counter");
        ir.set(counter, first);
        ir.jump_unless(precedes(self, (IntTest::SLE, IntTest::SGE), first, last), exit);
        self.repeat(exit, |code| {
            let current = code.ir.get(counter);
            code.store(&code.variable(index), current);
            code.block_with(Some(index), body);
            code.locate(at);
            let mut goes_on = precedes(code, (IntTest::SLT, IntTest::SGT), current, limit);
            if step.constant().is_none_or(|step| step == 0) {
                goes_on = code.ir.or(goes_on, code.ir.test_by(IntTest::EQ, step, 0));
            }
            code.ir.jump_unless(goes_on, exit);
            code.ir.set(counter, code.ir.exact(IntOp::Add, current, step));
        });
    }

    pub(super) fn exit(&mut self) {
        let innermost = *self.loops.last().expect("EXIT is in a loop");
        self.depart(Departure::Exit(innermost));
    }

    /// Runs `body`'s code until it jumps to `exit`, and goes on there.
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
        self.ir.start(exit);
    }

    /// Runs `body`'s code for each word from zero up to, but without, `count`.
    pub(super) fn for_each(&mut self, count: Value<'ll>, body: impl FnOnce(&mut Self, Value<'ll>)) {
        let (counter, exit) = (self.ir.slot(count.ty(), "counter"), self.ir.block("end_each"));
        self.ir.set(counter, self.ir.word(0));
        self.repeat(exit, |code| {
            let current = code.ir.get(counter);
            code.ir.jump_unless(code.ir.test(IntTest::ULT, current, count), exit);
            body(code, current);
            code.ir.set(counter, code.ir.op_by(IntOp::Add, current, 1));
        });
    }
}
