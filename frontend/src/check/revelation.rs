//! Opaque types, and what this unit knows of them. The program as a whole is judged elsewhere.

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::report::{Checked, Reported};
use super::{Checker, StaticError};
use crate::Name;
use crate::hir::{Revelation, UnitId, UnitKind};
use crate::source::Span;
use crate::syntax::ast::{self, DeclKind, ExprKind, Ident, TypeExpr};
use crate::types::{Member, Revealed, TypeId, TypeKind};

#[derive(Default)]
pub struct Visible {
    interfaces: FxHashSet<UnitId>,
    /// By the opaque type's node: its partial revelations, each with the place that brings it into this unit.
    partial: IndexMap<usize, Vec<(Revelation, Span)>>,
    /// By the node of each concrete type that this unit writes out.
    opaque_of: FxHashMap<usize, TypeId>,
    /// What is known without the interfaces that only FROM names. None if they reveal nothing.
    without_from: Option<Revealed>,
}

impl<'a> Checker<'a> {
    /// `TYPE name <: supertype`.
    pub(super) fn opaque_type(&mut self, name: Ident, supertype: ast::ExprId) -> Checked<TypeId> {
        let supertype = self.revealed_supertype(supertype)?;
        let is_traced = self.types().reference_class(supertype) == Some(true);
        let identity = self.supply_name();
        let opaque = self.program.types.add(TypeKind::Opaque { name: identity, supertype, is_traced });
        let opaque = self.name_type(opaque, name);
        self.unit_mut().opaques.push((opaque, name.span));
        self.unit_mut().revelations.push(Revelation { opaque, ty: supertype, is_complete: false, span: name.span });
        Ok(opaque)
    }

    fn revealed_supertype(&mut self, syntax: ast::ExprId) -> Checked<TypeId> {
        let ty = self.type_operand(syntax)?;
        if self.types().reference_class(ty).is_none() {
            let error = self.wrong_type(self.span(syntax), "a reference type", ty);
            return Err(error.help("only references and objects can be opaque").into());
        }
        Ok(self.types().unpacked(ty))
    }

    /// A name for a brand or an opaque type, unique in the program. It changes only if its own declaration does, so
    /// that pickles outlast other edits.
    pub(super) fn supply_name(&mut self) -> Name {
        let declaration = self.current_declaration().unwrap_or_default();
        let count = *self.supplied_names.entry(declaration).and_modify(|count| *count += 1).or_default();
        let separator = if self.unit().kind == UnitKind::Interface { '.' } else { ':' };
        format!("{}{separator}{declaration}#{count}", self.unit().symbol).into()
    }

    /// Only the interface's own revelations come with it, not those that it imports.
    pub(super) fn see_revelations_of(&mut self, interface: UnitId, import: Span) {
        if !self.revelations.interfaces.insert(interface) {
            return;
        }
        for revelation in self.program.units[interface].revelations.clone() {
            // A contradiction among other units' revelations is not this unit's fault.
            _ = self.see(revelation, import);
        }
    }

    /// To be called before `interface`, which only FROM names, is opened.
    pub(super) fn set_apart_revelations_of(&mut self, interface: UnitId) {
        if self.program.units[interface].reveals() && !self.revelations.interfaces.contains(&interface) {
            self.revelations.without_from.get_or_insert_with(|| self.revealed.clone());
        }
    }

    /// The field or method of that name. One that is visible only through FROM masks no other, as CM3 does not see it.
    pub(super) fn visible_member(&self, object: TypeId, name: Name) -> Option<Member> {
        let mut views = self.revelations.without_from.iter().chain([&self.revealed]);
        views.find_map(|revealed| revealed.member(self.types(), object, name))
    }

    fn see(&mut self, revelation: Revelation, entry: Span) -> bool {
        let Revelation { opaque, ty, is_complete, .. } = revelation;
        let is_acyclic = self.revealed.add(&self.program.types, opaque, ty, is_complete);
        if is_acyclic && !is_complete {
            self.revelations
                .partial
                .entry(self.program.types.node_index(opaque))
                .or_default()
                .push((revelation, entry));
        }
        is_acyclic
    }

    /// The REVEALs among a block's declarations. They come first, since they bear on all the others.
    pub(super) fn revelations(&mut self, decls: &'a [ast::Decl]) {
        for decl in decls {
            let DeclKind::Reveal { opaque, ty, is_complete } = decl.kind else { continue };
            if self.scopes.is_top_level() {
                _ = self.revelation(opaque, ty, is_complete);
            } else {
                self.error(self.span(opaque), StaticError::NotTopLevel("a revelation"));
            }
        }
        if self.scopes.is_top_level() {
            self.later(Self::require_ordered_supertypes);
        }
    }

