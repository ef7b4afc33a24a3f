//! TYPECASE.

use super::failure;
use crate::check::frame::Flow;
use crate::check::report::{Checked, Reported};
use crate::check::{Checker, StaticError, Warning};
use crate::hir::{Argument, Block, ExprId, Fault, Stmt, StmtKind, TypecaseArm};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::{TypeId, TypeKind};

impl Checker<'_> {
    /// May add statements to `block`, which must come first.
    pub(super) fn typecase(
        &mut self,
        syntax: ast::ExprId,
        arms: &[ast::BindingArm],
        otherwise: Option<&[ast::StmtId]>,
        span: Span,
        block: &mut Block,
    ) -> StmtKind {
        let selector = self.typecase_selector(syntax);
        let mut selector = self.or_placeholder(selector, syntax);
        let (ty, entry, mut exit, mut earlier) = (self.type_of(selector), self.frame.flow, Flow::Dead, Vec::new());
        let arms = arms.iter().map(|arm| {
            let types: Vec<_> = arm
                .labels
                .iter()
                .map(|&label| self.typecase_label(ty, label, &mut earlier).unwrap_or(TypeId::ERROR))
                .collect();
            let bound = match (arm.binding, &types[..]) {
                (Some(name), [_, _, ..]) => self.fail(name.span, StaticError::BindingWithManyLabels),
                _ => Ok(types[0]),
            };
            let (binding, body) =
                self.branch(entry, &mut exit, |this| this.binding_arm(arm, bound.unwrap_or(TypeId::ERROR)));
            TypecaseArm { types, binding, body }
        });
        let mut arms: Vec<_> = arms.collect();
        let mut otherwise = match otherwise {
            Some(body) => self.branch(entry, &mut exit, |this| this.statements(body)),
            None => failure(Fault::UnhandledTypecase, None, span),
        };

        // An arm for the selector's own type needs no test, and the type may have no descriptor to test for.
        if let Some(position) = arms.iter().position(|arm| arm.types.iter().any(|&label| self.is_subtype(ty, label))) {
            let TypecaseArm { binding, body, .. } = arms.swap_remove(position);
            arms.truncate(position);
            otherwise = body;
            if let Some(binding) = binding {
                let held = self.hold(Argument::Value(selector), block);
                selector = self.variable_value(held, span);
                let kind = StmtKind::Assign {
                    target: self.variable_place(binding, span),
                    value: self.variable_value(held, span),
                };
                otherwise.splice(0..0, [Stmt { kind: StmtKind::Initialize(binding), span }, Stmt { kind, span }]);
            }
        }
        StmtKind::Typecase { selector, arms, otherwise }
    }

    /// An ADDRESS carries no type to test.
    fn typecase_selector(&mut self, syntax: ast::ExprId) -> Checked<ExprId> {
        let selector = self.value(syntax)?;
        let ty = self.type_of(selector);
        if !self.types().is_reference(ty) || matches!(self.types().base_kind(ty), TypeKind::Address) {
            return Err(self.wrong_type(self.span(syntax), "a reference type other than ADDRESS", ty).into());
        }
        Ok(selector)
    }

    fn typecase_label(
        &mut self,
        selector: TypeId,
        syntax: ast::ExprId,
        earlier: &mut Vec<(TypeId, Span)>,
    ) -> Checked<TypeId> {
        let (ty, span) = (self.type_operand(syntax)?, self.span(syntax));
        if self.types().is_error(selector) {
            return Err(Reported);
        }
        if !self.is_subtype(ty, selector) {
            let (ty, selector) = self.show_both(ty, selector);
            return self.fail(span, StaticError::NotSubtype { ty, selector });
        }
        if let Some(&(_, covering)) = earlier.iter().find(|&&(other, _)| self.is_subtype(ty, other)) {
            self.warn(span, Warning::Unreachable("arm")).note(covering, "this earlier type takes all its values");
        }
        earlier.push((ty, span));
        Ok(self.types().unpacked(ty))
    }
}
