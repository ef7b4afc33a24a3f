//! CASE on a union.

use super::UnionError;
use crate::check::frame::Flow;
use crate::check::operand::Operand;
use crate::check::report::{Checked, Reported};
use crate::check::stmt::failure;
use crate::check::{Checker, StaticError, Warning};
use crate::hir::{
    Argument, Block, CaseArm, Const, ExprId, ExprKind, Fault, PlaceKind, Range, Role, Stmt, StmtKind, VarId, WordOp,
};
use crate::source::Span;
use crate::syntax::ast::{self, Actual, Ident};
use crate::types::{Inst, TypeId, TypeKind, Variant};

/// The value that is tested.
struct Selector {
    var: VarId,
    ty: TypeId,
    possible: Vec<(usize, Vec<Inst>)>,
}

/// `T.V` or `T.V(names)`.
struct Pattern {
    variant: Variant,
    names: Vec<Ident>,
    span: Span,
}

impl<'a> Checker<'a> {
    /// Adds to `block` a statement that must come first.
    pub(in crate::check) fn union_case(
        &mut self,
        value: ExprId,
        arms: &[ast::CaseArm],
        otherwise: Option<&[ast::StmtId]>,
        span: Span,
        block: &mut Block,
    ) -> StmtKind {
        let (ty, inst, value_span) =
            (self.types().unpacked(self.type_of(value)), self.inst_of(value), self.span_of(value));
        let selector = Selector {
            var: self.hold(Argument::Value(value), block),
            ty,
            possible: self.types().possible_variants(inst, ty),
        };
        let (entry, mut exit, mut taken, mut is_whole) = (self.frame.flow, Flow::Dead, Vec::new(), true);
        let arms = arms.iter().map(|arm| {
            let patterns = self
                .check_each(&arm.labels, |this, &label| this.pattern(&selector, label, arm.labels.len(), &mut taken));
            is_whole &= patterns.is_ok();
            let labels = patterns.iter().flatten().map(|pattern| pattern.variant.tag as i64);
            let labels = labels.map(|tag| Range { first: tag, last: tag }).collect();
            CaseArm {
                labels,
                body: self.branch(entry, &mut exit, |this| {
                    this.in_new_scope(|this| this.union_arm(&selector, patterns, arm))
                }),
            }
        });
        let arms = arms.collect();

        let tags = selector.possible.iter().map(|&(tag, _)| tag);
        let missing: Vec<_> = tags.filter(|tag| taken.iter().all(|(other, _)| other != tag)).collect();
        if otherwise.is_none() && is_whole && !missing.is_empty() {
            let error = UnionError::MissingVariant(self.variant_names(ty, &missing, "and"));
            self.error(Span { end: value_span.end, ..span }, error).help("add the missing arms, or an ELSE");
        }
        let otherwise = match otherwise {
            Some(body) => self.branch(entry, &mut exit, |this| this.statements(body)),
            None => failure(Fault::UnhandledCase, None, span),
        };
        StmtKind::Case { selector: self.tag(&selector, value_span, block), arms, otherwise }
    }

    /// The selector's tag: its own bits, unless they are the address of a cell. May add statements to `block`.
    fn tag(&mut self, selector: &Selector, span: Span, block: &mut Block) -> ExprId {
        let union = self.types().union(selector.ty).expect("the selector is a union");
        let variants = || selector.possible.iter().filter_map(|&(tag, _)| union.variant(tag));
        let (cell, is_always_cell) =
            (variants().find_map(|variant| variant.cell), variants().all(|variant| variant.cell.is_some()));
        let (is_boxed, last) = (union.is_boxed, union.tags as i64 - 1);
        let stored = cell.and_then(|cell| self.cell_field(selector, cell, 0, span).ok());
        if let (Some(stored), true) = (stored, is_always_cell) {
            return stored;
        }
        let narrow = TypeKind::Subrange { base: TypeId::INTEGER, range: Range { first: 0, last } };
        let bits_type = if is_boxed { TypeId::INTEGER } else { self.deferring(|this| this.program.types.add(narrow)) };
        let value = self.variable_value(selector.var, span);
        let bits = self.node(ExprKind::Loophole(value), bits_type, span);
        let Some(stored) = stored else { return bits };

        let tag = self.new_variable(Ident { name: "_".into(), span }, TypeId::INTEGER, Role::Variable, true);
        let operands = vec![self.variable_value(tag, span), self.literal(Const::Ordinal(last), TypeId::INTEGER, span)];
        let is_cell = self.node(ExprKind::Word(WordOp::GT, operands), TypeId::BOOLEAN, span);
        let [from_bits, from_cell] = [bits, stored]
            .map(|value| Stmt { kind: StmtKind::Assign { target: self.variable_place(tag, span), value }, span });
        block.extend([
            from_bits,
            Stmt { kind: StmtKind::If { arms: vec![(is_cell, vec![from_cell])], otherwise: Block::new() }, span },
        ]);
        self.variable_value(tag, span)
    }

    /// The cell's first field is its tag.
    fn cell_field(&mut self, selector: &Selector, cell: TypeId, index: usize, span: Span) -> Checked<ExprId> {
        let value = self.variable_value(selector.var, span);
        let cell = self.node(ExprKind::Loophole(value), cell, span);
        let record = self.referent(cell, span)?.ok_or(Reported)?;
        let ty = self.types().fields(self.place_type(record))[index].ty;
        let place = self.place(PlaceKind::Field { record, index }, ty, span);
        Ok(self.load(place))
    }

