//! `COERCE(e, T)`: a check of the two types, and then a proof from the inst of `e`. The rules are those of Mercury.

use rustc_hash::FxHashMap;

use super::inst::PROOF_ADVICE;
use super::{UnionError, UnionWarning};
use crate::check::Checker;
use crate::check::report::{Checked, Reported};
use crate::hir::{ExprId, ExprKind};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::{Inst, TypeArgument, TypeId};

/// An inst and two types, by their nodes.
type Step = (Option<usize>, usize, usize);

/// The walk over an inst, its type and the result's type.
#[derive(Default)]
struct Walk {
    ancestors: Vec<Step>,
    /// Insts share parts, and a proof holds however its step was reached.
    proved: FxHashMap<Step, Inst>,
    /// The fields that lead to the current step.
    path: Vec<String>,
}

impl Checker<'_> {
    pub(in crate::check) fn coerce(&mut self, x: ast::ExprId, target: ast::ExprId, span: Span) -> Checked<ExprId> {
        if self.is_probing() {
            return self.union_operand(target).map(|ty| self.placeholder(ty, span));
        }
        let (value, to) = (self.value(x), self.union_operand(target));
        let (value, to) = (value?, to?);
        let from = self.types().unpacked(self.type_of(value));
        if self.types().union(from).is_none() {
            return Err(self.wrong_type(self.span(x), "a value of a union type", from).into());
        }
        let kind = self.known(value).cloned().map_or(ExprKind::Loophole(value), ExprKind::Const);
        let (inst, result) = (self.inst_of(value), self.node(kind, to, span));
        if self.is_deferring() {
            // A constant's inst follows from its value, so only the verdict has to wait.
            self.later(move |this| _ = this.prove(inst, from, to, span, this.span(x)));
        } else if let Some(inst) = self.prove(inst, from, to, span, self.span(x))? {
            self.frame.insts.insert(result, inst);
        }
        Ok(result)
    }

    /// The result's inst.
    fn prove(&mut self, inst: Inst, from: TypeId, to: TypeId, span: Span, operand: Span) -> Checked<Inst> {
        if self.types().same(from, to) {
            self.warn(span, UnionWarning::NeedlessCoercion(self.show(to))).help("remove the COERCE");
            return Ok(inst);
        }
        self.require_related(from, to, span)?;
        let mut walk = Walk::default();
        self.walk(inst, from, to, &mut walk).map_err(|(reason, help)| {
            let error = UnionError::UnprovedCoercion { subject: self.subject(operand, &walk.path), reason };
            self.error(span, error).help(help).into()
        })
    }

    fn require_related(&mut self, from: TypeId, to: TypeId, span: Span) -> Checked<()> {
        let types = self.types();
        let [from_base, to_base] = [from, to].map(|ty| types.first_spelling(types.base_union(ty)));
        if !types.share_base_declaration(from, to) {
            let ((from, to), (from_base, to_base)) = (self.show_both(from, to), self.show_both(from_base, to_base));
            let help = format!("a subtype names its supertype: `{from_base} UNION ... END`");
            return Err(self
                .error(span, UnionError::UnrelatedUnions { from, to, from_base, to_base })
                .help(help)
                .into());
        }
        let [sources, targets] =
            [from_base, to_base].map(|base| types.union(base).map(|base| base.arguments.clone()).unwrap_or_default());
        self.check_each(sources.into_iter().zip(targets), |this, (source, target)| {
            this.require_variance(source, target.ty, span)
        })?;
        Ok(())
    }

    fn require_variance(
        &mut self,
        TypeArgument { parameter, ty, invariance }: TypeArgument,
        target: TypeId,
        span: Span,
    ) -> Checked<()> {
        let (types, (from, to)) = (self.types(), self.show_both(ty, target));
        match invariance {
            _ if types.same_or_error(ty, target) => return Ok(()),
            Some((field, within)) => {
                let error = self.error(span, UnionError::InvariantParameter { parameter, from, to, within });
                error
                    .note(field, "it occurs in this field")
                    .help("take the value apart with CASE, and build the other from its parts");
            }
            None if types.is_union_subtype(ty, target) || types.is_union_subtype(target, ty) => return Ok(()),
            None => {
                let error = self.error(span, UnionError::UnrelatedArguments { parameter, from, to });
                error.help("coerce in two steps, through an instance whose argument is a supertype of both");
            }
        }
        Err(Reported)
    }

    /// The error is a reason and advice. `walk.path` then tells where.
    fn walk(&mut self, inst: Inst, from: TypeId, to: TypeId, walk: &mut Walk) -> Result<Inst, (String, &'static str)> {
        let types = self.types();
        let step = (inst.map(|inst| types.node_index(inst)), types.node_index(from), types.node_index(to));
        if types.same_or_error(from, to) {
            return Ok(inst);
        }
        if let Some(&proved) = walk.proved.get(&step) {
            return Ok(proved);
        }
        let is_recursive =
            walk.ancestors.iter().any(|&ancestor| if inst.is_some() { ancestor.0 == step.0 } else { ancestor == step });
        let possible = types.possible_variants(inst, from);
        if inst.is_none() || is_recursive {
            if !types.is_coercible_subtype(from, to) {
                return Err(self.why_unproved(&possible, from, to, is_recursive));
            }
            if is_recursive {
                return Ok(inst);
            }
        }
        if let Some(lacking) = self.lacking_variants(&possible, from, to) {
            return Err(lacking);
        }

        walk.ancestors.push(step);
        let mut variants = Vec::new();
        for (tag, insts) in possible {
            let fields = |ty| {
                self.types()
                    .alternatives(ty)
                    .into_iter()
                    .find(|&(other, _)| other == tag)
                    .map(|(_, fields)| fields.to_vec())
            };
            let (sources, targets) = (fields(from).unwrap_or_default(), fields(to).unwrap_or_default());
            let mut results = Vec::new();
            for ((source, target), inst) in sources.iter().zip(&targets).zip(insts) {
                walk.path.push(self.step_into(from, tag, source));
                results.push(crate::deep(|| self.walk(inst, source.ty, target.ty, walk))?);
                walk.path.pop();
            }
            variants.push((tag, results));
        }
        walk.ancestors.pop();
        let result = self.bound(variants);
        walk.proved.insert(step, result);
        Ok(result)
    }

    fn lacking_variants(
        &self,
        possible: &[(usize, Vec<Inst>)],
        from: TypeId,
        to: TypeId,
    ) -> Option<(String, &'static str)> {
        let types = self.types();
        if !self.have_one_layout(from, to) {
            let (from, to) = self.show_both(from, to);
            return Some((
                format!("has the type `{from}`, which is unrelated to `{to}`"),
                "rebuild the value with CASE",
            ));
        }
        let offered = types.alternatives(to);
        let tags: Vec<_> =
            possible.iter().map(|&(tag, _)| tag).filter(|tag| offered.iter().all(|(other, _)| other != tag)).collect();
        (!tags.is_empty()).then(|| {
            (format!("may be {}, which `{}` lacks", self.variant_names(from, &tags, "or"), self.show(to)), PROOF_ADVICE)
        })
    }

    /// Instances of one generic may hold types of their own, which nothing relates.
    fn have_one_layout(&self, from: TypeId, to: TypeId) -> bool {
        let types = self.types();
        match (types.union(from), types.union(to)) {
            (Some(_), Some(_)) => {
                types.share_base_declaration(from, to) && types.component_bits(from) == types.component_bits(to)
            }
            (None, None) => {
                let (sources, targets) = (types.fields(from), types.fields(to));
                !types.alternatives(from).is_empty()
                    && !types.alternatives(to).is_empty()
                    && types.component_bits(from) == types.component_bits(to)
                    && sources.iter().map(|field| field.name).eq(targets.iter().map(|field| field.name))
            }
            _ => false,
        }
    }

    /// `from` is not a subtype of `to`, and the inst is of no help. Names a variant at fault, if one is near.
    fn why_unproved(
        &self,
        possible: &[(usize, Vec<Inst>)],
        from: TypeId,
        to: TypeId,
        is_recursive: bool,
    ) -> (String, &'static str) {
        let (source, target) = self.show_both(from, to);
        if is_recursive {
            let advice = "a recursive inst proves nothing below its first level: rebuild the value with CASE";
            return (format!("has a recursive inst, and `{source}` is not a subtype of `{target}`"), advice);
        }
        let culprit = || {
            let (types, mut seen, mut open) = (self.types(), Vec::new(), vec![(from, to, String::new())]);
            while let Some((from, to, path)) = open.pop() {
                let pair = (types.node_index(from), types.node_index(to));
                if types.is_coercible_subtype(from, to) || seen.contains(&pair) {
                    continue;
                }
                seen.push(pair);
                if let Some((reason, advice)) = self.lacking_variants(&types.possible_variants(None, from), from, to) {
                    return Some((format!("has a field `{}` that {reason}", path.trim_start_matches(" -> ")), advice));
                }
                for ((tag, sources), (_, targets)) in types
                    .alternatives(from)
                    .into_iter()
                    .filter_map(|own| Some((own, types.alternatives(to).into_iter().find(|other| other.0 == own.0)?)))
                {
                    let fields = sources.iter().zip(targets);
                    open.extend(fields.map(|(source, target)| {
                        (source.ty, target.ty, format!("{path} -> {}", self.step_into(from, tag, source)))
                    }));
                }
            }
            None
        };
        let undeclared =
            || (format!("may be any `{source}`, which is not declared a subtype of `{target}`"), PROOF_ADVICE);
        self.lacking_variants(possible, from, to).or_else(culprit).unwrap_or_else(undeclared)
    }
}
