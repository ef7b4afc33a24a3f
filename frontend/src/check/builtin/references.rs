//! ISTYPE, NARROW and TYPECODE.

use crate::check::Checker;
use crate::check::operand::Operand;
use crate::check::report::Checked;
use crate::hir::{Comparison, Const, ExprId, ExprKind};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::{TypeId, TypeKind};

impl Checker<'_> {
    pub(super) fn is_type(&mut self, x: ast::ExprId, to: ast::ExprId, span: Span) -> Checked<ExprId> {
        let (value, ty) = self.type_test(x, to)?;
        if !self.types().same(ty, TypeId::REFANY) {
            return Ok(self.node(ExprKind::IsType(value, ty), TypeId::BOOLEAN, span));
        }
        // The answer is known, but the operand is still evaluated.
        let (nil, yes) =
            (self.literal(Const::Nil, TypeId::NULL, span), self.literal(Const::boolean(true), TypeId::BOOLEAN, span));
        let evaluated = self.node(ExprKind::Compare(Comparison::Equal, value, nil), TypeId::BOOLEAN, span);
        Ok(self.node(ExprKind::Or(evaluated, yes), TypeId::BOOLEAN, span))
    }

    pub(super) fn narrow(&mut self, x: ast::ExprId, to: ast::ExprId, span: Span) -> Checked<ExprId> {
        if self.is_probing() {
            return self.type_operand(to).map(|ty| self.placeholder(ty, span));
        }
        let (value, ty) = self.type_test(x, to)?;
        if self.is_subtype(self.type_of(value), ty) {
            return Ok(self.retype(value, ty, span));
        }
        Ok(self.node(ExprKind::Narrow(value), ty, span))
    }

    /// The target must carry a type at run time, and lie above or below the operand's type.
    fn type_test(&mut self, x: ast::ExprId, to: ast::ExprId) -> Checked<(ExprId, TypeId)> {
        let (value, ty) = (self.value(x), self.type_operand(to));
        let (value, ty) = (value?, self.types().unpacked(ty?));
        self.require_header(ty, self.span(to))?;
        self.require_assignable(value, ty)?;
        Ok((value, ty))
    }

    pub(super) fn typecode(&mut self, x: ast::ExprId, span: Span) -> Checked<ExprId> {
        let kind = match self.operand(x)? {
            Operand::Type(ty) if self.types().same(ty, TypeId::REFANY) => {
                return Err(self.wrong_type(self.span(x), "a type that can be allocated", ty).into());
            }
            Operand::Type(ty) => self.require_header(ty, self.span(x)).map(|()| ExprKind::TypecodeOfType(ty))?,
            other => {
                let value = self.value_of(other, x)?;
                self.require_header(self.type_of(value), self.span(x)).map(|()| ExprKind::TypecodeOfValue(value))?
            }
        };
        Ok(self.node(kind, TypeId::CARDINAL, span))
    }

    /// Only objects and traced references carry their type at run time.
    pub(in crate::check) fn has_header(&self, ty: TypeId) -> bool {
        self.types().reference_class(ty) == Some(true)
            || matches!(self.types().base_kind(ty), TypeKind::Null)
            || self.revealed.is_object(self.types(), ty)
    }

    fn require_header(&mut self, ty: TypeId, span: Span) -> Checked<()> {
        if self.has_header(ty) {
            Ok(())
        } else {
            Err(self.wrong_type(span, "an object or traced reference type", ty).into())
        }
    }
}
