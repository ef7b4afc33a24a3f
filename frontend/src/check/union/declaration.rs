//! `TYPE T = UNION ... END`, and its subtypes.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::UnionError;
use crate::Name;
use crate::check::Checker;
use crate::check::report::{Checked, count};
use crate::check::type_expr::Distinct;
use crate::hir::{DeclId, Range};
use crate::source::Span;
use crate::syntax::ast::{self, Ident, TypeExpr};
use crate::types::{Brand, Field, TypeArgument, TypeId, TypeKind, Union, Variant};

impl<'a> Checker<'a> {
    /// The right side of a TYPE declaration, which is the only place for a UNION.
    pub(in crate::check) fn declared_type(&mut self, name: Ident, syntax: ast::ExprId) -> TypeId {
        let ast::ExprKind::Type(constructor) = &self.ast.exprs[syntax].kind else { return self.ty(syntax) };
        let TypeExpr::Union(union) = &**constructor else { return self.ty(syntax) };
        let Ok(head) = self.union_head(name, union) else { return TypeId::ERROR };
        self.incomplete_type(TypeKind::Union(head), constructor)
    }

    /// All but the fields, through which the type may recur.
    fn union_head(&mut self, name: Ident, syntax: &ast::UnionType) -> Checked<Union> {
        let supertype = syntax.supertype.map(|supertype| self.union_operand(supertype)).transpose()?;
        let mut distinct = Distinct::default();
        let variants = self.check_each(syntax.variants.iter().enumerate(), |this, (position, variant)| {
            this.require_distinct(&mut distinct, variant.name);
            let tag = supertype
                .map_or(Ok(position), |supertype| this.named_variant(supertype, variant.name).map(|above| above.tag))?;
            let cell = (!variant.fields.is_empty()).then_some(TypeId::ERROR);
            Ok(Variant { name: variant.name.name, span: variant.name.span, tag, fields: Vec::new(), cell })
        })?;
        let (tags, is_boxed) = match supertype.and_then(|supertype| self.types().union(supertype)) {
            Some(above) => (above.tags, above.is_boxed),
            None => (variants.len(), variants.iter().any(|variant| variant.cell.is_some())),
        };
        let initial = variants.iter().position(|variant| variant.cell.is_none());
        Ok(Union {
            name: self.supply_name(),
            span: name.span,
            supertype,
            tags,
            is_boxed,
            variants,
            initial,
            arguments: Vec::new(),
        })
    }

    pub(super) fn union_operand(&mut self, syntax: ast::ExprId) -> Checked<TypeId> {
        let ty = self.type_operand(syntax)?;
        match self.types().union(ty) {
            Some(_) => Ok(self.types().unpacked(ty)),
            None => Err(self.wrong_type(self.span(syntax), "a union type", ty).into()),
        }
    }

    pub(in crate::check) fn union_body(&mut self, ty: TypeId, mut union: Union, syntax: &ast::UnionType) -> Union {
        let range = Range { first: 0, last: union.tags as i64 - 1 };
        let tag_type = self.program.types.add(TypeKind::Subrange { base: TypeId::INTEGER, range });
        for (variant, syntax) in
            union.variants.iter_mut().zip(&syntax.variants).filter(|(variant, _)| variant.cell.is_some())
        {
            variant.fields = self.fields(&syntax.fields, &mut Distinct::default());
            let tag = Field { name: "_tag".into(), span: variant.span, ty: tag_type, default: None };
            let referent = self.program.types.add(TypeKind::Record([&[tag], &variant.fields[..]].concat()));
            self.require_aligned_references(referent, variant.span);
            let brand = Some(Brand::Supplied(format!("{}.{}", union.name, variant.name).into()));
            variant.cell = Some(self.program.types.add(TypeKind::Ref { is_traced: true, brand, referent }));
        }
        self.later(move |this| this.finish_union(ty));
        union
    }

    fn finish_union(&mut self, ty: TypeId) {
        self.choose_initial_variants(ty);
        let Some(mut union) = self.types().union(ty).cloned() else { return };
        if union.initial.is_none() {
            let error = UnionError::InfiniteUnion(self.show(self.types().first_spelling(ty)));
            self.error(union.span, error).help("add a variant that ends the recursion, such as `Nil`");
        }
        match union.supertype {
            Some(supertype) => {
                union.variants.iter().for_each(|variant| self.require_fitting_variant(variant, supertype))
            }
            None => union.arguments = self.type_arguments(ty, &union),
        }
        self.program.types.complete(ty, TypeKind::Union(union));
    }

    /// A subtype may narrow the types of a variant's fields, and change nothing else.
    fn require_fitting_variant(&mut self, variant: &Variant, supertype: TypeId) {
        let Some(above) = self.types().union(supertype).and_then(|union| union.variant(variant.tag)) else { return };
        let mismatch = variant.fields.iter().zip(&above.fields).find_map(|(own, wanted)| {
            let reason = if own.name != wanted.name {
                format!("the field `{}` is called `{}` there", own.name, wanted.name)
            } else if !self.types().is_union_subtype(own.ty, wanted.ty) {
                let (own_type, wanted_type) = self.show_both(own.ty, wanted.ty);
                format!(
                    "`{}` has the type `{own_type}`, which is neither `{wanted_type}` nor a subtype of it",
                    own.name
                )
            } else {
                return None;
            };
            Some((own.span, reason))
        });
        let (own, wanted) = (variant.fields.len(), above.fields.len());
        let miscounted =
            (own != wanted).then(|| (variant.span, format!("it has {}, not {wanted}", count(own as u64, "field"))));
        if let Some((span, reason)) = miscounted.or(mismatch) {
            let (declared, error) = (
                above.span,
                UnionError::VariantMismatch { variant: variant.name, supertype: self.show(supertype), reason },
            );
            self.error(span, error).note(declared, "it is declared here");
        }
    }

