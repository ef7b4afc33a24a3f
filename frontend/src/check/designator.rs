//! Dereferencing, subscripting and selection.

use super::operand::Operand;
use super::report::{Checked, Reported, nearest, suggest};
use super::{Checker, StaticError};
use crate::Name;
use crate::hir::{Const, ExprId, PlaceId, PlaceKind, Range};
use crate::source::Span;
use crate::syntax::ast::{self, ExprKind, Ident};
use crate::types::{Member, TypeId, TypeKind};

/// An array or a record of which a part is wanted.
#[derive(Clone, Copy)]
pub struct Whole {
    pub place: PlaceId,
    /// None if it is a value. Its parts are values, read-only or writable just as it is.
    is_writable: Option<bool>,
}

impl Checker<'_> {
    /// `r^`.
    pub(super) fn dereference(&mut self, syntax: ast::ExprId, span: Span) -> Checked<Operand> {
        let reference = self.value(syntax)?;
        let ty = self.type_of(reference);
        if let Some(place) = self.referent(reference, span)? {
            return Ok(Operand::Designator { place, is_writable: true });
        }
        if self.revealed.is_object(self.types(), ty) {
            let error = self.wrong_type(self.span(syntax), "a REF type", ty);
            return Err(error.help("an object cannot be dereferenced: select its fields one by one").into());
        }
        let help = match self.types().base_kind(ty) {
            TypeKind::Opaque { .. } => return Err(self.not_revealed(span, ty, "it cannot be dereferenced")),
            TypeKind::Refany => Some("use NARROW or TYPECASE to say what it refers to".into()),
            _ => None,
        };
        self.wrong_type(self.span(syntax), "a REF type", ty).help = help;
        Err(Reported)
    }

    /// None if `reference` does not have a REF type.
    pub(super) fn referent(&mut self, reference: ExprId, span: Span) -> Checked<Option<PlaceId>> {
        let ty = self.revealed.concrete(self.types(), self.type_of(reference));
        if matches!(self.types().kind(ty), TypeKind::Ref { .. }) {
            self.force(ty, span)?;
        }
        match *self.types().kind(ty) {
            TypeKind::Ref { referent, .. } => Ok(Some(self.place(PlaceKind::Deref(reference), referent, span))),
            TypeKind::Error => Err(Reported),
            _ => Ok(None),
        }
    }

    pub(super) fn whole(&mut self, operand: Operand, syntax: ast::ExprId) -> Checked<Whole> {
        if let Operand::Designator { place, is_writable } = operand {
            return Ok(Whole { place, is_writable: Some(is_writable) });
        }
        let value = self.value_of(operand, syntax)?;
        Ok(Whole { place: self.place_of(value), is_writable: None })
    }

    /// Subscripts and field selections follow one reference by themselves.
    fn whole_or_referent(&mut self, operand: Operand, syntax: ast::ExprId) -> Checked<Whole> {
        let whole = self.whole(operand, syntax)?;
        if !self.types().is_reference(self.place_type(whole.place)) {
            return Ok(whole);
        }
        let reference = self.whole_value(whole);
        Ok(self.referent(reference, self.span(syntax))?.map_or(whole, |place| Whole { place, is_writable: Some(true) }))
    }

    fn whole_value(&mut self, whole: Whole) -> ExprId {
        match self.frame.body.places[whole.place].kind {
            PlaceKind::Temporary(value) => value,
            _ => self.load(whole.place),
        }
    }

    fn known_whole(&self, whole: Whole) -> Option<&Const> {
        match self.frame.body.places[whole.place].kind {
            PlaceKind::Temporary(value) => self.known(value),
            _ => None,
        }
    }

    pub(super) fn part(&mut self, whole: Whole, kind: PlaceKind, ty: TypeId, span: Span) -> Operand {
        let place = self.place(kind, ty, span);
        match whole.is_writable {
            Some(is_writable) => Operand::Designator { place, is_writable },
            None => Operand::Value(self.load(place)),
        }
    }

    /// `a[i]`.
    pub(super) fn subscript(&mut self, syntax: ast::ExprId, index: ast::ExprId, span: Span) -> Checked<Operand> {
        let array = self.operand(syntax).and_then(|operand| self.whole_or_referent(operand, syntax));
        let (index, array) = (self.value(index)?, array?);
        let ty = self.place_type(array.place);
        let (index_type, element) = match *self.types().base_kind(ty) {
            TypeKind::Array { index, element } => (index, element),
            TypeKind::OpenArray { element } => (TypeId::INTEGER, element),
            _ => return Err(self.not_an_array(ty, self.span(syntax))),
        };
        self.require_possible_member(index, index_type)?;
        let index = self.convert(index, self.types().base(index_type))?;

        let known = match self.known_whole(array) {
            Some(Const::Array(known)) => Some(known.clone()),
            _ => None,
        };
        let mut bounds = self.types().range(index_type).unwrap_or(Range { first: 0, last: -1 });
        if self.types().is_open_array(ty) {
            bounds = Range { first: 0, last: known.as_ref().map_or(bounds.last, |known| known.len as i64 - 1) };
        }
        match (self.known_ordinal(index), known) {
            (Some(at), _) if !bounds.contains(at) => {
                let [at, first, last] =
                    [at, bounds.first, bounds.last].map(|value| self.show_ordinal(index_type, value));
                let is_unbounded = bounds.last == self.types().model().last_integer();
                let reason = if is_unbounded { format!("below {first}") } else { format!("outside [{first}..{last}]") };
                self.certain_failure(self.span_of(index), format!("the subscript {at} is {reason}"))?;
            }
            (Some(at), Some(known)) => {
                return Ok(Operand::Value(self.literal(known.get(at.abs_diff(bounds.first)).clone(), element, span)));
            }
            _ => {}
        }
        Ok(self.part(array, PlaceKind::Element { array: array.place, index }, element, span))
    }

    fn not_an_array(&mut self, ty: TypeId, span: Span) -> Reported {
        match self.types().base_kind(ty) {
            _ if self.types().same(ty, TypeId::TEXT) => {
                self.wrong_type(span, "an array", ty).help("use `Text.GetChar` to get a character of a text").into()
            }
            TypeKind::Opaque { .. } => self.not_revealed(span, ty, "it cannot be subscripted"),
            _ => self.wrong_type(span, "an array", ty).into(),
        }
    }

    /// `r.f`, `o.f`, `o.m`, `I.x`, `T.m` and `E.id`.
    pub(super) fn select(&mut self, syntax: ast::ExprId, name: Ident, span: Span) -> Checked<Operand> {
        let operand = match self.ast.exprs[syntax] {
            ast::Expr { kind: ExprKind::Name(name), span } => {
                self.name(Ident { name, span }, true).and_then(|operand| self.unless_erroneous(operand))?
            }
            _ => self.operand(syntax)?,
        };
        let whole = match operand {
            Operand::Interface(interface) => {
                let decl = self.interface_member(interface, name)?;
                let qualifier = self.sources.text(self.span(syntax)).into();
                return self.use_declaration(decl, Some(qualifier), name.span, span);
            }
            Operand::Type(ty) if self.types().union(ty).is_some() => return self.select_variant(ty, name),
            Operand::Type(ty) => return self.select_from_type(ty, name, span).map(Operand::Value),
            other => self.whole_or_referent(other, syntax)?,
        };
        let ty = self.place_type(whole.place);
        match self.types().base_kind(ty) {
            TypeKind::Record(_) => self.record_field(whole, name, span),
            TypeKind::Object(_) | TypeKind::Root { .. } | TypeKind::Opaque { .. } => {
                let object = self.whole_value(whole);
                Ok(match self.object_member(ty, name, "field or method")? {
                    Member::Method(method) => Operand::Method { receiver: object, method },
                    Member::Field(field) => {
                        let ty = self.types().fields(field.owner)[field.index].ty;
                        Operand::Designator {
                            place: self.place(PlaceKind::ObjectField { object, field }, ty, span),
                            is_writable: true,
                        }
                    }
                })
            }
            _ => {
                let for_array =
                    self.types().element(ty).map(|_| "NUMBER, FIRST and LAST tell an array's length and bounds");
                let help = for_array
                    .or(self.types().union(ty).map(|_| "a CASE pattern gives the fields of a variant"))
                    .map(String::from);
                self.wrong_type(self.span(syntax), "a record or an object", ty).help = help;
                Err(Reported)
            }
        }
    }

    fn record_field(&mut self, record: Whole, name: Ident, span: Span) -> Checked<Operand> {
        let index = self.field_index(self.place_type(record.place), name)?;
        let ty = self.types().fields(self.place_type(record.place))[index].ty;
        if let Some(Const::Record(fields)) = self.known_whole(record) {
            let value = fields.get(index).ok_or(Reported)?.clone();
            return Ok(Operand::Value(self.literal(value, ty, span)));
        }
        Ok(self.part(record, PlaceKind::Field { record: record.place, index }, ty, span))
    }

    pub(super) fn field_index(&mut self, record: TypeId, name: Ident) -> Checked<usize> {
        self.types().position(record, name.name).ok_or_else(|| {
            let names = self.types().fields(record).iter().map(|field| field.name).collect();
            self.no_such_member(record, "field", name, names)
        })
    }

    fn select_from_type(&mut self, ty: TypeId, name: Ident, span: Span) -> Checked<ExprId> {
        let (ty, value) = match self.types().base_kind(ty) {
            TypeKind::Enum(names) => match self.types().position(ty, name.name) {
                Some(position) => (self.types().base(ty), Const::Ordinal(position as i64)),
                None => return Err(self.no_such_member(ty, "value", name, names.clone())),
            },
            TypeKind::Object(_) | TypeKind::Root { .. } | TypeKind::Opaque { .. } => {
                let method = self.named_method(ty, name)?;
                self.method_constant(ty, method, span)?
            }
            _ => return Err(self.wrong_type(span, "an enumeration or an object type", ty).into()),
        };
        Ok(self.literal(value, ty, span))
    }

    pub(super) fn object_member(&mut self, object: TypeId, name: Ident, part: &'static str) -> Checked<Member> {
        self.force(object, name.span)?;
        let types = self.types();
        if let Some(member) = self.visible_member(object, name.name) {
            return Ok(member);
        }
        let ancestors = self.revealed.ancestors(types, object);
        if ancestors.iter().any(|&ancestor| types.is_error(ancestor)) {
            return Err(Reported);
        }
        let visible = ancestors.iter().filter_map(|&ancestor| match types.kind(ancestor) {
            TypeKind::Object(level) => Some(level),
            _ => None,
        });
        let names = visible.flat_map(|level| {
            level.fields.iter().map(|field| field.name).chain(level.methods.iter().map(|method| method.name))
        });
        let help = self.revelation_advice(object, |widened| widened.member(types, object, name.name).is_some());
        let help = help.or_else(|| nearest(name.name, names).map(|meant| format!("did you mean `{meant}`?")));
        let is_hidden = |&ty: &TypeId| matches!(types.kind(self.revealed.concrete(types, ty)), TypeKind::Opaque { .. });
        let hidden = ancestors.iter().copied().find(is_hidden);
        let help = help.or_else(|| {
            hidden.map(|ty| format!("`{}` is opaque here, so only its public part can be used", self.show(ty)))
        });
        let owner = format!("`{}`", self.show(object));
        self.error(name.span, StaticError::NoSuchMember { owner, part, name: name.name }).help = help;
        Err(Reported)
    }

    pub(super) fn no_such_member(
        &mut self,
        ty: TypeId,
        part: &'static str,
        Ident { name, span }: Ident,
        names: Vec<Name>,
    ) -> Reported {
        let owner = format!("`{}`", self.show(ty));
        suggest(self.error(span, StaticError::NoSuchMember { owner, part, name }), name, names).into()
    }
}
