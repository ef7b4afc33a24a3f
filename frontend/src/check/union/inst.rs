//! Insts: their declarations, the inst of an expression, and whether one inst lies within another.

use rustc_hash::FxHashSet;

use super::UnionError;
use crate::check::Checker;
use crate::check::operand::Operand;
use crate::check::report::{Checked, Reported, count, enumerate};
use crate::check::type_expr::Distinct;
use crate::hir::{Const, ExprId, ExprKind, Mode, PlaceId, PlaceKind, VarId};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::{Bound, Field, Inst, TypeId, TypeKind, Variant};

/// Variants that a value may be and should not, found by following `path` from the whole value.
pub struct Stray {
    pub path: Vec<String>,
    pub variants: String,
}

impl<'a> Checker<'a> {
    pub(in crate::check) fn inst_declaration(&mut self, syntax: &'a ast::InstDecl) -> Checked<TypeId> {
        let head = Bound { subject: Some(self.union_operand(syntax.ty)?), variants: Vec::new() };
        let inst = self.incomplete_inst(TypeKind::Bound(head), syntax);
        Ok(self.name_type(inst, syntax.name))
    }

    /// The variants, through which the inst may recur.
    pub(in crate::check) fn inst_body(&mut self, head: Bound, syntax: &ast::InstDecl) -> Checked<Bound> {
        let (subject, mut distinct) = (head.subject.ok_or(Reported)?, Distinct::default());
        self.force(subject, syntax.name.span)?;
        let mut variants = self.check_each(&syntax.bounds, |this, bound| {
            this.require_distinct(&mut distinct, bound.variant);
            let variant = this.named_variant(subject, bound.variant)?;
            if bound.arguments.is_empty() {
                return Ok((variant.tag, vec![None; variant.fields.len()]));
            }
            this.require_field_count(&variant, bound.arguments.len(), "inst", bound.variant.span)?;
            let arguments = bound.arguments.iter().zip(&variant.fields);
            Ok((variant.tag, this.check_each(arguments, |this, (&inst, field)| this.inst_for(inst, field.ty))?))
        })?;
        variants.sort_by_key(|&(tag, _)| tag);
        Ok(Bound { variants, ..head })
    }

    pub(super) fn require_field_count(
        &mut self,
        variant: &Variant,
        found: usize,
        noun: &str,
        span: Span,
    ) -> Checked<()> {
        if found == variant.fields.len() {
            return Ok(());
        }
        let found = format!("{} {}", count(found as u64, noun), if found == 1 { "is" } else { "are" });
        let error = UnionError::FieldCount {
            variant: variant.name,
            expected: count(variant.fields.len() as u64, "field"),
            found,
        };
        Err(self.error(span, error).note(variant.span, "it is declared here").into())
    }

    /// The inst that `syntax` names, if any, which must have been declared FOR `ty`.
    pub(in crate::check) fn inst_for(&mut self, syntax: Option<ast::ExprId>, ty: TypeId) -> Checked<Inst> {
        let Some(syntax) = syntax else { return Ok(None) };
        let inst = match self.operand(syntax)? {
            Operand::Inst(inst) => inst,
            other => return Err(self.wrong_kind(syntax, "an inst", &other)),
        };
        let &TypeKind::Bound(Bound { subject: Some(subject), .. }) = self.types().kind(inst) else {
            return Err(Reported);
        };
        if self.types().same_or_error(subject, self.types().unpacked(ty)) {
            return Ok(Some(inst));
        }
        let (subject, ty) = self.show_both(subject, ty);
        self.fail(self.span(syntax), UnionError::InstTypeMismatch { inst: self.quote(syntax, "here"), subject, ty })
    }

    /// `[VALUE] names: Type IS inst`.
    pub(in crate::check) fn formal_inst(&mut self, formals: &ast::Formals, ty: TypeId) -> Checked<Inst> {
        let reason = match (formals.mode, formals.fields.value) {
            (Mode::Value, None) => return self.inst_for(formals.inst, ty),
            (Mode::Value, Some(_)) => "a parameter with an inst cannot have a default",
            _ => "only a VALUE parameter can have an inst, since a variable that is passed may change",
        };
        formals.inst.map_or(Ok(None), |inst| self.fail(self.span(inst), UnionError::MisplacedInst(reason)))
    }

    pub(super) fn bound(&mut self, mut variants: Vec<(usize, Vec<Inst>)>) -> Inst {
        variants.sort_by_key(|&(tag, _)| tag);
        Some(self.deferring(|this| this.program.types.add(TypeKind::Bound(Bound { subject: None, variants }))))
    }

    /// The variable cannot change, and its value has this inst.
    pub(in crate::check) fn note_variable(&mut self, var: VarId, inst: Inst) {
        self.unions.insts.extend(inst.map(|inst| (var, inst)));
    }