    /// Finds a finite value for `ty` and for each union that it holds, in rounds, so that each builds on earlier ones.
    fn choose_initial_variants(&mut self, ty: TypeId) {
        let (mut undecided, mut seen, mut open) = (Vec::new(), FxHashSet::default(), vec![ty]);
        while let Some(ty) = open.pop() {
            let types = self.types();
            if types.union(ty).is_some_and(|union| union.initial.is_some()) || !seen.insert(types.node_index(ty)) {
                continue;
            }
            undecided.extend(types.union(ty).map(|_| types.unpacked(ty)));
            open.extend(types.element(ty));
            open.extend(types.alternatives(ty).into_iter().flat_map(|(_, fields)| fields).map(|field| field.ty));
        }
        loop {
            let before = undecided.len();
            undecided = undecided.into_iter().rev().filter(|&ty| !self.choose_initial_variant(ty)).collect();
            if undecided.len() == before {
                return;
            }
        }
    }

    fn choose_initial_variant(&mut self, ty: TypeId) -> bool {
        let Some(union) = self.types().union(ty) else { return true };
        let initial = union
            .variants
            .iter()
            .position(|variant| variant.fields.iter().all(|field| self.has_initial_value(field.ty)));
        let union = Union { initial, ..union.clone() };
        self.program.types.complete(ty, TypeKind::Union(union));
        initial.is_some()
    }

    fn has_initial_value(&self, ty: TypeId) -> bool {
        let types = self.types();
        crate::deep(|| match (types.union(ty), types.element(ty)) {
            (Some(union), _) => union.initial.is_some(),
            (_, Some(element)) => types.length(ty) == Some(0) || self.has_initial_value(element),
            _ if types.is_reference(ty) => true,
            _ => types.fields(ty).iter().all(|field| self.has_initial_value(field.ty)),
        })
    }

    /// A type that the declaration `decl` gives. If that is in a generic's actual, it is marked as a parameter.
    pub(in crate::check) fn note_parameter(&mut self, ty: TypeId, decl: DeclId, qualifier: Option<Name>) -> TypeId {
        let name = self.program.decls[decl].name;
        let is_imported_from = |formal: Name| {
            self.ast.imports.iter().any(|import| {
                matches!(import, ast::Import::From { interface, names, .. }
                    if interface.name == formal && names.iter().any(|imported| imported.name == name))
            })
        };
        let ast::Form::Generic { formals } = &self.ast.header.form else { return ty };
        let mut formals = formals.iter().map(|formal| formal.name);
        let Some(formal) =
            formals.find(|&formal| qualifier.map_or_else(|| is_imported_from(formal), |qualifier| qualifier == formal))
        else {
            return ty;
        };
        let marked = self.program.types.respell(ty);
        self.unions.parameters.insert(marked.spelling(), format!("{formal}.{name}").into());
        marked
    }

    /// `alias` is a declared name for `ty`.
    pub(in crate::check) fn inherit_parameter(&mut self, alias: TypeId, ty: TypeId) {
        if let Some(&parameter) = self.unions.parameters.get(&ty.spelling()) {
            self.unions.parameters.insert(alias.spelling(), parameter);
        }
    }

    /// A parameter may vary only where it is reached through records alone.
    fn type_arguments(&self, base: TypeId, union: &Union) -> Vec<TypeArgument> {
        let (types, mut arguments, mut seen) = (self.types(), IndexMap::new(), FxHashSet::default());
        let fields =
            union.variants.iter().flat_map(|variant| &variant.fields).filter(|_| !self.unions.parameters.is_empty());
        let mut open: Vec<(TypeId, Span, Option<&str>)> =
            fields.rev().map(|field| (field.ty, field.span, None)).collect();
        while let Some((ty, field, within)) = open.pop() {
            if let Some(&parameter) = self.unions.parameters.get(&ty.spelling()) {
                let argument = arguments.entry(parameter).or_insert(TypeArgument { parameter, ty, invariance: None });
                argument.invariance = argument.invariance.or(within.map(|within| (field, within)));
            } else if seen.insert((types.node_index(ty), within.is_some())) {
                let here = match types.kind(ty) {
                    TypeKind::Record(_) => None,
                    TypeKind::Union(_) if types.same(ty, base) => None,
                    TypeKind::Union(_) => Some("another union"),
                    TypeKind::Procedure(_) => Some("a procedure type"),
                    TypeKind::Array { .. } | TypeKind::OpenArray { .. } => Some("an array type"),
                    TypeKind::Object(_) => Some("an object type"),
                    TypeKind::Opaque { .. } => Some("an opaque type"),
                    TypeKind::Ref { .. } => Some("a reference type"),
                    _ => Some("a set or packed type"),
                };
                let parts = match types.kind(ty) {
                    TypeKind::Opaque { supertype, .. } => vec![*supertype, self.revealed.concrete(types, ty)],
                    _ => types.structure(ty).children,
                };
                open.extend(parts.into_iter().rev().map(|part| (part, field, within.or(here))));
            }
        }
        arguments.into_values().collect()
    }
}
