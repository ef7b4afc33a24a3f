//! What can be told of an expression without running it.

use m3_frontend::deep;
use m3_frontend::hir::{BinaryOp, Const, ExprId, ExprKind, New, PlaceId, PlaceKind, Range, WordOp};

use super::Code;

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

    /// Whether its value is a variable that something else could change.
    pub(super) fn is_shared(&self, expr: ExprId) -> bool {
        let body = self.body();
        let ExprKind::Load(mut place) = body.exprs[expr].kind else { return false };
        loop {
            match body.places[place].kind {
                PlaceKind::Temporary(_) => return false,
                PlaceKind::Var(_) | PlaceKind::Deref(_) | PlaceKind::ObjectField { .. } => return true,
                PlaceKind::Field { record: whole, .. }
                | PlaceKind::Element { array: whole, .. }
                | PlaceKind::Subarray { array: whole, .. }
                | PlaceKind::Reshape(whole)
                | PlaceKind::Loophole(whole) => place = whole,
            }
        }
    }

    /// Whether evaluating it can change a variable.
    pub(super) fn has_effects(&self, expr: ExprId) -> bool {
        let any = |operands: &[ExprId]| operands.iter().any(|&operand| self.has_effects(operand));
        deep(|| match &self.body().exprs[expr].kind {
            ExprKind::Call(_) => true,
            ExprKind::Const(_) | ExprKind::Closure(_) | ExprKind::TypecodeOfType(_) | ExprKind::Error => false,
            &(ExprKind::Load(place)
            | ExprKind::Length(place)
            | ExprKind::Size { array: place, .. }
            | ExprKind::Address(place)) => self.place_has_effects(place),
            &(ExprKind::Ordinal { value, .. }
            | ExprKind::Narrow(value)
            | ExprKind::TopLevel(value)
            | ExprKind::Loophole(value)
            | ExprKind::Unary(_, value)
            | ExprKind::Float(value)
            | ExprKind::Round(_, value)
            | ExprKind::IsType(value, _)
            | ExprKind::TypecodeOfValue(value)) => self.has_effects(value),
            &(ExprKind::Binary(_, a, b)
            | ExprKind::Compare(_, a, b)
            | ExprKind::And(a, b)
            | ExprKind::Or(a, b)
            | ExprKind::In { element: a, set: b }) => any(&[b, a]),
            ExprKind::Concat(items)
            | ExprKind::Word(_, items)
            | ExprKind::Array(items)
            | ExprKind::Record(items)
            | ExprKind::New(New::Array(items)) => any(items),
            ExprKind::Set(members) => members.iter().any(|(first, last)| any(&[*first]) || any(last.as_slice())),
            ExprKind::New(New::Fixed(fields)) => fields.iter().any(|field| self.has_effects(field.1)),
            ExprKind::New(New::Object(fields)) => fields.iter().any(|field| self.has_effects(field.1)),
        })
    }

    pub(super) fn place_has_effects(&self, place: PlaceId) -> bool {
        deep(|| match self.body().places[place].kind {
            PlaceKind::Var(_) => false,
            PlaceKind::Temporary(value) | PlaceKind::Deref(value) | PlaceKind::ObjectField { object: value, .. } => {
                self.has_effects(value)
            }
            PlaceKind::Field { record: whole, .. } | PlaceKind::Reshape(whole) | PlaceKind::Loophole(whole) => {
                self.place_has_effects(whole)
            }
            PlaceKind::Element { array, index } => self.has_effects(index) || self.place_has_effects(array),
            PlaceKind::Subarray { array, from, count } => {
                self.has_effects(from) || self.has_effects(count) || self.place_has_effects(array)
            }
        })
    }
}
