//! `T.V` and `T.V(actuals)`.

use crate::check::Checker;
use crate::check::call::Recipient;
use crate::check::operand::Operand;
use crate::check::report::{Checked, Reported};
use crate::hir::{Const, ExprId, ExprKind, New};
use crate::syntax::ast::{self, Actual, Ident};
use crate::types::{TypeId, Variant};

impl Checker<'_> {
    pub(in crate::check) fn select_variant(&mut self, union: TypeId, name: Ident) -> Checked<Operand> {
        let tag = self.named_variant(union, name)?.tag;
        Ok(Operand::Variant { union: self.types().unpacked(union), tag })
    }

    pub(super) fn named_variant(&mut self, union: TypeId, name: Ident) -> Checked<Variant> {
        let variants = self.types().union(union).map_or(&[][..], |union| &union.variants);
        match variants.iter().find(|variant| variant.name == name.name) {
            Some(variant) => Ok(variant.clone()),
            None => {
                Err(self.no_such_member(union, "variant", name, variants.iter().map(|variant| variant.name).collect()))
            }
        }
    }

    pub(super) fn variant(&self, union: TypeId, tag: usize) -> Checked<&Variant> {
        self.types().union(union).and_then(|union| union.variant(tag)).ok_or(Reported)
    }

    /// Fields take keywords and defaults as parameters do. Constant fields make a constant, which needs no allocation.
    pub(in crate::check) fn construct_variant(
        &mut self,
        union: TypeId,
        tag: usize,
        actuals: &[Actual],
        to: Recipient,
    ) -> Checked<ExprId> {
        let span = to.span;
        if self.is_probing() {
            return Ok(self.placeholder(union, span));
        }
        if self.variant(union, tag)?.cell.is_some() {
            self.force(union, span)?;
        }
        let Variant { fields, cell, .. } = self.variant(union, tag)?.clone();
        let values = self.field_values(&fields, actuals, to)?;
        if let Some(known) = self.all_known(&values) {
            return Ok(self.literal(Const::Variant { tag, fields: known.into() }, union, span));
        }
        let tag_value = self.literal(Const::Ordinal(tag as i64), TypeId::INTEGER, span);
        let contents = [tag_value].into_iter().chain(values.iter().copied()).enumerate().collect();
        let cell = self.node(ExprKind::New(New::Fixed(contents)), cell.ok_or(Reported)?, span);
        let value = self.node(ExprKind::Loophole(cell), union, span);
        self.note_constructed(value, tag, &values);
        Ok(value)
    }

    /// `T.V` without actuals.
    pub(in crate::check) fn bare_variant(&mut self, union: TypeId, tag: usize, syntax: ast::ExprId) -> Checked<ExprId> {
        self.construct_variant(union, tag, &[], Recipient { syntax, part: "field", span: self.span(syntax) })
    }
}
