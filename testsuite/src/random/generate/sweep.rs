//! Choosing FOR loops over arrays, and subscripts that follow a loop's index.

use super::expr::{apply, convert, literal, load};
use super::{Feature, Generator};
use crate::random::operators::Operator::Symbol;
use crate::random::tree::{Expr, ExprKind, Place, Selector, Statement};
use crate::random::types::{Base, Range, Type};

/// The most times that nested sweeps run a statement.
const MAX_REPEATS: usize = 200;

impl Generator {
    /// A loop with about as many iterations as the array has elements. `None` if there is no time for one.
    pub(super) fn sweep(&mut self, array: Place, body: impl FnOnce(&mut Self) -> Vec<Statement>) -> Option<Statement> {
        let Type::Array(whole, _) = array.ty else { unreachable!("the caller chose an array") };
        let count = (whole.count() - self.pick(&[0, 0, 1])).min((MAX_REPEATS / self.scope.repeats) as i128);
        if count < 2 {
            return None;
        }
        let integer = self.integer;
        let first = if whole.base == integer && self.rng.bool() { whole.first } else { self.pick(&[0, 0, 1, -3]) };
        let values = integer.range(first, first + count - 1);
        let mut ends = [literal(integer, first), self.upper_bound(array, values)];
        let step = self.pick(&[1, 1, 1, 1, 2, -1, -1, -3]);
        if step < 0 {
            ends.reverse();
        }
        let [first, last] = ends;
        Some(self.scoped(|generator| {
            let index = generator.reserved(&integer.ty());
            generator.scope.indices.push((index.clone(), values));
            generator.scope.in_loop = true;
            generator.scope.repeats *= count as usize;
            Statement::For { index: index.variable, first, last, step: literal(integer, step), body: body(generator) }
        }))
    }

    /// At most the last of `values`. It is seldom a constant, since the loop would just be unrolled.
    fn upper_bound(&mut self, array: Place, values: Range) -> Expr {
        let integer = self.integer;
        // LAST need not evaluate an array that is not open, so it gets none that could fail.
        let is_safe = array.selectors.iter().all(|selector| matches!(selector, Selector::Field(_)));
        match array.ty {
            Type::Array(index, _) if index == values && is_safe && self.rng.bool() => {
                Expr { ty: integer.ty(), kind: ExprKind::Last(array) }
            }
            _ if self.one_in(4) => literal(integer, values.last),
            _ => apply(integer.ty(), Symbol("+"), [literal(integer, values.last - 1), load(self.nudge())]),
        }
    }

    /// An expression that is seldom outside `range`. At depth 0 it calls nothing.
    pub(super) fn subscript(&mut self, range: Range, depth: u32) -> Expr {
        let index = self.scope.indices.iter().rfind(|(_, values)| values.count() <= range.count()).cloned();
        match (index, self.rng.u32(..8)) {
            (Some((index, values)), 0..=2) => self.following(index, values, range),
            (Some(_), 3..=6) | (None, 3) if depth > 1 && self.has(Feature::Functions) => {
                self.function_call(&Type::Ordinal(range))
            }
            (Some((index, values)), 3..=5) => self.following(index, values, range),
            _ => self.ordinal(range, depth.saturating_sub(1)),
        }
    }

    /// Maps `values` into `range`, forwards or backwards. Now and then it misses by one, in the first or last iteration.
    fn following(&mut self, index: Place, values: Range, range: Range) -> Expr {
        let base = if range.base == Base::Longint { range.base } else { self.integer };
        let counted = |place| if base == Base::Longint { convert(load(place), base.whole()) } else { load(place) };
        let slack = range.count() - values.count();
        let is_nudged = slack > 0 && self.rng.bool();
        let start = match self.rng.u32(..20) {
            0 => range.first + self.pick(&[-1, slack + 1]),
            _ => range.first + self.rng.i128(0..=slack - i128::from(is_nudged)),
        };
        let plus = |left, right| apply(base.ty(), Symbol("+"), [left, right]);
        let mut subscript = match base.wrap(start - values.first) {
            _ if self.one_in(5) => {
                apply(base.ty(), Symbol("-"), [literal(base, base.wrap(start + values.last)), counted(index)])
            }
            0 => counted(index),
            offset => plus(counted(index), literal(base, offset)),
        };
        if is_nudged {
            subscript = plus(subscript, counted(self.nudge()));
        }
        if range.base == base { subscript } else { convert(subscript, range) }
    }
}