    fn revelation(&mut self, name: ast::ExprId, syntax: ast::ExprId, is_complete: bool) -> Checked<()> {
        let (opaque, span) = (self.type_operand(name), self.span(name));
        let revealed_name = self.sources.text(span).split_whitespace().collect::<String>().into();
        let outer = self.deferred.filling_in.replace(revealed_name);
        let ty = if is_complete { self.concrete_type(syntax) } else { self.revealed_supertype(syntax) };
        self.deferred.filling_in = outer;
        let opaque = opaque?;
        if !matches!(self.types().kind(opaque), TypeKind::Opaque { .. }) {
            let error = StaticError::NotOpaque(self.show(opaque));
            return Err(self.error(span, error).help("only a type that is declared with `<:` can be revealed").into());
        }
        let mut revelation = Revelation { opaque, ty: ty.unwrap_or(TypeId::ERROR), is_complete, span };
        if !self.see(revelation, span) {
            self.error(
                self.span(syntax),
                StaticError::IllegalRecursion { what: format!("`{}`", self.show(opaque)), through: String::new() },
            );
            revelation.ty = TypeId::ERROR;
            self.see(revelation, span);
        }
        if let Some(without_from) = &mut self.revelations.without_from {
            without_from.add(&self.program.types, opaque, revelation.ty, is_complete);
        }
        if let Some(&written) = self.constructed.get(&syntax).filter(|_| is_complete) {
            self.revelations.opaque_of.insert(self.program.types.node_index(written), opaque);
        }
        self.unit_mut().revelations.push(revelation);
        Ok(())
    }

    /// It must be a branded constructor, written out, so that nothing but the opaque type can name it.
    fn concrete_type(&mut self, syntax: ast::ExprId) -> Checked<TypeId> {
        let ty = self.type_operand(syntax)?;
        let help = match &self.ast.exprs[syntax].kind {
            ExprKind::Type(constructor) => match &**constructor {
                TypeExpr::Ref { brand: Some(_), .. } | TypeExpr::Object(ast::ObjectType { brand: Some(_), .. }) => {
                    return Ok(ty);
                }
                TypeExpr::Ref { .. } => "write `BRANDED REF`",
                TypeExpr::Object(_) => "write `BRANDED OBJECT`",
                _ => "put it behind `BRANDED REF`",
            },
            _ => "a name will not do; for a subtype of an object type `T`, write `T BRANDED OBJECT END`",
        };
        self.error(self.span(syntax), StaticError::UnbrandedRevelation).help(help);
        Err(Reported)
    }

    /// The name by which the program knows an object type: a concrete type goes by its opaque type's.
    pub(super) fn public_name_of(&self, object: TypeId) -> TypeId {
        self.revelations.opaque_of.get(&self.types().node_index(object)).copied().unwrap_or(object)
    }

    /// Of any two supertypes that this unit knows for an opaque type, it must know which is the lower.
    fn require_ordered_supertypes(&mut self) {
        for claims in std::mem::take(&mut self.revelations.partial).into_values() {
            let opaque = claims[0].0.opaque;
            let TypeKind::Opaque { supertype: declared, .. } = *self.types().kind(opaque) else { continue };
            let mut ordered = vec![declared];
            for (claim, entry) in claims {
                let is_unrelated =
                    |&other: &TypeId| !self.is_subtype(other, claim.ty) && !self.is_subtype(claim.ty, other);
                let Some(other) = ordered.iter().copied().find(is_unrelated) else {
                    ordered.push(claim.ty);
                    continue;
                };
                let (opaque, first, second) = (self.show(opaque), self.show(other), self.show(claim.ty));
                let error = self.error(entry, StaticError::UnorderedSupertypes { opaque, first, second });
                if entry != claim.span {
                    error.note(claim.span, "this revelation comes with the interface");
                }
                self.unit_mut().revelations.retain(|own| own.span != claim.span);
            }
        }
    }

    /// Advice on a use of `opaque` that would be legal if a revelation that is not visible here were.
    pub(super) fn revelation_advice(&self, opaque: TypeId, would_help: impl Fn(&Revealed) -> bool) -> Option<String> {
        let types = self.types();
        let ancestors = self.revealed.ancestors(types, opaque);
        let mut units = self.program.units.values().filter(|unit| unit.kind == UnitKind::Interface);
        let revealer = units.find(|unit| {
            let mut relevant = (unit.revelations.iter())
                .filter(|revelation| ancestors.iter().any(|&ancestor| types.same(ancestor, revelation.opaque)))
                .peekable();
            relevant.peek().is_some() && {
                let mut widened = self.revealed.clone();
                relevant.for_each(|revelation| {
                    _ = widened.add(types, revelation.opaque, revelation.ty, revelation.is_complete)
                });
                would_help(&widened)
            }
        })?;
        Some(format!("the interface `{0}` reveals it: add `IMPORT {0};`", revealer.name))
    }

    /// Reports a use of `ty` that needs more than is revealed here.
    pub(super) fn not_revealed(&mut self, span: Span, ty: TypeId, consequence: &'static str) -> Reported {
        let types = self.types();
        if self.revealed.ancestors(types, ty).into_iter().any(|ancestor| types.is_error(ancestor)) {
            return Reported;
        }
        let advice = self.revelation_advice(ty, |widened| {
            widened.is_object(types, ty) && !self.revealed.is_object(types, ty)
                || !types.same(widened.concrete(types, ty), ty)
        });
        let error = StaticError::NotRevealed { ty: self.show(ty), consequence };
        self.error(span, error).help = advice;
        Reported
    }
}
