//! Calls of procedures and methods, and the binding of actuals to formals or fields.

use rustc_hash::FxHashMap;

use super::operand::Operand;
use super::report::{Checked, Reported, count, enumerate, suggest};
use super::{Checker, StaticError};
use crate::hir::{
    Argument, Call, Callee, Const, ExprId, ExprKind, Home, Mode, OutOfRange, PlaceId, PlaceKind, Stmt, StmtKind,
};
use crate::source::Span;
use crate::syntax::ast::{self, Actual, Ident};
use crate::types::{Field, Formal, TypeId};

/// What takes a list of bindings, in the words that messages need.
pub struct Recipient {
    /// The procedure or the record type.
    pub syntax: ast::ExprId,
    /// "parameter" or "field".
    pub part: &'static str,
    /// The whole call or constructor.
    pub span: Span,
}

impl Checker<'_> {
    pub(super) fn call(&mut self, call: ast::ExprId, syntax: ast::ExprId, actuals: &[Actual]) -> Checked<Operand> {
        let span = self.span(call);
        let target = match self.operand(syntax) {
            Ok(Operand::Builtin(builtin)) => return self.builtin(builtin, call, actuals),
            Ok(Operand::Variant { union, tag }) => {
                return self
                    .construct_variant(union, tag, actuals, Recipient { syntax, part: "field", span })
                    .map(Operand::Value);
            }
            operand => operand.and_then(|operand| self.callee(operand, syntax)),
        };
        let (callee, ty) = target.inspect_err(|_| self.look_over(actuals))?;
        self.force(ty, span)?;
        let signature = self.types().signature(ty).clone();
        if self.is_probing() {
            let result = signature.result.map(|result| self.placeholder(result, span));
            return Ok(result.map_or(Operand::Action(Vec::new()), Operand::Value));
        }

        let fields: Vec<_> = signature.formals.iter().map(|formal| &formal.field).collect();
        let bound = self.bind_actuals(&fields, actuals, Recipient { syntax, part: "parameter", span })?;
        let arguments = self.check_each(signature.formals.iter().zip(bound), |this, (formal, actual)| {
            this.argument(formal, actual, span)
        })?;
        if let (Callee::Direct(proc), Some(result)) = (&callee, signature.result)
            && let Some(value) = self.intrinsic(*proc, &arguments, result, span)?
        {
            return Ok(Operand::Value(value));
        }
        self.frame.has_call = true;
        self.warn_of_unhandled(&signature.raises, span);
        let call = Call { callee, signature: ty, arguments };
        Ok(match signature.result {
            Some(result) => Operand::Value(self.node(ExprKind::Call(call), result, span)),
            None => Operand::Action(vec![Stmt { kind: StmtKind::Call(call), span }]),
        })
    }

    fn callee(&mut self, operand: Operand, syntax: ast::ExprId) -> Checked<(Callee, TypeId)> {
        let (callee, ty) = match operand {
            Operand::Procedure(proc, ty) => (Callee::Direct(proc), ty),
            Operand::Method { receiver, method } => {
                (Callee::Method { receiver, method }, self.types().method(method).signature)
            }
            Operand::Value(_) | Operand::Designator { .. } => {
                let value = self.value_of(operand, syntax)?;
                match self.known(value) {
                    Some(&Const::Proc(proc)) => (Callee::Direct(proc), self.type_of(value)),
                    _ => (Callee::Indirect(value), self.type_of(value)),
                }
            }
            other => return Err(self.wrong_kind(syntax, "a procedure", &other)),
        };
        match ty {
            _ if self.types().is_procedure(ty) => Ok((callee, ty)),
            _ if self.types().is_error(ty) => Err(Reported),
            _ => {
                let help = self.types().element(ty).map(|_| "subscripts go in square brackets".into());
                self.wrong_type(self.span(syntax), "a procedure", ty).help = help;
                Err(Reported)
            }
        }
    }

    /// Finds the mistakes within actuals that cannot be matched with anything.
    pub(super) fn look_over(&mut self, actuals: &[Actual]) {
        if !self.is_probing() {
            actuals
                .iter()
                .flat_map(|actual| [actual.value].into_iter().chain(actual.last))
                .for_each(|value| _ = self.operand(value));
        }
    }

    /// The actual for each field, or None where its default applies.
    pub(super) fn bind_actuals(
        &mut self,
        fields: &[&Field],
        actuals: &[Actual],
        to: Recipient,
    ) -> Checked<Vec<Option<ast::ExprId>>> {
        self.match_actuals(fields, actuals, to).inspect_err(|_| self.look_over(actuals))
    }

    /// Positional actuals come first. In the end each field has one value, from an actual or from its default.
    fn match_actuals(
        &mut self,
        fields: &[&Field],
        actuals: &[Actual],
        to: Recipient,
    ) -> Checked<Vec<Option<ast::ExprId>>> {
        let callee = |this: &Self| this.quote(to.syntax, "this");
        let (mut bound, mut has_keywords) = (vec![None; fields.len()], false);
        let is_named = actuals.iter().any(|actual| actual.keyword.is_some());
        let named = fields.iter().enumerate().filter(|_| is_named);
        let positions: FxHashMap<_, _> = named.map(|(position, field)| (field.name, position)).collect();
        for (position, actual) in actuals.iter().enumerate() {
            let span = self.span(actual.value);
            self.forbid_range(actual)?;
            let index = match actual.keyword {
                Some(Ident { name, span }) => positions.get(&name).copied().ok_or_else(|| {
                    let error =
                        self.error(span, StaticError::NoSuchMember { owner: callee(self), part: to.part, name });
                    Reported::from(suggest(error, name, fields.iter().map(|field| field.name)))
                })?,
                None if has_keywords => {
                    return self.fail(
                        span,
                        StaticError::MisplacedArgument("a value without a name cannot follow one with a name"),
                    );
                }
                None if position >= fields.len() => {
                    let expected = count(fields.len() as u64, if to.part == "field" { "value" } else { "argument" });
                    return self.fail(
                        span,
                        StaticError::ArgumentCount { callee: callee(self), expected, found: actuals.len() },
                    );
                }
                None => position,
            };
            has_keywords |= actual.keyword.is_some();
            if let Some(first) = bound[index].replace(actual.value) {
                let first = self.span(first);
                return Err(self
                    .error(span, StaticError::DuplicateArgument(fields[index].name))
                    .note(first, "first here")
                    .into());
            }
        }
        let unbound = fields.iter().zip(&bound).filter(|(field, actual)| actual.is_none() && field.default.is_none());
        let missing: Vec<_> = unbound.map(|(field, _)| field).collect();
        let Some(first) = missing.first() else { return Ok(bound) };
        let names = enumerate(missing.iter().map(|field| format!("`{}`", field.name)).collect());
        let note = format!("this {} has no default", to.part);
        Err(self
            .error(to.span, StaticError::MissingArgument { callee: callee(self), names })
            .note(first.span, note)
            .into())
    }

    pub(super) fn forbid_range(&mut self, actual: &Actual) -> Checked<()> {
        let Some(last) = actual.last else { return Ok(()) };
        self.fail(
            self.span(actual.value).to(self.span(last)),
            StaticError::MisplacedArgument("only a set constructor can hold a range"),
        )
    }

    pub(super) fn default_value(&mut self, field: &Field, failure: Option<OutOfRange>, span: Span) -> Checked<ExprId> {
        let default = field.default.clone().filter(|_| !self.types().is_error(field.ty)).ok_or(Reported)?;
        self.use_constant(default, field.ty, failure, span)
    }

    /// Runs `check`, and if it finds that a type does not fit, points to the declaration that asks for the type.
    pub(super) fn for_field<R>(
        &mut self,
        field: &Field,
        actual: ast::ExprId,
        check: impl FnOnce(&mut Self) -> Checked<R>,
    ) -> Checked<R> {
        let (known, span) = (self.diagnostics.len(), self.span(actual));
        check(self).inspect_err(|_| {
            let is_mismatch =
                |error: &&mut crate::Diagnostic| error.span == span && error.code.ends_with("type-mismatch");
            if let Some(error) = self.diagnostics[known..].last_mut().filter(is_mismatch) {
                error.note(field.span, format!("`{}` is declared here", field.name));
            }
        })
    }

    fn argument(
        &mut self,
        Formal { mode, field, inst, default_failure }: &Formal,
        actual: Option<ast::ExprId>,
        call: Span,
    ) -> Checked<Argument> {
        let Some(actual) = actual else {
            return self.default_value(field, *default_failure, call).map(Argument::Value);
        };
        self.for_field(field, actual, |this| match mode {
            Mode::Value => this
                .passed_value(actual, field.ty)
                .and_then(|value| this.require_inst(value, *inst))
                .map(Argument::Value),
            Mode::Var => this.var_argument(actual, field.ty).map(Argument::Place),
            Mode::Readonly => this.readonly_argument(actual, field.ty),
        })
    }

    /// The callee may store any value of the formal's type, so nothing but that type will do. Arrays may differ in bounds.
    fn var_argument(&mut self, actual: ast::ExprId, ty: TypeId) -> Checked<PlaceId> {
        let (place, span) = (self.writable(actual, "pass this to a VAR parameter")?, self.span(actual));
        if self.types().is_error(ty) {
            return Err(Reported);
        }
        let Some(alias) = self.alias(place, ty).or_else(|| self.as_allocated(place, ty)) else {
            let is_near = self.is_assignable(self.place_type(place), ty);
            let (expected, found) = self.show_both(ty, self.place_type(place));
            let help = is_near
                .then(|| format!("the procedure could store any `{expected}` in it; pass a variable of that type"));
            self.error(span, StaticError::VarTypeMismatch { expected, found }).help = help;
            return Err(Reported);
        };
        if !self.frame.body.is_addressable(self.types(), place) {
            return self.fail(span, StaticError::NotAddressable("be passed to a VAR parameter"));
        }
        Ok(alias)
    }

    /// An alias wherever VAR could take the actual, writable or not. Otherwise a copy.
    fn readonly_argument(&mut self, actual: ast::ExprId, ty: TypeId) -> Checked<Argument> {
        let operand = self.operand(actual)?;
        if let Some(place) = self.stable_place(&operand)
            && self.frame.body.is_addressable(self.types(), place)
            && let Some(alias) = self.alias(place, ty)
        {
            return Ok(Argument::Place(alias));
        }
        let value = self.value_of(operand, actual)?;
        self.convert(value, ty).map(Argument::Value)
    }

    /// A designator's place, or a part of a temporary, which needs no second copy.
    pub(super) fn stable_place(&self, operand: &Operand) -> Option<PlaceId> {
        match *operand {
            Operand::Designator { place, .. } => Some(place),
            Operand::Value(value) => match self.frame.body.exprs[value].kind {
                ExprKind::Load(place) if matches!(self.root_of(place), PlaceKind::Temporary(_)) => Some(place),
                _ => None,
            },
            _ => None,
        }
    }

    fn alias(&mut self, place: PlaceId, ty: TypeId) -> Option<PlaceId> {
        let (found, span) = (self.place_type(place), self.frame.body.places[place].span);
        self.note_alias(place);
        if self.types().same(found, ty) {
            return Some(place);
        }
        let is_array = self.types().element(ty).is_some();
        let is_alike = (is_array && self.is_assignable(found, ty))
            || (self.is_stored_alike(found, ty) && self.tolerate(found, ty, span));
        let view = if is_array { PlaceKind::Reshape(place) } else { PlaceKind::Loophole(place) };
        is_alike.then(|| self.place(view, ty, span))
    }

    pub(super) fn note_alias(&mut self, place: PlaceId) {
        if let &PlaceKind::Var(var) = self.root_of(place) {
            let var = &mut self.program.vars[var];
            var.is_aliased |= !matches!(var.home, Home::Global { unit, .. } if unit != self.unit);
        }
    }

    fn is_stored_alike(&self, a: TypeId, b: TypeId) -> bool {
        let types = self.types();
        types.is_open_array(a) || types.is_open_array(b) || types.layout(a) == types.layout(b)
    }
}
