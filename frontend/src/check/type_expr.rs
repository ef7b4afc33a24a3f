//! Type constructors, but for the inside of OBJECT.

use rustc_hash::FxHashMap;

use super::limits::MAX_SET_MEMBERS;
use super::report::{Checked, Reported};
use super::{Checker, StaticError, UnionError};
use crate::Name;
use crate::hir::{Const, Mode, Range};
use crate::source::Span;
use crate::syntax::ast::{self, Ident, TypeExpr};
use crate::types::{Brand, Field, Formal, Raises, Signature, TypeId, TypeKind};

/// The names of one record, object, signature or enumeration, which must be distinct.
#[derive(Default)]
pub struct Distinct(FxHashMap<Name, Span>);

impl<'a> Checker<'a> {
    /// The type that `syntax` denotes, or the error type.
    pub(super) fn ty(&mut self, syntax: ast::ExprId) -> TypeId {
        self.type_operand(syntax).unwrap_or(TypeId::ERROR)
    }

    pub(super) fn type_constructor(&mut self, id: ast::ExprId, syntax: &'a TypeExpr) -> TypeId {
        if let Some(&ty) = self.constructed.get(&id) {
            return ty;
        }
        self.deferring(|this| {
            let ty = this.construct_type(syntax, this.span(id)).unwrap_or(TypeId::ERROR);
            this.constructed.insert(id, ty);
            ty
        })
    }

    fn construct_type(&mut self, syntax: &'a TypeExpr, span: Span) -> Checked<TypeId> {
        let kind = match syntax {
            TypeExpr::Root => return Ok(TypeId::ROOT),
            TypeExpr::UntracedRoot => return Ok(TypeId::UNTRACED_ROOT),
            TypeExpr::Ref { is_traced, brand, .. } => {
                let head = TypeKind::Ref { is_traced: *is_traced, brand: self.brand(*brand), referent: TypeId::ERROR };
                return Ok(self.incomplete_type(head, syntax));
            }
            TypeExpr::Procedure(_) => {
                return Ok(self.incomplete_type(TypeKind::Procedure(Signature::default()), syntax));
            }
            TypeExpr::Object(object) => {
                let head = self.object_head(object);
                return Ok(self.incomplete_type(head, syntax));
            }
            TypeExpr::Array { index, element } => self.array_type(*index, *element)?,
            TypeExpr::Packed { bits, base } => self.packed_type(*bits, *base)?,
            TypeExpr::Subrange(first, last) => self.subrange_type(*first, *last)?,
            TypeExpr::Set(element) => self.set_type(*element)?,
            TypeExpr::Record(fields) => TypeKind::Record(self.fields(fields, &mut Distinct::default())),
            TypeExpr::Enum(names) => {
                let mut distinct = Distinct::default();
                names.iter().for_each(|&name| self.require_distinct(&mut distinct, name));
                TypeKind::Enum(names.iter().map(|name| name.name).collect())
            }
            TypeExpr::Union(_) => return self.fail(span, UnionError::MisplacedUnion),
        };
        let ty = self.program.types.add(kind);
        self.require_aligned_references(ty, span);
        self.limit_type(ty, span)?;
        Ok(ty)
    }

    /// What was put off when the head of `ty` was made.
    pub(super) fn complete_type(&mut self, ty: TypeId, syntax: &'a TypeExpr) -> TypeKind {
        match (self.types().kind(ty).clone(), syntax) {
            (TypeKind::Ref { is_traced, brand, .. }, TypeExpr::Ref { referent: syntax, .. }) => {
                let Ok(referent) = self.type_operand(*syntax) else { return TypeKind::Error };
                if !is_traced {
                    self.require_untraced(referent, self.span(*syntax), "an UNTRACED REF");
                }
                TypeKind::Ref { is_traced, brand, referent }
            }
            (TypeKind::Object(head), TypeExpr::Object(syntax)) => TypeKind::Object(self.object_body(ty, head, syntax)),
            (TypeKind::Union(head), TypeExpr::Union(syntax)) => TypeKind::Union(self.union_body(ty, head, syntax)),
            (_, TypeExpr::Procedure(syntax)) => TypeKind::Procedure(self.signature(syntax)),
            (head, _) => unreachable!("{head:?} is complete from the start"),
        }
    }

    fn array_type(&mut self, index: Option<ast::ExprId>, element_syntax: ast::ExprId) -> Checked<TypeKind> {
        let index = index.map(|index| self.ordinal_type(index));
        let element = self.type_operand(element_syntax)?;
        let Some(index) = index.transpose()? else { return Ok(TypeKind::OpenArray { element }) };
        if self.types().is_open_array(element) {
            return self
                .fail(self.span(element_syntax), StaticError::MisplacedOpenArray("the element of a fixed array"));
        }
        Ok(TypeKind::Array { index, element })
    }