    /// Naming fields is all or nothing, and needs an arm with a single pattern.
    fn pattern(
        &mut self,
        selector: &Selector,
        (syntax, last): (ast::ExprId, Option<ast::ExprId>),
        siblings: usize,
        taken: &mut Vec<(usize, Span)>,
    ) -> Checked<Pattern> {
        let span = self.span(syntax);
        if let Some(last) = last {
            return self.fail(
                span.to(self.span(last)),
                UnionError::BadPattern("variants have no order, so they form no ranges"),
            );
        }
        let (head, actuals) = self.split_pattern(syntax);
        let variant = match self.operand(head)? {
            Operand::Variant { union, tag } if self.types().same(union, selector.ty) => {
                self.variant(union, tag)?.clone()
            }
            Operand::Variant { union, .. } => return Err(self.mismatch(span, selector.ty, union).into()),
            other => return Err(self.wrong_kind(head, "a variant, as in `T.V`", &other)),
        };
        if let Some(&(_, first)) = taken.iter().find(|(tag, _)| *tag == variant.tag) {
            return Err(self
                .error(span, StaticError::DuplicateLabel(format!("`{}`", variant.name)))
                .note(first, "the first is here")
                .into());
        }
        taken.push((variant.tag, span));
        if selector.possible.iter().all(|(tag, _)| *tag != variant.tag) {
            self.warn(span, Warning::Unreachable("arm"))
                .help("the inst of the value that is tested rules this variant out");
        }
        let names = self.check_each(actuals, |this, actual| {
            this.pattern_name(actual).ok_or_else(|| {
                let error = UnionError::BadPattern("a pattern can only give names to the fields");
                this.error(this.span(actual.value), error).help("test the field with an IF or a CASE in the arm").into()
            })
        })?;
        if !names.is_empty() {
            if siblings > 1 {
                return self.fail(span, UnionError::BadPattern("an arm with several patterns cannot name fields"));
            }
            self.require_field_count(&variant, names.len(), "name", span)?;
        }
        Ok(Pattern { variant, names, span })
    }

    fn split_pattern(&self, syntax: ast::ExprId) -> (ast::ExprId, &'a [Actual]) {
        match &self.ast.exprs[syntax].kind {
            ast::ExprKind::Call(head, actuals) => (*head, actuals),
            _ => (syntax, &[]),
        }
    }

    fn pattern_name(&self, actual: &Actual) -> Option<Ident> {
        match (&self.ast.exprs[actual.value], actual.keyword) {
            (&ast::Expr { kind: ast::ExprKind::Name(name), span }, None) => Some(Ident { name, span }),
            _ => None,
        }
    }

    fn union_arm(&mut self, selector: &Selector, patterns: Checked<Vec<Pattern>>, arm: &ast::CaseArm) -> Block {
        let mut body = Block::new();
        let bound = patterns.and_then(|patterns| {
            patterns.iter().try_for_each(|pattern| self.bind_fields(selector, pattern, &mut body))?;
            if let Some(alias) = arm.alias {
                let matched = selector
                    .possible
                    .iter()
                    .filter(|(tag, _)| patterns.iter().any(|pattern| pattern.variant.tag == *tag));
                let (inst, value) =
                    (self.bound(matched.cloned().collect()), self.variable_value(selector.var, alias.span));
                self.bind_copy(alias, value, inst, false, &mut body);
            }
            Ok(())
        });
        if bound.is_err() {
            self.excuse_pattern_names(arm);
        }
        body.extend(self.statements(&arm.body));
        body
    }

    /// The arm's heading has a mistake, so the names that it would declare draw no more messages.
    pub(in crate::check) fn excuse_pattern_names(&mut self, arm: &ast::CaseArm) {
        let actuals = arm.labels.iter().flat_map(|&(label, _)| self.split_pattern(label).1);
        let names: Vec<_> = actuals.filter_map(|actual| self.pattern_name(actual)).chain(arm.alias).collect();
        names.into_iter().for_each(|name| self.bind_unknown(name));
    }

    fn bind_fields(
        &mut self,
        selector: &Selector,
        Pattern { variant, names, span }: &Pattern,
        body: &mut Block,
    ) -> Checked<()> {
        let insts = selector.possible.iter().find(|(tag, _)| *tag == variant.tag).map(|(_, insts)| insts);
        for (index, &name) in names.iter().enumerate() {
            let value = self.cell_field(selector, variant.cell.ok_or(Reported)?, index + 1, *span)?;
            // A pattern must name every field, wanted or not.
            self.bind_copy(name, value, insts.and_then(|insts| *insts.get(index)?), true, body);
        }
        Ok(())
    }

    fn bind_copy(&mut self, name: Ident, value: ExprId, inst: Inst, may_be_unused: bool, body: &mut Block) {
        let var = self.new_variable(name, self.type_of(value), Role::With, false);
        self.bind_variable(var, may_be_unused);
        self.note_variable(var, inst);
        body.push(Stmt { kind: StmtKind::Bind { var, to: Argument::Value(value) }, span: name.span });
    }
}
