//! Constants with a component that is out of range, such as `CONST Marks = SET OF [0..9]{10}`.
//!
//! As in CM3, a named constant or a parameter's default may be one. It draws a warning, and each use of it is a checked
//! runtime error. A legal component stands in for the wrong one, so that nothing else has to reckon with such values.

use super::frame::Purpose;
use super::report::Checked;
use super::{Checker, StaticError, Warning};
use crate::hir::{ArrayConst, Const, ExprId, ExprKind, OutOfRange, PlaceKind};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::{TypeId, TypeKind};

impl Checker<'_> {
    /// Like [`Checker::constant`], where the failure can be left to the constant's uses.
    pub(super) fn failing_constant(
        &mut self,
        syntax: ast::ExprId,
        ty: Option<TypeId>,
    ) -> Checked<(TypeId, Const, Option<OutOfRange>)> {
        let evaluate = |this: &mut Self| {
            this.frame.may_fail = true;
            this.evaluate(syntax, ty).map(|(ty, value)| (ty, value, this.frame.failure))
        };
        self.in_frame(Purpose::Constant, evaluate).0
    }

    /// A field, element or member in a constructor.
    pub(super) fn component(&mut self, syntax: ast::ExprId, to: TypeId) -> Checked<ExprId> {
        let (component, span) = (self.value(syntax)?, self.span(syntax));
        match (self.known_ordinal(component), self.types().range(to)) {
            (Some(value), Some(range)) if self.frame.may_fail && !range.is_empty() && !range.contains(value) => {
                self.require_assignable(component, to)?;
                if self.frame.skipped_failures.is_none() {
                    let reason = self.not_a_value(self.type_of(component), value, to);
                    self.warn(span, Warning::CertainFailure(reason)).help("every use of this constant will fail");
                    self.frame.failure.get_or_insert(OutOfRange { value, range });
                }
                Ok(self.literal(Const::Ordinal(range.first), to, span))
            }
            _ => self.stored_value(component, to),
        }
    }

    /// A use of what [`Checker::failing_constant`] made.
    pub(super) fn use_constant(
        &mut self,
        value: Const,
        ty: TypeId,
        failure: Option<OutOfRange>,
        span: Span,
    ) -> Checked<ExprId> {
        match (failure, self.frame.purpose) {
            (Some(failure), Purpose::Body(_)) => return Ok(self.after_failure(failure, value, ty, span)),
            (Some(failure), Purpose::Constant) if self.frame.may_fail => _ = self.frame.failure.get_or_insert(failure),
            (Some(OutOfRange { value, .. }), Purpose::Constant) => {
                let reason = format!("this constant has a component that is out of range: {value}");
                return self.fail(span, StaticError::InvalidConstant(reason));
            }
            (None, _) | (_, Purpose::Probe) => {}
        }
        Ok(self.literal(value, ty, span))
    }

    /// `ARRAY OF ty{constant}[value]`, whose subscript first fails the component's range check.
    fn after_failure(&mut self, failure: OutOfRange, constant: Const, ty: TypeId, span: Span) -> ExprId {
        let value = self.literal(Const::Ordinal(failure.value), TypeId::LONGINT, span);
        let index = self.node(ExprKind::Ordinal { value, check: Some(failure.range) }, TypeId::INTEGER, span);
        let open = self.deferring(|this| this.program.types.add(TypeKind::OpenArray { element: ty }));
        let array = self.literal(Const::Array(ArrayConst { items: [constant].into(), len: 1 }), open, span);
        let array = self.place_of(array);
        let element = self.place(PlaceKind::Element { array, index }, ty, span);
        self.load(element)
    }
}
