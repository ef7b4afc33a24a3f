//! NEW.

use rustc_hash::FxHashMap;

use crate::check::report::{Checked, Reported, count};
use crate::check::{Checker, StaticError};
use crate::hir::{ExprId, ExprKind, New, Place, PlaceId, PlaceKind, Role};
use crate::source::Span;
use crate::syntax::ast::{self, Actual, Ident};
use crate::types::{Field, Member, MethodRef, Object, TypeId, TypeKind};

impl Checker<'_> {
    pub(super) fn allocation(&mut self, call: ast::ExprId, syntax: ast::ExprId, actuals: &[Actual]) -> Checked<ExprId> {
        let span = self.span(call);
        let ty = self.type_operand(syntax).inspect_err(|_| self.look_over(actuals))?;
        let ty = self.types().unpacked(ty);
        if self.revealed.is_object(self.types(), ty) {
            return self.new_object(call, ty, actuals);
        }
        if self.is_probing() && self.types().is_reference(ty) {
            return Ok(self.placeholder(ty, span));
        }
        let referent = self.allocated_referent(ty, self.span(syntax)).inspect_err(|_| self.look_over(actuals))?;
        let new = match (self.types().open_rank(referent).0, self.types().base_kind(referent)) {
            (0, TypeKind::Record(_)) => New::Fixed(self.record_bindings(referent, actuals)?),
            (0, _) => self.lengths(ty, 0, actuals, span).map(|_| New::Fixed(Vec::new()))?,
            (rank, _) => New::Array(self.lengths(ty, rank, actuals, span)?),
        };
        Ok(self.node(ExprKind::New(new), ty, span))
    }

    fn allocated_referent(&mut self, ty: TypeId, span: Span) -> Checked<TypeId> {
        self.force(ty, span)?;
        match *self.types().kind(self.revealed.concrete(self.types(), ty)) {
            TypeKind::Ref { referent, .. } if self.types().is_empty(self.types().open_rank(referent).1) => {
                self.fail(span, StaticError::EmptyType { what: "a new variable", ty: self.show(referent) })
            }
            TypeKind::Ref { referent, .. } => Ok(referent),
            TypeKind::Opaque { .. } | TypeKind::Error => {
                Err(self.not_revealed(span, ty, "NEW cannot tell what to allocate"))
            }
            _ => {
                let help = (!self.types().is_reference(ty)).then(|| format!("write `NEW(REF {})`", self.show(ty)));
                self.wrong_type(span, "a REF or object type", ty).help = help;
                Err(Reported)
            }
        }
    }

    /// One length for each open dimension.
    fn lengths(&mut self, ty: TypeId, rank: usize, actuals: &[Actual], span: Span) -> Checked<Vec<ExprId>> {
        if actuals.len() != rank {
            let callee = format!("NEW of `{}`", self.show(ty));
            self.look_over(actuals);
            return self.fail(
                span,
                StaticError::ArgumentCount { callee, expected: count(rank as u64, "length"), found: actuals.len() },
            );
        }
        self.check_each(actuals, |this, actual| match actual.keyword {
            Some(keyword) => {
                this.fail(keyword.span, StaticError::MisplacedArgument("the lengths of an array have no names"))
            }
            None => this.integer_value(actual.value, TypeId::CARDINAL),
        })
    }

    /// Unlike a constructor, NEW takes fields by name only.
    fn keyword_bindings(&mut self, actuals: &[Actual]) -> Checked<Vec<(Ident, ast::ExprId)>> {
        let mut seen = FxHashMap::default();
        self.check_each(actuals, |this, actual| {
            let Some(keyword) = actual.keyword else {
                let error = StaticError::MisplacedArgument("NEW needs the name of each field, as in `name := value`");
                return this.fail(this.span(actual.value), error);
            };
            let first = *seen.entry(keyword.name).or_insert(keyword.span);
            if first != keyword.span {
                let error = this.error(keyword.span, StaticError::DuplicateArgument(keyword.name));
                return Err(error.note(first, "first here").into());
            }
            Ok((keyword, actual.value))
        })
    }

    fn record_bindings(&mut self, record: TypeId, actuals: &[Actual]) -> Checked<Vec<(usize, ExprId)>> {
        let bindings = self.keyword_bindings(actuals)?;
        self.check_each(bindings, |this, (name, value)| {
            let index = this.field_index(record, name)?;
            Ok((index, this.field_value(record, index, value)?))
        })
    }

    fn field_value(&mut self, owner: TypeId, index: usize, value: ast::ExprId) -> Checked<ExprId> {
        let field: Field = self.types().fields(owner)[index].clone();
        self.for_field(&field, value, |this| this.assigned_value(value, field.ty))
    }

    fn new_object(&mut self, call: ast::ExprId, ty: TypeId, actuals: &[Actual]) -> Checked<ExprId> {
        let (mut fields, mut methods) = (Vec::new(), Vec::new());
        let bindings = self.keyword_bindings(actuals)?;
        self.check_each(bindings, |this, (name, value)| {
            match this.object_member(ty, name, "field or method")? {
                Member::Method(method) => methods.push((method, value)),
                Member::Field(_) if this.is_probing() => {}
                Member::Field(field) => fields.push((field, this.field_value(field.owner, field.index, value)?)),
            }
            Ok(())
        })?;
        let ty = if methods.is_empty() { ty } else { self.overriding_subtype(call, ty, methods) };
        Ok(self.node(ExprKind::New(New::Object(fields)), ty, self.span(call)))
    }

    /// The type of a variable that `value` initializes. As in CM3, that of `NEW(T, m := P)` is `T`.
    pub(in crate::check) fn inferred_type(&self, value: ExprId) -> TypeId {
        let expr = &self.frame.body.exprs[value];
        match (&expr.kind, self.overriding.get(&expr.span)) {
            (ExprKind::New(_), Some(&subtype)) => self.types().object(subtype).supertype,
            _ => expr.ty,
        }
    }

    /// By the definition such a variable has the subtype, so a VAR parameter of that type takes it too.
    pub(in crate::check) fn as_allocated(&mut self, place: PlaceId, wanted: TypeId) -> Option<PlaceId> {
        let (types, &Place { ref kind, ty, span }) = (self.types(), &self.frame.body.places[place]);
        let &PlaceKind::Var(var) = kind else { return None };
        let is_inferred = self.inferred_variables.contains(&var) || self.program.vars[var].role == Role::With;
        let is_it = |&subtype: &TypeId| types.same(subtype, wanted) && types.same(types.object(subtype).supertype, ty);
        (is_inferred && self.overriding.values().any(is_it)).then(|| self.place(PlaceKind::Narrow(place), wanted, span))
    }

    /// Binding methods in NEW allocates an anonymous subtype that overrides them.
    fn overriding_subtype(
        &mut self,
        call: ast::ExprId,
        supertype: TypeId,
        methods: Vec<(MethodRef, ast::ExprId)>,
    ) -> TypeId {
        if let Some(&ty) = self.constructed.get(&call) {
            return ty;
        }
        self.deferring(|this| {
            let head = this.empty_subtype(supertype);
            let ty = this.program.types.add(TypeKind::Object(head.clone()));
            let overrides =
                methods.into_iter().map(|(method, value)| this.method_override(ty, method, value)).collect();
            this.program.types.complete(ty, TypeKind::Object(Object { overrides, ..head }));
            this.constructed.insert(call, ty);
            this.overriding.insert(this.span(call), ty);
            ty
        })
    }
}