    fn subrange_type(&mut self, first: ast::ExprId, last: ast::ExprId) -> Checked<TypeKind> {
        let (low_type, first_value) = self.ordinal_constant(first).inspect_err(|_| _ = self.operand(last))?;
        let (high_type, last_value) = self.ordinal_constant(last)?;
        let base = self.types().base(low_type);
        if !self.types().same(base, self.types().base(high_type)) {
            let (first, last) = (self.span(first), self.span(last));
            return Err(self.mismatch(last, base, high_type).note(first, "both bounds need this one's type").into());
        }
        Ok(TypeKind::Subrange { base, range: Range { first: first_value, last: last_value } })
    }

    fn set_type(&mut self, syntax: ast::ExprId) -> Checked<TypeKind> {
        let element = self.ordinal_type(syntax)?;
        if self.types().range(element).is_some_and(|range| range.len() > MAX_SET_MEMBERS) {
            let (what, limit) =
                (format!("a set of `{}`", self.show(element)), format!("{MAX_SET_MEMBERS} possible members"));
            let error = self.error(self.span(syntax), StaticError::TooLarge { what, limit });
            return Err(error.help("a set has a bit for each value, so use a subrange such as `[0..255]`").into());
        }
        Ok(TypeKind::Set { element })
    }

    fn packed_type(&mut self, bits_syntax: ast::ExprId, base_syntax: ast::ExprId) -> Checked<TypeKind> {
        let (bits, base) = (self.ordinal_constant(bits_syntax), self.type_operand(base_syntax));
        let ((bits_type, bits), base, span) = (bits?, base?, self.span(bits_syntax));
        let types = self.types();
        if !types.is_integer(bits_type) {
            return Err(self.wrong_type(span, "an integer", bits_type).into());
        }
        let (least, most) = match types.base_kind(base) {
            TypeKind::OpenArray { .. } => {
                return self.fail(self.span(base_syntax), StaticError::MisplacedOpenArray("a packed type"));
            }
            TypeKind::Array { .. } | TypeKind::Record(_) | TypeKind::Set { .. } => (types.least_bits(base), u64::MAX),
            _ if types.range(base).is_some() || types.union(base).is_some_and(|union| !union.is_boxed) => {
                (types.least_bits(base), 64)
            }
            _ => (types.least_bits(base), types.least_bits(base)),
        };
        let limit = match u64::try_from(bits) {
            Ok(bits) if (least..=most).contains(&bits) => return Ok(TypeKind::Packed { bits, base }),
            _ if least == most => format!("must be {least}"),
            Ok(bits) if bits > most => format!("can be at most {most}"),
            _ => format!("must be at least {least}"),
        };
        self.fail(
            span,
            StaticError::BadPacking(format!("the number of bits for `{}` {limit}, not {bits}", self.show(base))),
        )
    }

    /// The collector looks for references at multiples of the word size only.
    pub(super) fn require_aligned_references(&mut self, ty: TypeId, span: Span) {
        let types = self.types();
        let is_astray = |ty, offset: u64| types.is_traced(ty) && !offset.is_multiple_of(types.model().word_bits.into());
        let mut fields = types.fields(ty).iter().enumerate();
        let field = fields.find(|(index, field)| is_astray(field.ty, types.field_offset(ty, *index)));
        let element = types.element(ty).filter(|&element| is_astray(element, types.component_bits(element)));
        if let Some(span) = field.map(|(_, field)| field.span).or(element.map(|_| span)) {
            self.error(span, StaticError::BadPacking("a traced reference must start at a word boundary".into()));
        }
    }

    pub(super) fn ordinal_type(&mut self, syntax: ast::ExprId) -> Checked<TypeId> {
        let ty = self.type_operand(syntax)?;
        match self.types().range(ty) {
            Some(_) => Ok(ty),
            None => Err(self.wrong_type(self.span(syntax), "an ordinal type", ty).into()),
        }
    }

    pub(super) fn brand(&mut self, brand: Option<ast::Brand>) -> Option<Brand> {
        let spelled = brand?.text.and_then(|text| match self.constant(text, Some(TypeId::TEXT)) {
            Ok((_, Const::Text(spelled))) => Some((spelled, self.span(text))),
            Ok((ty, _)) => {
                self.fail(self.span(text), StaticError::WrongType { expected: "a text", found: self.show(ty) }).ok()
            }
            Err(Reported) => None,
        });
        self.unit_mut().brands.extend(spelled.clone());
        Some(spelled.map_or_else(|| Brand::Supplied(self.supply_name()), |(text, _)| Brand::Spelled(text)))
    }