    pub(super) fn note_constructed(&mut self, value: ExprId, tag: usize, fields: &[ExprId]) {
        let fields = fields.iter().map(|&field| self.inst_of(field)).collect();
        let inst = self.bound(vec![(tag, fields)]);
        self.frame.insts.extend(inst.map(|inst| (value, inst)));
    }

    pub(in crate::check) fn inst_of(&mut self, value: ExprId) -> Inst {
        if let Some(&inst) = self.frame.insts.get(&value) {
            return Some(inst);
        }
        match &self.frame.body.exprs[value].kind {
            ExprKind::Const(constant) => self.inst_of_constant(&constant.clone()),
            ExprKind::Call(call) => self.types().signature(call.signature).result_inst,
            ExprKind::Record(fields) => {
                let fields = fields.clone().into_iter().map(|field| crate::deep(|| self.inst_of(field))).collect();
                self.inst_of_record(fields)
            }
            &ExprKind::Load(place) => self.inst_of_place(place),
            _ => None,
        }
    }

    pub(in crate::check) fn inst_of_place(&self, place: PlaceId) -> Inst {
        match self.frame.body.places[place].kind {
            PlaceKind::Var(var) => self.unions.insts.get(&var).copied(),
            _ => None,
        }
    }

    fn inst_of_constant(&mut self, constant: &Const) -> Inst {
        let (Const::Variant { fields, .. } | Const::Record(fields)) = constant else { return None };
        let fields = fields.iter().map(|field| crate::deep(|| self.inst_of_constant(field))).collect();
        match constant {
            &Const::Variant { tag, .. } => self.bound(vec![(tag, fields)]),
            _ => self.inst_of_record(fields),
        }
    }

    fn inst_of_record(&mut self, fields: Vec<Inst>) -> Inst {
        fields.iter().any(Option::is_some).then(|| self.bound(vec![(0, fields)]))?
    }

    /// For an argument or a result: all that the value may be must be allowed by the signature's inst.
    pub(in crate::check) fn require_inst(&mut self, value: ExprId, declared: Inst) -> Checked<ExprId> {
        let Some(inst) = declared else { return Ok(value) };
        let (actual, span) = (self.inst_of(value), self.span_of(value));
        let Some(Stray { path, variants }) =
            self.stray(actual, declared, self.type_of(value), &mut FxHashSet::default())
        else {
            return Ok(value);
        };
        let error = UnionError::OutsideInst { subject: self.subject(span, &path), variants, inst: self.show(inst) };
        Err(self.error(span, error).help(PROOF_ADVICE).into())
    }

    /// Recursive insts are compared by assuming a pair fine while its fields are examined.
    fn stray(
        &self,
        actual: Inst,
        allowed: Inst,
        ty: TypeId,
        assumed: &mut FxHashSet<[Option<usize>; 3]>,
    ) -> Option<Stray> {
        let types = self.types();
        if allowed.is_none()
            || !assumed.insert([actual, allowed, Some(ty)].map(|node| node.map(|node| types.node_index(node))))
        {
            return None;
        }
        let (possible, permitted) = (types.possible_variants(actual, ty), types.possible_variants(allowed, ty));
        let counterpart = |tag: usize| permitted.iter().find(|(other, _)| *other == tag).map(|(_, fields)| fields);
        let outside: Vec<_> = possible.iter().map(|&(tag, _)| tag).filter(|&tag| counterpart(tag).is_none()).collect();
        if !outside.is_empty() {
            return Some(Stray { path: Vec::new(), variants: self.variant_names(ty, &outside, "or") });
        }
        possible.iter().find_map(|(tag, insts)| {
            let mut fields = self.variant(ty, *tag).ok()?.fields.iter().zip(insts).zip(counterpart(*tag)?);
            fields.find_map(|((field, &actual), &allowed)| {
                let mut stray = crate::deep(|| self.stray(actual, allowed, field.ty, assumed))?;
                stray.path.insert(0, self.step_into(ty, *tag, field));
                Some(stray)
            })
        })
    }

    /// `Cons.head`, or for a record just the field.
    pub(super) fn step_into(&self, ty: TypeId, tag: usize, field: &Field) -> String {
        self.variant(ty, tag)
            .map_or_else(|_| field.name.to_string(), |variant| format!("{}.{}", variant.name, field.name))
    }

    /// The value at `span`, or the part of it that `path` leads to.
    pub(super) fn subject(&self, span: Span, path: &[String]) -> String {
        let whole = self.snippet(span).map_or("this value".into(), |text| format!("`{text}`"));
        if path.is_empty() { whole } else { format!("in {whole}, the field `{}`", path.join(" -> ")) }
    }

    pub(super) fn variant_names(&self, ty: TypeId, tags: &[usize], conjunction: &str) -> String {
        let names =
            tags.iter().filter_map(|&tag| self.variant(ty, tag).ok()).map(|variant| format!("`{}`", variant.name));
        enumerate(names.collect()).replace(" and ", &format!(" {conjunction} "))
    }
}

pub const PROOF_ADVICE: &str =
    "test it with CASE and use the name after AS, or declare where it comes from with `IS` and an inst";
