//! TRY, LOCK and RAISE, and the ways out through them.
//!
//! Each TRY or LOCK around the current point is a guard. A landing pad lists what all the guards want, so the unwinder
//! enters a function at most once. From there the exception passes from guard to guard by plain jumps, and what none
//! handles resumes unwinding. A FINALLY clause is emitted once, and a selector tells where to go after it. A RAISE whose
//! handler is in its own procedure needs only the jumps.
//!
//! A foreign unwind, such as a C++ exception or `pthread_exit`, enters the same pads. It passes every handler and filter,
//! and only runs the FINALLY clauses.

use m3_frontend::hir::{ExceptionId, ExprId, Handler, Stmt};
use m3_frontend::source::Span;
use m3_frontend::types::Raises;

use super::Code;
use super::loops::Loop;
use super::place::Place;
use crate::ir::{AliasClass, Block, Clauses, IntTest, Linkage, Slot, Type, Value};
use crate::runtime::{C_FRAMES, Hook, PERSONALITY};

#[derive(Default)]
pub struct Unwinding<'ll> {
    /// From the outside in.
    guards: Vec<Guard<'ll>>,
    /// For exceptions that pass all guards.
    outermost: Option<Catcher<'ll>>,
    has_pads: bool,
    has_filters: bool,
}

struct Guard<'ll> {
    catcher: Catcher<'ll>,
    kind: GuardKind<'ll>,
}

enum GuardKind<'ll> {
    Except { handled: Vec<ExceptionId>, otherwise: Option<Block<'ll>> },
    Finally { clause: Block<'ll>, selector: Slot<'ll>, departures: Vec<Departure<'ll>> },
}

/// Where exceptions go.
#[derive(Clone, Copy)]
struct Catcher<'ll> {
    block: Block<'ll>,
    /// Holds the address of the unwinder's record.
    exception: Slot<'ll>,
    /// The landing pads that lead here: without a filter, and with one.
    pads: [Option<Block<'ll>>; 2],
}

pub enum Departure<'ll> {
    Exit(Loop<'ll>),
    Return(Option<PendingResult<'ll>>),
}

/// A result that waits while FINALLY clauses run.
pub struct PendingResult<'ll> {
    pub place: Place<'ll>,
    /// Holds the place's address, unless that is the same throughout the function.
    pub address: Option<Slot<'ll>>,
}

/// The values of a selector. Each departure has one of its own, from the last on.
const FELL_THROUGH: i64 = 0;
const RAISED: i64 = 1;
const FIRST_DEPARTURE: i64 = 2;

/// What the unwinder's record starts with, unless the unwind is foreign.
const EXCEPTION_CLASS: i64 = i64::from_be_bytes(*b"M3M3MOD3");

impl Unwinding<'_> {
    pub fn depth(&self) -> usize {
        self.guards.len()
    }
}

