//! Union types and insts.

use super::Builder;
use crate::source::Span;
use crate::syntax::ast::{Bound, ExprId, InstDecl, TypeExpr, UnionType, Variant};
use crate::syntax::grammar::{Pair, Parts, Rule};

impl<'a> Builder<'a> {
    /// `start` is where the type starts, with its supertype if it has one.
    pub(super) fn union(&mut self, supertype: Option<ExprId>, start: Span, pair: Pair) -> ExprId {
        let span = start.to(self.span(&pair));
        let variants = Parts::of(pair).map(|variant| self.variant(variant)).collect();
        self.alloc_type(TypeExpr::Union(UnionType { supertype, variants }), span)
    }

    fn variant(&mut self, pair: Pair) -> Variant {
        let mut parts = Parts::of(pair);
        Variant {
            name: self.ident(parts.required()),
            fields: parts.map(|field| self.fields(Parts::of(field))).collect(),
        }
    }

    pub(super) fn inst_declaration(&mut self, mut parts: Parts) -> InstDecl {
        let (name, ty) = (self.ident(parts.required()), self.qualified_name(parts.required()));
        InstDecl { name, ty, bounds: parts.map(|bound| self.bound(bound)).collect() }
    }

    fn bound(&mut self, pair: Pair) -> Bound {
        let mut parts = Parts::of(pair);
        let variant = self.ident(parts.required());
        let arguments = parts.map(|argument| (argument.as_rule() != Rule::any).then(|| self.qualified_name(argument)));
        Bound { variant, arguments: arguments.collect() }
    }

    /// The name after IS, if that comes next.
    pub(super) fn inst(&mut self, parts: &mut Parts) -> Option<ExprId> {
        parts.optional(Rule::type_name).map(|name| self.qualified_name(name))
    }
}
