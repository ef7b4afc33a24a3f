//! What can be told of an expression without running it.

use m3_frontend::hir::{BinaryOp, Const, ExprId, ExprKind, PlaceKind, Range, WordOp};

use super::Code;
use super::effects::root;

/// How far [`Code::bounds`] looks into an expression. LLVM finds the rest, except at -O0.
const DEPTH: usize = 4;

impl Code<'_, '_> {
    /// The values that an ordinal expression can have.
    pub(super) fn bounds(&self, expr: ExprId) -> Range {
        self.bounds_within(expr, DEPTH)
    }

    fn bounds_within(&self, id: ExprId, depth: usize) -> Range {
        let (body, all) = (self.body(), Range { first: i64::MIN, last: i64::MAX });
        let expr = &body.exprs[id];
        let of = |operand| self.bounds_within(operand, depth - 1);
        let by_operands = match expr.kind {
            ExprKind::Const(Const::Ordinal(value)) => return Range { first: value, last: value },
            ExprKind::Load(place) => self.types.range(body.places[place].ty),
            ExprKind::Length(array) => Some(self.length_range(body.places[array].ty)),
            _ if depth == 0 => None,
            ExprKind::Ordinal { value, check } => Some(of(value).intersect(check.unwrap_or(all))),
            ExprKind::Binary(BinaryOp::Mod, _, divisor) => Some(of(divisor))
                .filter(|divisor| divisor.first >= 0)
                .map(|divisor| Range { first: 0, last: divisor.last.max(1) - 1 }),
            ExprKind::Word(WordOp::And, ref operands) => {
                let masks = operands.iter().map(|&operand| of(operand)).filter(|mask| mask.first >= 0);
                masks.map(|mask| mask.last).min().map(|last| Range { first: 0, last })
            }
            _ => None,
        };
        let by_type = self.types.range(expr.ty).unwrap_or(all);
        // An empty type has no values, yet a variable of one has bits.
        Some(by_type.intersect(by_operands.unwrap_or(all))).filter(|range| !range.is_empty()).unwrap_or(all)
    }

    /// Whether it is an address that the library has computed and made into a reference, and so is not NIL.
    pub(super) fn is_vouched_for(&self, reference: ExprId) -> bool {
        let body = self.body();
        let is_loophole = match body.exprs[reference].kind {
            ExprKind::Load(place) => matches!(body.places[place].kind, PlaceKind::Loophole(_)),
            ref other => matches!(other, ExprKind::Loophole(_)),
        };
        is_loophole
            && self.program.units[body.unit].is_library
            && !self.is_safe
            && !self.types.is_traced(body.exprs[reference].ty)
    }

    /// Whether its value is a variable that something else could change.
    pub(super) fn is_shared(&self, expr: ExprId) -> bool {
        matches!(self.body().exprs[expr].kind, ExprKind::Load(place) if !matches!(root(self.body(), place), PlaceKind::Temporary(_)))
    }
}
