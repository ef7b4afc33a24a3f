//! Type expressions and signatures.

use super::{Builder, idents};
use crate::deep;
use crate::source::Span;
use crate::syntax::ast::{
    Brand, ExprId, ExprKind, Fields, Formals, Method, Mode, ObjectType, Raises, Signature, TypeExpr,
};
use crate::syntax::grammar::{Pair, Parts, Rule};

impl<'a> Builder<'a> {
    pub(super) fn ty(&mut self, pair: Pair) -> ExprId {
        let parts = &mut Parts::of(pair);
        let first = parts.required();
        let start = self.span(&first);
        let mut ty = deep(|| match first.as_rule() {
            Rule::type_name => self.qualified_name(first),
            Rule::type_expression => self.ty(first),
            Rule::union => self.union(None, start, first),
            _ => self.type_constructor(first),
        });
        if let Some(union) = parts.optional(Rule::union) {
            ty = deep(|| self.union(Some(ty), start, union));
        }
        self.subtypes(ty, parts)
    }

    pub(super) fn qualified_name(&mut self, pair: Pair) -> ExprId {
        let mut parts = Parts::of(pair);
        let first = self.ident(parts.required());
        let name = self.alloc(ExprKind::Name(first.name), first.span);
        parts.fold(name, |qualifier, part| {
            let selected = self.ident(part);
            self.alloc(ExprKind::Select(qualifier, selected), first.span.to(selected.span))
        })
    }

    /// `ty`, extended by each `OBJECT ... END` at the front of `parts`.
    pub(super) fn subtypes(&mut self, mut ty: ExprId, parts: &mut Parts) -> ExprId {
        while let Some(object) = parts.optional(Rule::object) {
            let span = self.exprs[ty].span.to(self.span(&object));
            let parts = &mut Parts::of(object);
            let brand = self.brand(parts);
            let object = self.object(Some(ty), brand, parts.required());
            ty = self.alloc_type(object, span);
        }
        ty
    }

    pub(super) fn type_constructor(&mut self, pair: Pair) -> ExprId {
        let (rule, span) = (pair.as_rule(), self.span(&pair));
        let parts = &mut Parts::of(pair);
        let ty = match rule {
            Rule::array => return self.array(parts, span),
            Rule::subrange => TypeExpr::Subrange(self.expr(parts.required()), self.expr(parts.required())),
            Rule::enumeration => TypeExpr::Enum(idents(self.code, parts)),
            Rule::set => TypeExpr::Set(self.ty(parts.required())),
            Rule::packed => TypeExpr::Packed { bits: self.expr(parts.required()), base: self.ty(parts.required()) },
            Rule::record => TypeExpr::Record(parts.map(|field| self.fields(Parts::of(field))).collect()),
            Rule::procedure_type => TypeExpr::Procedure(self.signature(parts.required())),
            Rule::root if parts.peek().is_some() => TypeExpr::UntracedRoot,
            Rule::root => TypeExpr::Root,
            Rule::reference_or_object => {
                let is_traced = parts.optional(Rule::untraced).is_none();
                let brand = self.brand(parts);
                match parts.optional(Rule::object_body) {
                    Some(body) => self.object(None, brand, body),
                    None => TypeExpr::Ref { is_traced, brand, referent: self.ty(parts.required()) },
                }
            }
            _ => unreachable!("{rule:?} is not a type"),
        };
        self.alloc_type(ty, span)
    }

    fn array(&mut self, parts: &mut Parts, span: Span) -> ExprId {
        let mut indices: Vec<_> = parts.map(|ty| self.ty(ty)).collect();
        let element = indices.pop().expect("an array has an element type");
        if indices.is_empty() {
            return self.alloc_type(TypeExpr::Array { index: None, element }, span);
        }
        indices
            .into_iter()
            .rfold(element, |element, index| self.alloc_type(TypeExpr::Array { index: Some(index), element }, span))
    }

    fn brand(&mut self, parts: &mut Parts) -> Option<Brand> {
        let brand = parts.optional(Rule::brand)?;
        Some(Brand { span: self.span(&brand), text: self.optional_expr(&mut Parts::of(brand)) })
    }

    fn object(&mut self, supertype: Option<ExprId>, brand: Option<Brand>, body: Pair) -> TypeExpr {
        let mut object =
            ObjectType { supertype, brand, fields: Vec::new(), methods: Vec::new(), overrides: Vec::new() };
        for member in Parts::of(body) {
            let rule = member.as_rule();
            let mut parts = Parts::of(member);
            match rule {
                Rule::field => object.fields.push(self.fields(parts)),
                Rule::method => object.methods.push(Method {
                    name: self.ident(parts.required()),
                    signature: self.procedure_type(parts.required()),
                    value: self.optional_expr(&mut parts),
                }),
                _ => object.overrides.push((self.ident(parts.required()), self.expr(parts.required()))),
            }
        }
        TypeExpr::Object(object)
    }

    /// The type of a declared procedure or method.
    pub(super) fn procedure_type(&mut self, signature: Pair) -> ExprId {
        let span = self.span(&signature);
        let ty = TypeExpr::Procedure(self.signature(signature));
        self.alloc_type(ty, span)
    }

    fn signature(&mut self, pair: Pair) -> Signature {
        let parts = &mut Parts::of(pair);
        Signature {
            formals: std::iter::from_fn(|| Some(self.formals(parts.optional(Rule::formal)?))).collect(),
            result: parts.optional(Rule::type_expression).map(|ty| self.ty(ty)),
            result_inst: self.inst(parts),
            raises: parts.next().map_or(Raises::Listed(Vec::new()), |raises| self.raises(raises)),
        }
    }

    fn formals(&mut self, pair: Pair) -> Formals {
        let mut pragmas = self.pragmas_before(self.span(&pair).start);
        let mut parts = Parts::of(pair);
        let mode = parts.optional(Rule::mode);
        if let Some(mode) = &mode {
            pragmas = self.more_pragmas_before((self.code.base + mode.end()) as u32, pragmas);
        }
        let mode = match mode.map(|mode| mode.as_str()) {
            Some("VAR") => Mode::Var,
            Some("READONLY") => Mode::Readonly,
            _ => Mode::Value,
        };
        let names = idents(self.code, &mut parts);
        let ty = parts.optional(Rule::type_expression).map(|ty| self.ty(ty));
        let inst = self.inst(&mut parts);
        Formals { mode, fields: Fields { names, ty, value: self.optional_expr(&mut parts) }, inst, pragmas }
    }

    /// A RAISES clause, or the inside of a FATAL pragma.
    pub(super) fn raises(&mut self, pair: Pair) -> Raises {
        let mut parts = Parts::of(pair);
        match parts.optional(Rule::any) {
            Some(_) => Raises::Any,
            None => Raises::Listed(parts.map(|name| self.qualified_name(name)).collect()),
        }
    }

    pub(super) fn alloc_type(&mut self, ty: TypeExpr, span: Span) -> ExprId {
        self.alloc(ExprKind::Type(Box::new(ty)), span)
    }
}