    pub(super) fn fields(&mut self, groups: &[ast::Fields], distinct: &mut Distinct) -> Vec<Field> {
        let mut fields = Vec::new();
        for group in groups {
            let (ty, default, span) = self.type_and_default(group, Self::constant);
            let ty = self.storable(ty, span, "a field");
            fields.extend(self.one_for_each_name(group, ty, default, distinct));
        }
        fields
    }

    fn type_and_default(
        &mut self,
        group: &ast::Fields,
        evaluate: impl FnOnce(&mut Self, ast::ExprId, Option<TypeId>) -> Checked<(TypeId, Const)>,
    ) -> (TypeId, Option<Const>, Span) {
        let declared = group.ty.map(|ty| self.ty(ty));
        let span = group.ty.or(group.value).map_or(self.unit().span, |syntax| self.span(syntax));
        match group.value.map(|value| evaluate(self, value, declared)) {
            None => (declared.unwrap_or(TypeId::ERROR), None, span),
            Some(Ok((ty, default))) => (ty, Some(default), span),
            // It still has a default, so that leaving it out is no second mistake.
            Some(Err(Reported)) => (TypeId::ERROR, Some(Const::Nil), span),
        }
    }

    fn one_for_each_name(
        &mut self,
        group: &ast::Fields,
        ty: TypeId,
        default: Option<Const>,
        distinct: &mut Distinct,
    ) -> Vec<Field> {
        group.names.iter().for_each(|&name| self.require_distinct(distinct, name));
        group.names.iter().map(|&Ident { name, span }| Field { name, span, ty, default: default.clone() }).collect()
    }

    fn signature(&mut self, syntax: &ast::Signature) -> Signature {
        let (mut formals, mut distinct) = (Vec::new(), Distinct::default());
        for group @ &ast::Formals { mode, ref fields, .. } in &syntax.formals {
            if let (Mode::Var, Some(default)) = (mode, fields.value) {
                self.error(self.span(default), StaticError::DefaultForVar);
            }
            let mut default_failure = None;
            let (ty, default, _) = self.type_and_default(fields, |this, syntax, declared| {
                let (ty, value, failure) = this.failing_constant(syntax, declared)?;
                default_failure = failure;
                Ok((ty, value))
            });
            let (ty, inst) = self.formal_inst(group, ty).map_or((TypeId::ERROR, None), |inst| (ty, inst));
            let fields = self.one_for_each_name(fields, ty, default, &mut distinct);
            formals.extend(fields.into_iter().map(|field| Formal { mode, field, inst, default_failure }));
        }
        let result = syntax.result.map(|result| {
            let ty = self.ty(result);
            self.not_open(ty, self.span(result), "a result")
        });
        let (result, result_inst) = match result.map(|result| self.inst_for(syntax.result_inst, result)) {
            Some(Err(Reported)) => (Some(TypeId::ERROR), None),
            inst => (result, inst.and_then(Result::ok).flatten()),
        };
        Signature { formals, result, result_inst, raises: self.raises(&syntax.raises) }
    }

    pub(super) fn raises(&mut self, syntax: &ast::Raises) -> Raises {
        let ast::Raises::Listed(names) = syntax else { return Raises::Any };
        let mut listed: Vec<_> = names.iter().filter_map(|&name| self.exception_operand(name).ok()).collect();
        listed.sort_by_key(|&id| {
            let exception = &self.program.exceptions[id];
            (self.program.units[exception.unit].symbol, exception.name, id)
        });
        listed.dedup();
        Raises::Listed(listed)
    }

    pub(super) fn require_distinct(&mut self, distinct: &mut Distinct, Ident { name, span }: Ident) {
        if let Some(first) = distinct.0.insert(name, span) {
            self.error(span, StaticError::DuplicateName { name, how: "declared twice".into() })
                .note(first, "first declared here");
        }
    }

    /// `ty`, unless it is empty or an open array, which `what` cannot be.
    pub(super) fn storable(&mut self, ty: TypeId, span: Span, what: &'static str) -> TypeId {
        if self.types().is_empty(ty) {
            self.error(span, StaticError::EmptyType { what, ty: self.show(ty) });
            return TypeId::ERROR;
        }
        self.not_open(ty, span, what)
    }

    pub(super) fn not_open(&mut self, ty: TypeId, span: Span, what: &'static str) -> TypeId {
        if !self.types().is_open_array(ty) {
            return ty;
        }
        let help = format!("give the array an index type, or use `REF {}`", self.show(ty));
        self.error(span, StaticError::MisplacedOpenArray(what)).help(help);
        TypeId::ERROR
    }

    pub(super) fn require_untraced(&mut self, ty: TypeId, span: Span, what: &'static str) {
        if self.types().is_traced(ty) && !self.unit().is_unsafe {
            let error = self.error(span, StaticError::TracedInUntraced { what, ty: self.show(ty) });
            error.help("the collector does not look in untraced storage, and would free what it refers to");
        }
    }
}
