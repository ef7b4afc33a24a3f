//! CASE.

use std::collections::BTreeMap;

use super::failure;
use crate::check::frame::Flow;
use crate::check::report::{Checked, Reported, enumerate};
use crate::check::{Checker, StaticError, UnionError, Warning, fold};
use crate::hir::{Block, CaseArm, Fault, Range, StmtKind};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::TypeId;

/// The labels of earlier arms, by their first value. They are disjoint.
type Taken = BTreeMap<i64, (Range, Span)>;

impl Checker<'_> {
    pub(super) fn case(
        &mut self,
        syntax: ast::ExprId,
        arms: &[ast::CaseArm],
        otherwise: Option<&[ast::StmtId]>,
        span: Span,
        block: &mut Block,
    ) -> StmtKind {
        let selector = match self.value(syntax) {
            Ok(value) if self.types().union(self.type_of(value)).is_some() => {
                return self.union_case(value, arms, otherwise, span, block);
            }
            value => value.and_then(|value| self.require_ordinal(value)),
        };
        let selector = self.or_placeholder(selector, syntax);
        let (ty, entry, mut exit, mut taken) = (self.type_of(selector), self.frame.flow, Flow::Dead, Taken::new());
        let arms = arms.iter().map(|arm| CaseArm {
            labels: self.case_labels(ty, arm, &mut taken),
            body: self.branch(entry, &mut exit, |this| this.ordinal_arm(arm, ty)),
        });
        let arms = arms.collect();
        let otherwise = match otherwise {
            Some(body) => self.branch(entry, &mut exit, |this| this.statements(body)),
            None => {
                self.warn_of_gaps(ty, &taken, Span { end: self.span(syntax).end, ..span });
                failure(Fault::UnhandledCase, None, span)
            }
        };
        StmtKind::Case { selector, arms, otherwise }
    }

    fn ordinal_arm(&mut self, arm: &ast::CaseArm, ty: TypeId) -> Block {
        if let Some(alias) = arm.alias.filter(|_| !self.types().is_error(ty)) {
            self.error(alias.span, UnionError::BadPattern("AS belongs to a CASE on a union"));
        }
        self.in_new_scope(|this| {
            // The selector may have been meant to be a union.
            if this.types().is_error(ty) || arm.alias.is_some() {
                this.excuse_pattern_names(arm);
            }
            this.statements(&arm.body)
        })
    }

    /// No value may belong to two arms, though one arm may name it twice.
    fn case_labels(&mut self, ty: TypeId, arm: &ast::CaseArm, taken: &mut Taken) -> Vec<Range> {
        let mut own = Vec::new();
        for &(first, last) in &arm.labels {
            let span = self.span(first).to(self.span(last.unwrap_or(first)));
            let (first, last) = (self.case_label(ty, first), last.map(|last| self.case_label(ty, last)));
            let (Ok(first), Ok(last)) = (first, last.unwrap_or(first)) else { continue };
            let range = Range { first, last };
            match taken.range(..=last).next_back().filter(|(_, (earlier, _))| !earlier.intersect(range).is_empty()) {
                Some((_, &(earlier, earlier_span))) => {
                    let error = StaticError::DuplicateLabel(self.show_range(ty, earlier.intersect(range)));
                    self.error(span, error).note(earlier_span, "the first is here");
                }
                None => own.push((range, span)),
            }
        }
        let labels = fold::union(own.iter().map(|&(range, _)| range).collect());
        own.sort_unstable();
        for &range in labels.iter() {
            let span = own[own.partition_point(|(label, _)| label.first < range.first)].1;
            taken.insert(range.first, (range, span));
        }
        labels.to_vec()
    }

    fn case_label(&mut self, ty: TypeId, syntax: ast::ExprId) -> Checked<i64> {
        let range = self.types().range(ty).ok_or(Reported)?;
        let ((label_type, value), span) = (self.ordinal_constant(syntax)?, self.span(syntax));
        if !self.have_common_base(ty, label_type) {
            return Err(self.mismatch(span, ty, label_type).into());
        }
        if !range.contains(value) {
            let (label, ty) = (self.show_ordinal(label_type, value), self.show_with_definition(ty));
            return self.fail(span, StaticError::LabelOutOfRange { label, ty });
        }
        Ok(value)
    }

    fn warn_of_gaps(&mut self, ty: TypeId, taken: &Taken, heading: Span) {
        let Some(whole) = self.types().range(ty) else { return };
        let gaps = fold::complement(whole, taken.values().map(|&(range, _)| range).collect());
        if gaps.is_empty() {
            return;
        }
        let missing = match whole.len() {
            ..=0xFFFF => enumerate(gaps.iter().map(|&gap| self.show_range(ty, gap)).collect()),
            _ => format!("some values of `{}`", self.show(ty)),
        };
        self.warn(heading, Warning::IncompleteCase(missing)).help("without an ELSE, such a value is a runtime error");
    }

    fn show_range(&self, ty: TypeId, Range { first, last }: Range) -> String {
        let (from, to) = (self.show_ordinal(ty, first), self.show_ordinal(ty, last));
        if first == last { format!("`{from}`") } else { format!("`{from}..{to}`") }
    }
}
