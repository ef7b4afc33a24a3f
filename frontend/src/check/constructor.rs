//! Set, array and record constructors.

use super::call::Recipient;
use super::report::{Checked, Reported, count};
use super::{Checker, StaticError, fold};
use crate::hir::{ArrayConst, Const, ExprId, ExprKind, Range};
use crate::source::Span;
use crate::syntax::ast::{self, Actual};
use crate::types::{Field, TypeId, TypeKind};

impl Checker<'_> {
    /// `fill` is a final `..`.
    pub(super) fn constructor(
        &mut self,
        syntax: ast::ExprId,
        elements: &[Actual],
        fill: Option<Span>,
        span: Span,
    ) -> Checked<ExprId> {
        let ty = self.type_operand(syntax).inspect_err(|_| self.look_over(elements))?;
        if self.is_probing() {
            return Ok(self.placeholder(ty, span));
        }
        if let Some(fill) = fill.filter(|_| self.types().length(ty).is_none()) {
            return self
                .fail(fill, StaticError::MisplacedArgument("only the constructor of a fixed array can end in `..`"));
        }
        let kind = match *self.types().base_kind(ty) {
            TypeKind::Set { element } => self.set_constructor(element, elements)?,
            TypeKind::Array { element, .. } | TypeKind::OpenArray { element } => {
                self.require_element_count(ty, elements, fill.is_some(), span)
                    .inspect_err(|_| self.look_over(elements))?;
                self.array_constructor(ty, element, elements, span)?
            }
            TypeKind::Record(_) => self.record_constructor(ty, elements, Recipient { syntax, part: "field", span })?,
            _ => {
                let help = self.types().is_reference(ty).then(|| "references and objects are made with NEW".into());
                self.wrong_type(self.span(syntax), "a set, array or record type", ty).help = help;
                return Err(Reported);
            }
        };
        Ok(self.node(kind, ty, span))
    }

    fn forbid_keyword(&mut self, actual: &Actual) -> Checked<()> {
        let Some(keyword) = actual.keyword else { return Ok(()) };
        self.fail(keyword.span, StaticError::MisplacedArgument("the elements of a set or an array have no names"))
    }

    fn set_constructor(&mut self, ty: TypeId, elements: &[Actual]) -> Checked<ExprKind> {
        let members = self.check_each(elements, |this, actual| {
            this.forbid_keyword(actual)?;
            let (first, last) = (this.component(actual.value, ty), actual.last.map(|last| this.component(last, ty)));
            Ok((first?, last.transpose()?))
        })?;
        let known = |&(first, last): &(ExprId, Option<ExprId>)| {
            Some(Range { first: self.known_ordinal(first)?, last: self.known_ordinal(last.unwrap_or(first))? })
        };
        Ok(match members.iter().map(known).collect() {
            Some(ranges) => ExprKind::Const(Const::Set(fold::union(ranges))),
            None => ExprKind::Set(members),
        })
    }

    /// The elements must fill a fixed array exactly, if need be with the help of `..`.
    fn require_element_count(&mut self, ty: TypeId, elements: &[Actual], is_filled: bool, span: Span) -> Checked<()> {
        let found = elements.len();
        let Some(length) = self.types().length(ty) else { return Ok(()) };
        if found as u64 == length || (is_filled && (1..length).contains(&(found as u64))) {
            return Ok(());
        }
        let error = self
            .error(span, StaticError::ElementCount { ty: self.show(ty), expected: count(length, "element"), found });
        error.help =
            (1..length).contains(&(found as u64)).then(|| "end the list with `, ..` to repeat its last element".into());
        Err(Reported)
    }

    fn array_constructor(&mut self, ty: TypeId, element: TypeId, elements: &[Actual], span: Span) -> Checked<ExprKind> {
        let items = self.check_each(elements, |this, actual| {
            this.forbid_keyword(actual)?;
            this.forbid_range(actual)?;
            this.component(actual.value, element)
        })?;
        let Some(known) = self.all_known(&items) else { return Ok(ExprKind::Array(items)) };
        if known.windows(2).any(|pair| !same_shape(&pair[0], &pair[1])) {
            self.certain_failure(span, "the rows of an array must all have the same length".into())?;
            return Ok(ExprKind::Array(items));
        }
        let len = self.types().length(ty).unwrap_or(known.len() as u64);
        Ok(ExprKind::Const(Const::Array(ArrayConst { items: known.into(), len })))
    }

    fn record_constructor(&mut self, ty: TypeId, elements: &[Actual], recipient: Recipient) -> Checked<ExprKind> {
        let fields = self.types().fields(ty).to_vec();
        let values = self.field_values(&fields, elements, recipient)?;
        Ok(self
            .all_known(&values)
            .map_or(ExprKind::Record(values), |known| ExprKind::Const(Const::Record(known.into()))))
    }

    /// A value for each field, from actuals that bind as in a call.
    pub(super) fn field_values(
        &mut self,
        fields: &[Field],
        elements: &[Actual],
        recipient: Recipient,
    ) -> Checked<Vec<ExprId>> {
        let span = recipient.span;
        let bound = self.bind_actuals(&fields.iter().collect::<Vec<_>>(), elements, recipient)?;
        self.check_each(fields.iter().zip(bound), |this, (field, actual)| match actual {
            Some(actual) => this.for_field(field, actual, |this| this.component(actual, field.ty)),
            None => this.default_value(field, None, span),
        })
    }

    pub(super) fn all_known(&self, values: &[ExprId]) -> Option<Vec<Const>> {
        values.iter().map(|&value| self.known(value).cloned()).collect()
    }
}

fn same_shape(mut a: &Const, mut b: &Const) -> bool {
    while let (Const::Array(first), Const::Array(second)) = (a, b) {
        if first.len != second.len || first.len == 0 {
            return first.len == second.len;
        }
        (a, b) = (first.get(0), second.get(0));
    }
    true
}
