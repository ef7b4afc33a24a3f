//! `=`, `#`, `<`, `<=`, `>`, `>=` and IN.

use super::report::Checked;
use super::{Checker, Warning, fold};
use crate::hir::{Comparison, Const, ExprId, ExprKind};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::{TypeId, TypeKind};

impl Checker<'_> {
    /// Two values can be compared if either could be assigned to the other.
    pub(super) fn relation(
        &mut self,
        infix: ast::BinaryOp,
        comparison: Comparison,
        mut left: ExprId,
        mut right: ExprId,
        span: Span,
    ) -> Checked<ExprId> {
        let (types, a, b) = (self.types(), self.type_of(left), self.type_of(right));
        let is_ordered = |ty| {
            types.range(ty).is_some()
                || matches!(types.base_kind(ty), TypeKind::Float(_) | TypeKind::Set { .. })
                || self.is_subtype(ty, TypeId::ADDRESS)
        };
        let applies =
            matches!(comparison, Comparison::Equal | Comparison::NotEqual) || (is_ordered(a) && is_ordered(b));
        if applies && self.has_incomplete_types() && self.might_be_assignable(a, b) {
            self.later(move |this| {
                if !this.is_assignable(a, b) && !this.is_assignable(b, a) && !this.tolerate(a, b, span) {
                    this.mismatch(span, a, b);
                }
            });
        } else if !applies || !(self.is_assignable(a, b) || self.is_assignable(b, a) || self.tolerate(a, b, span)) {
            return Err(self.bad_operands(&infix.to_string(), left, right, span));
        }
        if self.types().range(a).is_some() && !self.types().same(self.types().base(a), self.types().base(b)) {
            (left, right) =
                (self.convert_ordinal(left, TypeId::WIDECHAR)?, self.convert_ordinal(right, TypeId::WIDECHAR)?);
        }
        self.warn_of_text_identity(infix, [left, right], span);
        let known = self.known(left).zip(self.known(right)).and_then(|(a, b)| fold::compare(comparison, a, b));
        let kind =
            known.map_or(ExprKind::Compare(comparison, left, right), |known| ExprKind::Const(Const::boolean(known)));
        Ok(self.node(kind, TypeId::BOOLEAN, span))
    }

    fn warn_of_text_identity(&mut self, infix: ast::BinaryOp, operands: [ExprId; 2], span: Span) {
        let is_literal = |operand| self.sources.text(self.span_of(operand)).ends_with('"');
        if operands.into_iter().any(is_literal) && operands.into_iter().any(|operand| self.known(operand).is_none()) {
            self.warn(span, Warning::TextIdentity(infix.to_string())).help("use `Text.Equal`");
        }
    }

    /// An element outside the set type's range is simply not in the set.
    pub(super) fn membership(&mut self, element: ExprId, set: ExprId, span: Span) -> Checked<ExprId> {
        let &TypeKind::Set { element: member } = self.types().base_kind(self.type_of(set)) else {
            return Err(self.wrong_type(self.span_of(set), "a set", self.type_of(set)).into());
        };
        self.require_possible_member(element, member)?;
        let kind = match (self.known_ordinal(element), self.known(set)) {
            (Some(value), Some(Const::Set(ranges))) => {
                ExprKind::Const(Const::boolean(ranges.iter().any(|range| range.contains(value))))
            }
            _ => ExprKind::In { element, set },
        };
        Ok(self.node(kind, TypeId::BOOLEAN, span))
    }
}
