//! Checked runtime errors, and other calls of the runtime.

use m3_frontend::hir::{Fault, Range};
use m3_frontend::source::Span;
use m3_frontend::types::Raises;
use rustc_hash::FxHashMap;

use super::{Code, Operand};
use crate::debug::base_name;
use crate::ir::{Block, Type, Value};
use crate::runtime::Hook;

/// The blocks that report a fault, by the file and line that they name and the landing pad that they lead to.
pub type Traps<'ll> = FxHashMap<(Fault, [Value<'ll>; 2], Option<Block<'ll>>), Block<'ll>>;

impl<'ll> Code<'_, 'll> {
    pub(super) fn trap_unless(&mut self, is_fine: Value<'ll>, fault: Fault, at: Span) {
        if is_fine.constant().is_some_and(|is_fine| is_fine != 0) {
            return;
        }
        if self.fallback.is_some() {
            self.unless(is_fine, |_| {});
            return;
        }
        let key = (fault, self.location(at), self.landing_pad(&Raises::default()));
        match self.traps.get(&key) {
            Some(&trap) => self.ir.jump_unless(is_fine, trap),
            None => {
                let trap = self.unless(is_fine, |code| code.fail(fault, at));
                self.traps.insert(key, trap);
            }
        }
    }

    pub(super) fn trap_if_nil(&mut self, address: Value<'ll>, fault: Fault, at: Span) {
        self.trap_unless(self.ir.not(self.ir.is_null(address)), fault, at);
    }

    /// `value` must lie in `range`.
    pub(super) fn check_range(&mut self, value: Value<'ll>, range: Range, fault: Fault, at: Span) {
        let is_fine =
            if range.is_empty() { self.ir.flag(false) } else { self.ir.is_between(value, range.first, range.last) };
        self.unless(is_fine, |code| {
            let [first, last] = [range.first, range.last].map(|bound| code.ir.int(Type::INT64, bound));
            code.fail_bounds(fault, [value, first, last], at);
        });
    }

    /// Reports that a value is not between a first and a last.
    pub(super) fn fail_bounds(&mut self, fault: Fault, values: [Value<'ll>; 3], at: Span) {
        let ([file, line], [value, first, last]) =
            (self.location(at), values.map(|value| self.ir.resize_signed(value, Type::INT64)));
        self.call_hook(Hook::FailBounds, &[self.fault(fault), file, line, value, first, last]);
    }

    /// Goes on if `is_fine`. Otherwise it runs `fail`'s code, which does not return, in the block that this yields.
    pub(super) fn unless(&mut self, is_fine: Value<'ll>, fail: impl FnOnce(&mut Self)) -> Block<'ll> {
        let fine = self.ir.block("fine");
        if let Some(fallback) = self.fallback {
            self.ir.branch_likely(is_fine, fine, fallback);
            self.ir.start(fine);
            return fallback;
        }
        let trap = self.ir.block("trap");
        self.ir.branch(is_fine, fine, trap);
        self.ir.start(trap);
        fail(self);
        self.ir.unreachable();
        self.ir.start(fine);
        trap
    }

    pub(super) fn fail(&mut self, fault: Fault, at: Span) {
        let [file, line] = self.location(at);
        self.call_hook(Hook::Fail, &[self.fault(fault), file, line]);
        self.ir.unreachable();
    }

    pub(super) fn fail_with_message(&mut self, fault: Fault, message: Value<'ll>, at: Span) {
        let [file, line] = self.location(at);
        self.call_hook(Hook::FailWithMessage, &[self.fault(fault), file, line, message]);
        self.ir.unreachable();
    }

    fn fault(&self, fault: Fault) -> Value<'ll> {
        self.ir.word(self.object.ordinal_named(self.object.hooks_type("Fault"), fault.into()))
    }

    /// The `file` and `line` of a hook. The file's folder is left out, so that objects do not depend on it.
    pub(super) fn location(&mut self, at: Span) -> [Value<'ll>; 2] {
        let location = self.object.sources.locate(at);
        let file = base_name(location.path);
        [self.object.string(file.as_bytes()), self.ir.word(location.line.into())]
    }

    pub(super) fn call_hook(&mut self, hook: Hook, arguments: &[Value<'ll>]) {
        self.call_hook_with(hook, arguments.iter().map(|&argument| argument.into()).collect());
    }

    /// Calls a hook that returns a scalar, and whose last parameters are `file` and `line`.
    pub(super) fn ask_hook(
        &mut self,
        hook: Hook,
        mut arguments: Vec<Operand<'ll>>,
        location: [Value<'ll>; 2],
    ) -> Value<'ll> {
        arguments.extend(location.map(Operand::Scalar));
        self.call_hook_with(hook, arguments).unwrap_or_else(|| panic!("RTHooks.{hook:?} has no result")).into_scalar()
    }

    pub(super) fn call_hook_with(&mut self, hook: Hook, arguments: Vec<Operand<'ll>>) -> Option<Operand<'ll>> {
        let (callee, pad) = (self.object.hook(hook), self.landing_pad(&Raises::default()));
        self.invoke(callee.function.address(), &callee.convention, arguments, pad)
    }
}
