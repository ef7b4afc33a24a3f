//! FIRST, LAST, NUMBER, the three sizes, and SUBARRAY.

use super::Builtin;
use crate::check::frame::Purpose;
use crate::check::operand::Operand;
use crate::check::report::{Checked, Reported};
use crate::check::{Checker, StaticError};
use crate::hir::{BinaryOp, Const, ExprId, ExprKind, PlaceKind, Range};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::{FloatKind, TypeId, TypeKind};

impl Checker<'_> {
    /// FIRST, LAST or NUMBER of a type or an array. A fixed array's type has the answer, so it is not evaluated.
    pub(super) fn extent(&mut self, which: Builtin, x: ast::ExprId, span: Span) -> Checked<ExprId> {
        if which == Builtin::Number && self.is_probing() {
            return Ok(self.placeholder(TypeId::CARDINAL, span));
        }
        // A bound's type is enough, so `VAR n := LAST([0..BITSIZE(n)])` is not recursive.
        if self.is_probing()
            && let ast::ExprKind::Type(constructor) = &self.ast.exprs[x].kind
            && let ast::TypeExpr::Subrange(first, _) = **constructor
        {
            let first = self.ordinal_value(first)?;
            return Ok(self.placeholder(self.types().base(self.type_of(first)), span));
        }
        let (ty, value) = match self.operand(x)? {
            Operand::Type(ty) => (ty, None),
            other => self.value_of(other, x).map(|value| (self.type_of(value), Some(value)))?,
        };
        let (index, range) = match (self.types().base_kind(ty), value) {
            (&TypeKind::Array { index, .. }, _) => (index, self.types().range(index)),
            (TypeKind::OpenArray { .. }, Some(array)) => match self.known(array) {
                Some(Const::Array(known)) => (TypeId::INTEGER, Some(Range { first: 0, last: known.len as i64 - 1 })),
                _ => return Ok(self.open_extent(which, array, span)),
            },
            // The definition has the infinities here, but programs count on CM3's finite values.
            (&TypeKind::Float(kind), None) if which != Builtin::Number => {
                let last = if kind == FloatKind::Real { f32::MAX.into() } else { f64::MAX };
                let bound = if which == Builtin::First { -last } else { last };
                return Ok(self.literal(Const::Float(bound), self.types().base(ty), span));
            }
            (_, None) => (ty, self.types().range(ty)),
            (_, Some(_)) => return Err(self.not_an_array_value(x, ty)),
        };
        let Some(range) = range else {
            return Err(self.wrong_type(self.span(x), "an ordinal or fixed array type", ty).into());
        };
        let base = self.types().base(index);
        // The definition leaves the bounds of an empty type open. These are CM3's.
        let range =
            if range.is_empty() && self.types().is_integer(base) { Range { first: 0, last: -1 } } else { range };
        match which {
            Builtin::Number => self.cardinal(range.len(), "the number of values", span),
            _ if self.types().is_empty(base) => self.fail(
                self.span(x),
                StaticError::EmptyType { what: "the argument of FIRST or LAST", ty: self.show(base) },
            ),
            Builtin::First => Ok(self.literal(Const::Ordinal(range.first), base, span)),
            _ => Ok(self.literal(Const::Ordinal(range.last), base, span)),
        }
    }

    fn not_an_array_value(&mut self, x: ast::ExprId, ty: TypeId) -> Reported {
        let types = self.types();
        let help = match types.kind(self.revealed.concrete(types, ty)) {
            _ if types.range(ty).is_some() => {
                Some(format!("to ask about its type, name the type: `{}`", self.show(ty)))
            }
            _ if types.same(ty, TypeId::TEXT) => Some("`Text.Length` counts the characters of a text".into()),
            TypeKind::Ref { referent, .. } if types.element(*referent).is_some() => {
                Some(format!("write `{}^`", self.snippet(self.span(x)).unwrap_or("...")))
            }
            _ => None,
        };
        self.wrong_type(self.span(x), "an array", ty).help = help;
        Reported
    }

    fn open_extent(&mut self, which: Builtin, array: ExprId, span: Span) -> ExprId {
        let array = self.place_of(array);
        let is_plain = matches!(self.frame.body.places[array].kind, PlaceKind::Var(_));
        let (operator, operand) = match which {
            Builtin::First if is_plain && self.frame.purpose != Purpose::Constant => {
                return self.literal(Const::Ordinal(0), TypeId::INTEGER, span);
            }
            Builtin::First => (BinaryOp::Multiply, 0),
            Builtin::Last => (BinaryOp::Subtract, 1),
            _ => return self.node(ExprKind::Length(array), TypeId::CARDINAL, span),
        };
        let length = self.node(ExprKind::Length(array), TypeId::CARDINAL, span);
        let operand = self.literal(Const::Ordinal(operand), TypeId::INTEGER, span);
        self.node(ExprKind::Binary(operator, length, operand), TypeId::INTEGER, span)
    }

    fn cardinal(&mut self, value: u128, what: &str, span: Span) -> Checked<ExprId> {
        match i64::try_from(value).ok().filter(|&value| value <= self.types().model().last_integer()) {
            Some(value) => Ok(self.literal(Const::Ordinal(value), TypeId::CARDINAL, span)),
            None => self.fail(
                span,
                StaticError::TooLarge { what: format!("{what}, {value},"), limit: "LAST(CARDINAL)".into() },
            ),
        }
    }

    /// BITSIZE, BYTESIZE or ADRSIZE. Of all variables, only an open array is evaluated.
    pub(super) fn size(&mut self, x: ast::ExprId, unit_bits: u32, span: Span) -> Checked<ExprId> {
        if self.is_probing() {
            return Ok(self.placeholder(TypeId::CARDINAL, span));
        }
        let ty = match self.operand(x)? {
            Operand::Type(ty) if self.types().is_open_array(ty) => {
                return self.fail(self.span(x), StaticError::MisplacedOpenArray("a type whose size is taken"));
            }
            Operand::Type(ty) => ty,
            Operand::Designator { place: array, .. } if self.types().is_open_array(self.place_type(array)) => {
                return Ok(self.node(ExprKind::Size { array, unit_bits }, TypeId::CARDINAL, span));
            }
            Operand::Designator { place, .. } => self.place_type(place),
            _ => return self.fail(self.span(x), StaticError::NotDesignator("taking a size")),
        };
        self.cardinal(self.types().component_bits(ty).div_ceil(unit_bits.into()).into(), "the size", span)
    }

    /// An alias for a run of the array's elements.
    pub(super) fn subarray(
        &mut self,
        x: ast::ExprId,
        from: ast::ExprId,
        count: ast::ExprId,
        span: Span,
    ) -> Checked<Operand> {
        let whole = self.operand(x).and_then(|operand| self.whole(operand, x));
        let (from, count) = (self.passed_value(from, TypeId::INTEGER), self.passed_value(count, TypeId::INTEGER));
        let (whole, from, count) = (whole?, from?, count?);
        let ty = self.place_type(whole.place);
        let element = self.types().element(ty).ok_or_else(|| self.not_an_array_value(x, ty))?;
        let [skipped, taken] = [from, count].map(|bound| i128::from(self.known_ordinal(bound).unwrap_or(0)));
        if skipped < 0 || taken < 0 || self.types().length(ty).is_some_and(|length| skipped + taken > length.into()) {
            self.certain_failure(span, "the subarray does not lie within the array".into())?;
        }
        let open = self.deferring(|this| this.program.types.add(TypeKind::OpenArray { element }));
        Ok(self.part(whole, PlaceKind::Subarray { array: whole.place, from, count }, open, span))
    }
}
