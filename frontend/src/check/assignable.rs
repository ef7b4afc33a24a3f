//! Assignability, and the run-time checks that it leaves open.

use super::Checker;
use super::report::{Checked, Reported, count};
use crate::hir::{Const, ExprId, ExprKind, PlaceKind};
use crate::syntax::ast;
use crate::types::{TypeId, TypeKind};

impl Checker<'_> {
    pub(super) fn is_subtype(&self, sub: TypeId, sup: TypeId) -> bool {
        self.revealed.is_subtype(self.types(), sub, sup)
    }

    /// Whether a value of `from` might be a member of `to`: it is a subtype, or a check at run time can tell.
    pub(super) fn is_assignable(&self, from: TypeId, to: TypeId) -> bool {
        let types = self.types();
        if let (Some(source), Some(target)) = (types.range(from), types.range(to)) {
            return self.have_common_base(from, to) && (source.is_empty() || !source.intersect(target).is_empty());
        }
        let may_narrow = match types.base_kind(from) {
            TypeKind::Address => self.unit().is_unsafe,
            _ => types.element(from).is_some() || types.is_reference(from),
        };
        self.is_subtype(from, to) || (may_narrow && self.is_subtype(to, from))
    }

    /// As in CM3, CHAR counts as a part of WIDECHAR.
    pub(super) fn have_common_base(&self, a: TypeId, b: TypeId) -> bool {
        let types = self.types();
        let is_character = |ty| matches!(types.base_kind(ty), TypeKind::Char | TypeKind::WideChar);
        types.same(types.base(a), types.base(b)) || (is_character(a) && is_character(b))
    }

    pub(super) fn require_assignable(&mut self, value: ExprId, to: TypeId) -> Checked<()> {
        let (from, span) = (self.type_of(value), self.span_of(value));
        if self.types().is_error(to) {
            return Err(Reported);
        }
        if self.has_incomplete_types() && self.might_be_assignable(from, to) {
            self.later(move |this| {
                if !this.is_assignable(from, to) && !this.tolerate(from, to, span) {
                    this.mismatch(span, to, from);
                }
            });
        } else if !self.is_assignable(from, to) && !self.tolerate(from, to, span) {
            return Err(self.mismatch(span, to, from).into());
        }
        Ok(())
    }

    /// For a subscript or the left side of IN. Nothing is assignable to an empty type, but code that is written for
    /// `[0..N - 1]` should compile when N is 0.
    pub(super) fn require_possible_member(&mut self, value: ExprId, ty: TypeId) -> Checked<()> {
        self.require_assignable(value, if self.types().is_empty(ty) { self.types().base(ty) } else { ty })
    }

    /// Whether the answer depends on what stands inside references and procedure types.
    pub(super) fn might_be_assignable(&self, from: TypeId, to: TypeId) -> bool {
        let types = self.types();
        let both = |test: &dyn Fn(TypeId) -> bool| test(from) && test(to);
        both(&|ty| types.is_reference(ty) || types.is_procedure(ty))
            || both(&|ty| types.element(ty).is_some())
            || both(&|ty| matches!(types.base_kind(ty), TypeKind::Record(_)))
    }

    /// Checks an expression whose value is stored in a variable of type `to`.
    pub(super) fn assigned_value(&mut self, syntax: ast::ExprId, to: TypeId) -> Checked<ExprId> {
        self.value(syntax).and_then(|value| self.stored_value(value, to))
    }

    pub(super) fn stored_value(&mut self, value: ExprId, to: TypeId) -> Checked<ExprId> {
        let value = self.convert(value, to)?;
        if !self.types().is_procedure(self.type_of(value)) || !self.frame.body.may_be_local(self.program, value) {
            return Ok(value);
        }
        let span = self.span_of(value);
        if let ExprKind::Closure(proc) = self.frame.body.exprs[value].kind {
            let name = self.program.procs[proc].name;
            self.certain_failure(span, format!("`{name}` is a local procedure, which can be passed but not stored"))?;
        }
        Ok(self.node(ExprKind::TopLevel(value), to, span))
    }

    /// Checks an expression that is passed by value to a formal of type `to`.
    pub(super) fn passed_value(&mut self, syntax: ast::ExprId, to: TypeId) -> Checked<ExprId> {
        let value = self.value(syntax)?;
        self.convert(value, to)
    }

    /// `value` as a member of `to`. Its type is `to` only if it would otherwise be computed in another representation.
    pub(super) fn convert(&mut self, value: ExprId, to: TypeId) -> Checked<ExprId> {
        self.require_assignable(value, to)?;
        let types = self.types();
        if types.range(to).is_some() {
            self.convert_ordinal(value, to)
        } else if types.element(to).is_some() {
            self.convert_array(value, to)
        } else if types.is_reference(to) {
            self.convert_reference(value, to)
        } else {
            Ok(value)
        }
    }

    /// The value of `to` with the same position, whatever the two base types are.
    pub(super) fn convert_ordinal(&mut self, value: ExprId, to: TypeId) -> Checked<ExprId> {
        let (from, span) = (self.type_of(value), self.span_of(value));
        let (Some(source), Some(target)) = (self.types().range(from), self.types().range(to)) else {
            return Err(Reported);
        };
        match self.known_ordinal(value) {
            Some(known) if target.contains(known) => return Ok(self.literal(Const::Ordinal(known), to, span)),
            Some(known) => self.certain_failure(span, self.not_a_value(from, known, to))?,
            None => {}
        }
        let check = (!target.includes(source)).then_some(target);
        if check.is_none() && self.types().same(self.types().base(from), self.types().base(to)) {
            return Ok(value);
        }
        Ok(self.node(ExprKind::Ordinal { value, check }, to, span))
    }

    pub(super) fn not_a_value(&self, from: TypeId, value: i64, to: TypeId) -> String {
        format!("{} is not a value of `{}`", self.show_ordinal(from, value), self.show_with_definition(to))
    }

    fn convert_array(&mut self, value: ExprId, to: TypeId) -> Checked<ExprId> {
        let span = self.span_of(value);
        if let Some(known) = self.known(value).cloned() {
            match self.shape_difference(&known, to) {
                None => return Ok(self.literal(known, to, span)),
                Some(reason) => self.certain_failure(span, reason)?,
            }
        }
        if self.types().same(self.type_of(value), to) {
            return Ok(value);
        }
        let array = self.place_of(value);
        let reshaped = self.place(PlaceKind::Reshape(array), to, span);
        Ok(self.load(reshaped))
    }

    fn shape_difference(&self, mut known: &Const, mut ty: TypeId) -> Option<String> {
        while let (Const::Array(array), Some(element)) = (known, self.types().element(ty)) {
            if let Some(length) = self.types().length(ty).filter(|&length| length != array.len) {
                return Some(format!(
                    "the array has {}, but `{}` has {length}",
                    count(array.len, "element"),
                    self.show(ty)
                ));
            }
            (known, ty) = (array.items.first()?, element);
        }
        None
    }

    fn convert_reference(&mut self, value: ExprId, to: TypeId) -> Checked<ExprId> {
        let (from, span) = (self.type_of(value), self.span_of(value));
        match self.known(value) {
            Some(Const::Text(_)) if !self.is_subtype(TypeId::TEXT, to) && self.is_subtype(to, from) => {
                self.certain_failure(span, format!("a text literal is not a member of `{}`", self.show(to)))?;
            }
            Some(_) => return Ok(value),
            None if self.is_subtype(from, to) => return Ok(value),
            None => {}
        }
        // A raw address has no header to test.
        let is_raw = matches!(self.types().base_kind(from), TypeKind::Address);
        Ok(self.node(if is_raw { ExprKind::Loophole(value) } else { ExprKind::Narrow(value) }, to, span))
    }

    pub(super) fn condition(&mut self, syntax: ast::ExprId) -> Checked<ExprId> {
        self.passed_value(syntax, TypeId::BOOLEAN)
    }

    /// An integer of either size, as a member of the integer type `to`.
    pub(super) fn integer_value(&mut self, syntax: ast::ExprId, to: TypeId) -> Checked<ExprId> {
        let value = self.value(syntax)?;
        if !self.types().is_integer(self.type_of(value)) {
            return Err(self.wrong_type(self.span(syntax), "an integer", self.type_of(value)).into());
        }
        self.convert_ordinal(value, to)
    }

    pub(super) fn ordinal_value(&mut self, syntax: ast::ExprId) -> Checked<ExprId> {
        self.value(syntax).and_then(|value| self.require_ordinal(value))
    }

    pub(super) fn require_ordinal(&mut self, value: ExprId) -> Checked<ExprId> {
        match self.types().range(self.type_of(value)) {
            Some(_) => Ok(value),
            None => Err(self.wrong_type(self.span_of(value), "an ordinal value", self.type_of(value)).into()),
        }
    }
}