impl<'ll> Code<'_, 'll> {
    pub(super) fn try_except(&mut self, body: &[Stmt], handlers: &[Handler], otherwise: Option<&[Stmt]>) {
        let (done, else_block) = (self.ir.block("end_try"), otherwise.map(|_| self.ir.block("except_else")));
        let handled = handlers.iter().flat_map(|handler| handler.exceptions.iter().copied()).collect();
        let catcher = self.guarded(GuardKind::Except { handled, otherwise: else_block }, body).catcher;
        self.ir.jump(done);

        self.ir.start(catcher.block);
        let unwinding = self.ir.get(catcher.exception);
        self.propagate_if_foreign(unwinding);
        let raised = self.raised(unwinding, "exception");
        for handler in handlers {
            let (matched, next) = (self.ir.block("handler"), self.ir.block("next_handler"));
            self.jump_if_among(raised, &handler.exceptions, matched);
            self.ir.jump(next);
            self.ir.start(matched);
            if let Some(var) = handler.binding {
                let variable = self.variable(var);
                let argument = self.read(self.place_at(variable.ty, self.raised(unwinding, "argument")));
                self.write(&variable, &argument, self.program.vars[var].span);
            }
            self.block_with(handler.binding, &handler.body);
            self.ir.jump(done);
            self.ir.start(next);
        }
        if let Some((block, statements)) = else_block.zip(otherwise) {
            self.ir.start(block);
            self.block(statements);
        } else {
            self.propagate(unwinding);
        }
        self.ir.start(done);
    }

    pub(super) fn try_finally(&mut self, body: &[Stmt], finally: impl FnOnce(&mut Self)) {
        let (clause, selector) = (self.ir.block("finally"), self.ir.slot(Type::Int(32), "selector"));
        let Guard { catcher, kind } =
            self.guarded(GuardKind::Finally { clause, selector, departures: Vec::new() }, body);
        let departures = if let GuardKind::Finally { departures, .. } = kind { departures } else { Vec::new() };
        self.enter_finally(clause, selector, FELL_THROUGH);
        self.ir.start(catcher.block);
        self.enter_finally(clause, selector, RAISED);
        self.ir.start(clause);
        finally(self);

        let (done, raised) = (self.ir.block("end_try"), self.ir.block("reraise"));
        let mut cases: Vec<_> =
            (FIRST_DEPARTURE..).zip(&departures).map(|(case, _)| (case, self.ir.block("depart"))).collect();
        cases.push((RAISED, raised));
        self.ir.switch(self.ir.get(selector), &cases, done);
        for (departure, (_, block)) in departures.into_iter().zip(cases) {
            self.ir.start(block);
            self.depart(departure);
        }
        self.ir.start(raised);
        self.propagate(self.ir.get(catcher.exception));
        self.ir.start(done);
    }

    pub(super) fn raise(&mut self, exception: ExceptionId, argument: Option<ExprId>, at: Span) {
        let boxed = match argument.zip(self.program.exceptions[exception].argument) {
            Some((value, declared)) => {
                let (value, boxed) = (self.value(value), self.allocate_fixed(declared.boxed, at));
                self.write(&self.place_at(declared.ty, boxed), &value, at);
                boxed
            }
            None => self.ir.null(),
        };
        let location = self.location(at);
        let is_local = self.is_handled(Some(&exception));
        let arguments = [self.object.exception(exception), boxed, self.ir.word(is_local.into())];
        let unwinding = self.ask_hook(Hook::BeginRaise, arguments.map(Into::into).into(), location);
        if is_local {
            return self.propagate(unwinding);
        }
        // The unwinder is called from here, since each frame in between would cost it as much as one of the program's.
        let (unwind, pad) = (self.object.hook(Hook::Unwind), self.landing_pad(&Raises::Listed(vec![exception])));
        self.invoke(unwind.function.address(), &unwind.convention, vec![unwinding.into()], pad);
        self.call_hook(Hook::Unhandled, &[unwinding, location[0], location[1]]);
        self.ir.unreachable();
    }

    /// Whether a RETURN would meet a guard.
    pub(super) fn is_guarded(&self) -> bool {
        self.unwinding.depth() > 0
    }

    /// EXIT or RETURN, as far as the first guard that has a say.
    pub(super) fn depart(&mut self, departure: Departure<'ll>) {
        let kept = if let Departure::Exit(left) = departure { left.guards } else { 0 };
        for guard in self.unwinding.guards[kept..].iter_mut().rev() {
            match guard.kind {
                GuardKind::Except { otherwise: None, .. } => {}
                GuardKind::Except { otherwise: Some(block), .. } => return self.ir.jump(block),
                GuardKind::Finally { clause, selector, ref mut departures } => {
                    let case = FIRST_DEPARTURE + departures.len() as i64;
                    departures.push(departure);
                    return self.enter_finally(clause, selector, case);
                }
            }
        }
        match departure {
            Departure::Exit(left) => self.ir.jump(left.exit),
            Departure::Return(None) => self.leave(None),
            Departure::Return(Some(PendingResult { place, address })) => {
                let address = address.map_or(place.address, |slot| self.ir.get(slot));
                self.leave(Some(self.read(Place { address, ..place })));
            }
        }
    }

    /// The landing pad for a call from here of a procedure that `raises` these, if it needs one.
    pub(super) fn landing_pad(&mut self, raises: &Raises) -> Option<Block<'ll>> {
        let has_filter = self.may_be_blocked(raises);
        if !has_filter && !self.is_guarded() {
            return None;
        }
        let catcher = *self.catcher();
        if let Some(pad) = catcher.pads[usize::from(has_filter)] {
            return Some(pad);
        }
        let pad = self.new_pad(&self.clauses(has_filter), Self::propagate);
        self.catcher().pads[usize::from(has_filter)] = Some(pad);
        self.unwinding.has_filters |= has_filter;
        Some(pad)
    }

    /// The landing pad for a call of C that our exceptions must not pass. It ends the search for their handler, so only a
    /// foreign unwind enters it. The rest is there since LLVM would drop a pad that does nothing but resume.
    pub(super) fn barrier(&mut self, at: Span) -> Block<'ll> {
        let catches = vec![self.object.module.data(C_FRAMES, Linkage::Program, 1, 1)];
        self.new_pad(&Clauses { catches, has_cleanup: self.has_cleanup(), filter: None }, |code, unwinding| {
            code.propagate_if_foreign(unwinding);
            let ([file, line], hook) = (code.location(at), code.object.hook(Hook::Blocked));
            let arguments = [unwinding, file, line].map(Into::into).into();
            code.invoke(hook.function.address(), &hook.convention, arguments, None);
            code.ir.unreachable();
        })
    }

    fn new_pad(&mut self, clauses: &Clauses<'ll>, land: impl FnOnce(&mut Self, Value<'ll>)) -> Block<'ll> {
        let pad = self.ir.block("pad");
        let current = self.ir.suspend(pad);
        let unwinding = self.ir.landing_pad(PERSONALITY, clauses);
        land(self, unwinding);
        self.ir.resume(current);
        self.unwinding.has_pads = true;
        pad
    }

    /// Lets exceptions out of the procedure, if its raises set does.
    pub(super) fn finish_unwinding(&mut self) {
        let Some(catcher) = self.unwinding.outermost.filter(|_| self.unwinding.has_pads) else { return };
        self.ir.start(catcher.block);
        let unwinding = self.ir.get(catcher.exception);
        if self.unwinding.has_filters {
            let allowed = self.ir.block("allowed");
            self.ir.jump_if(self.is_foreign(unwinding), allowed);
            let raised = self.raised(unwinding, "exception");
            self.jump_if_among(raised, &self.allowed(), allowed);
            let implicit =
                self.runtime_field(raised, self.object.rt0("ExceptionDescriptor"), "implicit", AliasClass::Static);
            self.ir.jump_if(self.ir.test_by(IntTest::NE, self.ir.load(Type::BYTE, implicit), 0), allowed);
            let [file, line] = self.location(self.body().span);
            self.call_hook(Hook::Blocked, &[unwinding, file, line]);
            self.ir.unreachable();
            self.ir.start(allowed);
        }
        self.ir.resume_unwinding(unwinding);
    }

    fn guarded(&mut self, kind: GuardKind<'ll>, body: &[Stmt]) -> Guard<'ll> {
        let catcher = self.new_catcher();
        self.unwinding.guards.push(Guard { catcher, kind });
        self.block(body);
        self.unwinding.guards.pop().expect("guards nest")
    }

    fn enter_finally(&self, clause: Block<'ll>, selector: Slot<'ll>, case: i64) {
        self.ir.set(selector, self.ir.int(Type::Int(32), case));
        self.ir.jump(clause);
    }

    fn new_catcher(&self) -> Catcher<'ll> {
        Catcher { block: self.ir.block("caught"), exception: self.ir.slot(Type::Pointer, "exception"), pads: [None; 2] }
    }

    /// The innermost one.
    fn catcher(&mut self) -> &mut Catcher<'ll> {
        if !self.is_guarded() && self.unwinding.outermost.is_none() {
            self.unwinding.outermost = Some(self.new_catcher());
        }
        let Unwinding { guards, outermost, .. } = &mut self.unwinding;
        guards.last_mut().map(|guard| &mut guard.catcher).or(outermost.as_mut()).expect("it was just made")
    }

    fn propagate(&mut self, unwinding: Value<'ll>) {
        let catcher = *self.catcher();
        self.ir.set(catcher.exception, unwinding);
        self.ir.jump(catcher.block);
    }

    fn propagate_if_foreign(&mut self, unwinding: Value<'ll>) {
        let catcher = *self.catcher();
        self.ir.set(catcher.exception, unwinding);
        self.ir.jump_if(self.is_foreign(unwinding), catcher.block);
    }

    fn is_foreign(&self, unwinding: Value<'ll>) -> Value<'ll> {
        let class = self.runtime_field(unwinding, self.object.hooks_type("Unwinding"), "class", AliasClass::Unknown);
        self.ir.test_by(IntTest::NE, self.ir.load(Type::INT64, class), EXCEPTION_CLASS)
    }

    /// Whether a FINALLY clause is around this point. A foreign unwind reaches even one that lies beyond an ELSE.
    fn has_cleanup(&self) -> bool {
        self.unwinding.guards.iter().any(|guard| matches!(guard.kind, GuardKind::Finally { .. }))
    }

    fn clauses(&self, has_filter: bool) -> Clauses<'ll> {
        let mut clauses = Clauses { has_cleanup: self.has_cleanup(), ..Clauses::default() };
        for guard in self.unwinding.guards.iter().rev() {
            let GuardKind::Except { handled, otherwise } = &guard.kind else { continue };
            clauses.catches.extend(handled.iter().map(|&exception| self.object.exception(exception)));
            if otherwise.is_some() {
                clauses.catches.push(self.ir.null());
                break;
            }
        }
        // A TRY may have no handlers, but a pad must have a reason.
        clauses.has_cleanup |= clauses.catches.is_empty() && !has_filter;
        clauses.filter =
            has_filter.then(|| self.allowed().into_iter().map(|exception| self.object.exception(exception)).collect());
        clauses
    }

    /// Whether one of `raises` could pass all handlers and not be allowed out.
    fn may_be_blocked(&self, raises: &Raises) -> bool {
        let Some((_, body)) = self.source else { return false };
        let own = &self.types.signature(body.signature).raises;
        match raises {
            Raises::Any => !own.includes(raises) && !self.is_handled(None),
            Raises::Listed(listed) => listed
                .iter()
                .any(|e| !own.contains(*e) && !self.program.exceptions[*e].is_implicit && !self.is_handled(Some(e))),
        }
    }

    /// Whether a TRY around this point has a handler for the exception. None stands for every exception.
    fn is_handled(&self, exception: Option<&ExceptionId>) -> bool {
        self.unwinding.guards.iter().any(|guard| match &guard.kind {
            GuardKind::Except { handled, otherwise } => {
                otherwise.is_some() || exception.is_some_and(|e| handled.contains(e))
            }
            GuardKind::Finally { .. } => false,
        })
    }

    /// What a filter lets pass.
    fn allowed(&self) -> Vec<ExceptionId> {
        let listed = match &self.types.signature(self.body().signature).raises {
            Raises::Any => &[][..],
            Raises::Listed(listed) => listed,
        };
        [listed, &[self.object.runtime_error()]].concat()
    }

    /// A field of the `RTHooks.Raised` that precedes the unwinder's record.
    fn raised(&self, unwinding: Value<'ll>, field: &str) -> Value<'ll> {
        let ty = self.object.hooks_type("Raised");
        let raised = self.ir.offset(unwinding, -(self.types.layout(ty).bytes() as i64));
        self.ir.load(Type::Pointer, self.runtime_field(raised, ty, field, AliasClass::Unknown))
    }

    fn jump_if_among(&self, raised: Value<'ll>, exceptions: &[ExceptionId], to: Block<'ll>) {
        for &exception in exceptions {
            self.ir.jump_if(self.ir.equal(raised, self.object.exception(exception)), to);
        }
    }
}
