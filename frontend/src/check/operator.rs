//! The arithmetic, set, Boolean and text operators.

use super::frame::Purpose;
use super::report::Checked;
use super::{Checker, Warning, fold};
use crate::hir::{BinaryOp, Comparison, Const, ExprId, ExprKind, UnaryOp};
use crate::source::Span;
use crate::syntax::ast::{self, BinaryOp as Infix};
use crate::types::{TypeId, TypeKind};

impl Checker<'_> {
    pub(super) fn unary(&mut self, operator: ast::UnaryOp, syntax: ast::ExprId, span: Span) -> Checked<ExprId> {
        match operator {
            ast::UnaryOp::Not => {
                let operand = self.condition(syntax)?;
                Ok(self.unary_node(UnaryOp::Not, operand, span))
            }
            ast::UnaryOp::Minus => self.number(syntax).map(|operand| self.unary_node(UnaryOp::Negate, operand, span)),
            ast::UnaryOp::Plus => self.number(syntax),
        }
    }

    pub(super) fn number(&mut self, syntax: ast::ExprId) -> Checked<ExprId> {
        let value = self.value(syntax)?;
        let ty = self.type_of(value);
        if self.types().is_integer(ty) || self.types().is_float(ty) {
            return Ok(value);
        }
        Err(self.wrong_type(self.span(syntax), "a number", ty).into())
    }

    pub(super) fn unary_node(&mut self, operator: UnaryOp, operand: ExprId, span: Span) -> ExprId {
        let ty = self.types().base(self.type_of(operand));
        let exact = self.known(operand).and_then(|operand| fold::unary(operator, operand));
        self.folded(exact, ty, span).unwrap_or_else(|| self.node(ExprKind::Unary(operator, operand), ty, span))
    }

    /// Overflow is left for the running program, which may have been asked to check for it.
    fn folded(&mut self, exact: Option<fold::Exact>, ty: TypeId, span: Span) -> Option<ExprId> {
        let (value, has_overflowed) = exact?.fit(self.types(), ty);
        (!has_overflowed || self.frame.purpose == Purpose::Constant).then(|| self.literal(value, ty, span))
    }

    pub(super) fn binary(
        &mut self,
        infix: Infix,
        left: ast::ExprId,
        right: ast::ExprId,
        span: Span,
    ) -> Checked<ExprId> {
        let left = self.value(left);
        if let Ok(left) = left
            && matches!((infix, self.known_ordinal(left)), (Infix::And, Some(0)) | (Infix::Or, Some(1)))
        {
            return self.short_circuit(infix, left, right, span);
        }
        let right = self.value(right);
        let (left, right) = (left?, right?);
        match infix {
            Infix::And | Infix::Or => self.logical(infix, left, right, span),
            Infix::Concat => self.concatenate(left, right, span),
            Infix::In => self.membership(left, right, span),
            Infix::Equal => self.relation(infix, Comparison::Equal, left, right, span),
            Infix::NotEqual => self.relation(infix, Comparison::NotEqual, left, right, span),
            Infix::Less => self.relation(infix, Comparison::Less, left, right, span),
            Infix::LessEqual => self.relation(infix, Comparison::LessEqual, left, right, span),
            Infix::Greater => self.relation(infix, Comparison::Greater, left, right, span),
            Infix::GreaterEqual => self.relation(infix, Comparison::GreaterEqual, left, right, span),
            Infix::Add => self.arithmetic(infix, BinaryOp::Add, left, right, span),
            Infix::Subtract => self.arithmetic(infix, BinaryOp::Subtract, left, right, span),
            Infix::Multiply => self.arithmetic(infix, BinaryOp::Multiply, left, right, span),
            Infix::Divide => self.arithmetic(infix, BinaryOp::Divide, left, right, span),
            Infix::Div => self.arithmetic(infix, BinaryOp::Div, left, right, span),
            Infix::Mod => self.arithmetic(infix, BinaryOp::Mod, left, right, span),
        }
    }

    fn arithmetic(
        &mut self,
        infix: Infix,
        operator: BinaryOp,
        left: ExprId,
        right: ExprId,
        span: Span,
    ) -> Checked<ExprId> {
        let types = self.types();
        let (ty, other) = (types.base(self.type_of(left)), types.base(self.type_of(right)));
        let is_address = |ty| self.is_subtype(ty, TypeId::ADDRESS);
        let address_result = match operator {
            BinaryOp::Add | BinaryOp::Subtract if is_address(ty) && types.same(other, TypeId::INTEGER) => {
                Some(TypeId::ADDRESS)
            }
            BinaryOp::Subtract if is_address(ty) && is_address(other) => Some(TypeId::INTEGER),
            _ => None,
        };
        if let Some(result) = address_result {
            self.require_unsafe(span, "address arithmetic")?;
            return Ok(self.node(ExprKind::Binary(operator, left, right), result, span));
        }
        let applies = match types.kind(ty) {
            TypeKind::Integer | TypeKind::Longint => operator != BinaryOp::Divide,
            TypeKind::Float(_) => operator != BinaryOp::Div,
            TypeKind::Set { .. } => !matches!(operator, BinaryOp::Div | BinaryOp::Mod),
            _ => false,
        };
        if !applies || !types.same(ty, other) {
            return Err(self.bad_operands(&infix.to_string(), left, right, span));
        }
        self.binary_node(operator, left, right, span)
    }

    /// The operands have the same base type, which is the result's.
    pub(super) fn binary_node(
        &mut self,
        operator: BinaryOp,
        left: ExprId,
        right: ExprId,
        span: Span,
    ) -> Checked<ExprId> {
        let ty = self.types().base(self.type_of(left));
        if matches!(operator, BinaryOp::Div | BinaryOp::Mod) && self.known_ordinal(right) == Some(0) {
            self.certain_failure(span, "it divides by zero".into())?;
        }
        let exact = self
            .known(left)
            .zip(self.known(right))
            .and_then(|(a, b)| fold::binary(operator, a, b, self.types().kind(ty)));
        Ok(self.folded(exact, ty, span).unwrap_or_else(|| self.node(ExprKind::Binary(operator, left, right), ty, span)))
    }

    /// `left` decides, so what would fail in `right` does no harm, as in `N # 0 AND Size DIV N > 1`.
    fn short_circuit(&mut self, infix: Infix, left: ExprId, right: ast::ExprId, span: Span) -> Checked<ExprId> {
        let outer = self.frame.skipped_failures.replace(false);
        let right = self.value(right);
        let has_failure = std::mem::replace(&mut self.frame.skipped_failures, outer) == Some(true);
        let result = self.logical(infix, left, right?, span)?;
        Ok(if has_failure { self.literal(Const::boolean(infix == Infix::Or), TypeId::BOOLEAN, span) } else { result })
    }

    fn logical(&mut self, infix: Infix, left: ExprId, right: ExprId, span: Span) -> Checked<ExprId> {
        let (left, right) = (self.convert(left, TypeId::BOOLEAN), self.convert(right, TypeId::BOOLEAN));
        let (left, right) = (left?, right?);
        let kind = match (self.known_ordinal(left), self.known_ordinal(right), infix) {
            (Some(a), Some(b), Infix::And) => ExprKind::Const(Const::Ordinal(a & b)),
            (Some(a), Some(b), _) => ExprKind::Const(Const::Ordinal(a | b)),
            (_, _, Infix::And) => ExprKind::And(left, right),
            _ => ExprKind::Or(left, right),
        };
        Ok(self.node(kind, TypeId::BOOLEAN, span))
    }

    fn text_operand(&mut self, operand: ExprId) -> Checked<ExprId> {
        let text = self.convert(operand, TypeId::TEXT)?;
        if !self.is_subtype(self.type_of(operand), TypeId::TEXT) {
            self.warn(self.span_of(operand), Warning::NonStandard("a REFANY as an operand of `&`")).help("use NARROW");
        }
        Ok(text)
    }

    /// A chain of `&` becomes one node, with neighbouring constants joined.
    fn concatenate(&mut self, left: ExprId, right: ExprId, span: Span) -> Checked<ExprId> {
        let (left, right) = (self.text_operand(left), self.text_operand(right));
        let (left, right) = (left?, right?);
        let mut parts = match &mut self.frame.body.exprs[left].kind {
            ExprKind::Concat(parts) => std::mem::take(parts),
            _ => vec![left],
        };
        let last = parts[parts.len() - 1];
        if let (Some(Const::Text(a)), Some(Const::Text(b))) = (self.known(last), self.known(right)) {
            let joined = Const::Text(fold::concatenate(a, b));
            self.limit_constant(&joined, span)?;
            self.frame.body.exprs[last].kind = ExprKind::Const(joined);
        } else {
            parts.push(right);
        }
        if let [only] = parts[..] {
            self.frame.body.exprs[only].span = span;
            return Ok(only);
        }
        Ok(self.node(ExprKind::Concat(parts), TypeId::TEXT, span))
    }
}
