//! ABS, MAX, MIN, and the conversions among numbers and ordinals.

use super::Builtin;
use crate::check::frame::Purpose;
use crate::check::report::{Checked, Reported};
use crate::check::{Checker, fold};
use crate::hir::{BinaryOp, Const, ExprId, ExprKind, Rounding, UnaryOp};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::{TypeId, TypeKind};

impl Checker<'_> {
    pub(super) fn absolute(&mut self, x: ast::ExprId, span: Span) -> Checked<ExprId> {
        self.number(x).map(|operand| self.unary_node(UnaryOp::Abs, operand, span))
    }

    pub(super) fn extreme(
        &mut self,
        name: Builtin,
        operator: BinaryOp,
        x: ast::ExprId,
        y: ast::ExprId,
        span: Span,
    ) -> Checked<ExprId> {
        let (left, right) = (self.value(x), self.value(y));
        let (left, right, types) = (left?, right?, self.types());
        let ty = types.base(self.type_of(left));
        if (types.range(ty).is_none() && !types.is_float(ty)) || !types.same(ty, types.base(self.type_of(right))) {
            return Err(self.bad_operands(&name.to_string(), left, right, span));
        }
        self.binary_node(operator, left, right, span)
    }

    pub(super) fn float(&mut self, x: ast::ExprId, to: Option<ast::ExprId>, span: Span) -> Checked<ExprId> {
        let (value, ty) = (self.number(x), to.map_or(Ok(TypeId::REAL), |to| self.type_operand(to)));
        let (value, ty) = (value?, ty?);
        let &TypeKind::Float(kind) = self.types().base_kind(ty) else {
            return Err(self.wrong_type(self.span(to.unwrap_or(x)), "a floating-point type", ty).into());
        };
        let known = self.known(value).and_then(|known| fold::to_float(known, kind));
        Ok(self.node(known.map_or(ExprKind::Float(value), ExprKind::Const), self.types().base(ty), span))
    }

    /// FLOOR, CEILING, ROUND and TRUNC.
    pub(super) fn round(
        &mut self,
        rounding: Rounding,
        x: ast::ExprId,
        to: Option<ast::ExprId>,
        span: Span,
    ) -> Checked<ExprId> {
        let (value, ty) = (self.value(x), to.map_or(Ok(TypeId::INTEGER), |to| self.type_operand(to)));
        let (value, ty) = (value?, ty?);
        if !self.types().is_float(self.type_of(value)) {
            return Err(self.wrong_type(self.span(x), "a floating-point value", self.type_of(value)).into());
        }
        if !self.types().is_integer(ty) {
            return Err(self.wrong_type(self.span(to.unwrap_or(x)), "an integer type", ty).into());
        }
        let (base, mut kind) = (self.types().base(ty), ExprKind::Round(rounding, value));
        if let Some(&Const::Float(known)) = self.known(value) {
            match fold::to_integer(rounding, known, self.types().range(base).ok_or(Reported)?) {
                Some(integer) => kind = ExprKind::Const(integer),
                None if self.frame.purpose == Purpose::Constant => {
                    self.certain_failure(span, format!("{known:e} is beyond the range of `{}`", self.show(base)))?
                }
                // The running program may have been asked to check for overflow.
                None => {}
            }
        }
        let rounded = self.node(kind, base, span);
        self.convert_ordinal(rounded, ty)
    }

    /// A LONGINT stays a LONGINT.
    pub(super) fn ord(&mut self, x: ast::ExprId, span: Span) -> Checked<ExprId> {
        let value = self.ordinal_value(x)?;
        let ty = if self.types().is_longint(self.type_of(value)) { TypeId::LONGINT } else { TypeId::INTEGER };
        Ok(self.retype(value, ty, span))
    }

    pub(super) fn val(&mut self, x: ast::ExprId, to: ast::ExprId, span: Span) -> Checked<ExprId> {
        let ty = self.ordinal_type(to).inspect_err(|_| _ = self.operand(x))?;
        self.integer_value(x, ty).map(|value| self.retype(value, ty, span))
    }
}
