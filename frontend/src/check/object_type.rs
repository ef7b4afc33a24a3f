//! Object types: their supertypes, fields, methods and overrides.

use super::limits::MAX_VARIABLE_BYTES;
use super::report::{Checked, Reported};
use super::type_expr::Distinct;
use super::{Checker, StaticError};
use crate::Name;
use crate::hir::{Const, Mode};
use crate::source::Span;
use crate::syntax::ast::{self, Ident};
use crate::types::{Field, Formal, Member, Method, MethodRef, Object, Override, Signature, TypeId, TypeKind};

impl<'a> Checker<'a> {
    /// The part of an object type in which the type itself may not occur.
    pub(super) fn object_head(&mut self, syntax: &ast::ObjectType) -> TypeKind {
        let supertype = syntax.supertype.map_or(Ok(TypeId::ROOT), |supertype| self.supertype(supertype));
        TypeKind::Object(Object {
            brand: self.brand(syntax.brand),
            ..self.empty_subtype(supertype.unwrap_or(TypeId::ERROR))
        })
    }

    pub(super) fn empty_subtype(&self, supertype: TypeId) -> Object {
        let is_traced = self.types().reference_class(supertype) != Some(false);
        Object { supertype, is_traced, brand: None, fields: Vec::new(), methods: Vec::new(), overrides: Vec::new() }
    }

    fn supertype(&mut self, syntax: ast::ExprId) -> Checked<TypeId> {
        let (ty, span) = (self.type_operand(syntax)?, self.span(syntax));
        let ty = self.types().unpacked(ty);
        match self.types().kind(ty) {
            TypeKind::Object(_) | TypeKind::Root { .. } => {}
            // Text8 and Text16 extend TEXT without importing its revelation, as they do in CM3.
            TypeKind::Opaque { .. } if self.unit().is_library && self.types().same(ty, TypeId::TEXT) => {}
            TypeKind::Opaque { .. } => self.later(move |this| {
                if !this.revealed.is_object(this.types(), ty) {
                    this.not_revealed(span, ty, "it is not known to be an object type");
                }
            }),
            _ => return Err(self.wrong_type(span, "an object type", ty).into()),
        }
        Ok(ty)
    }

    pub(super) fn object_body(&mut self, ty: TypeId, head: Object, syntax: &ast::ObjectType) -> Object {
        let mut distinct = Distinct::default();
        let fields = self.fields(&syntax.fields, &mut distinct);
        if !head.is_traced {
            fields.iter().for_each(|field| self.require_untraced(field.ty, field.span, "an untraced object"));
        }
        if let Some(&Field { span, .. }) = fields.first() {
            self.later(move |this| this.require_legal_layout(ty, span));
        }
        let mut methods = Vec::new();
        for &ast::Method { name, signature, value } in &syntax.methods {
            self.require_distinct(&mut distinct, name);
            let signature = self.ty(signature);
            let value = value.map_or(Const::Nil, |value| self.method_procedure(ty, name.name, signature, value));
            methods.push(Method { name: name.name, span: name.span, signature, value });
        }
        let mut overrides = Vec::new();
        for &(name, value) in &syntax.overrides {
            self.require_distinct(&mut distinct, name);
            match self.named_method(head.supertype, name) {
                Ok(method) => overrides.push(self.method_override(ty, method, value)),
                Err(Reported) => _ = self.constant(value, None),
            }
        }
        Object { fields, methods, overrides, ..head }
    }

    fn require_legal_layout(&mut self, object: TypeId, span: Span) {
        self.require_aligned_references(object, span);
        if self.types().fields_layout(object).bytes() > MAX_VARIABLE_BYTES {
            self.error(span, StaticError::TooLarge { what: "this object".into(), limit: "1 GiB".into() });
        }
    }

    pub(super) fn named_method(&mut self, object: TypeId, name: Ident) -> Checked<MethodRef> {
        match self.object_member(object, name, "method")? {
            Member::Method(method) => Ok(method),
            Member::Field(field) => {
                let declared = self.types().fields(field.owner)[field.index].span;
                let error =
                    StaticError::WrongKind { expected: "a method", found: format!("the field `{}`", name.name) };
                Err(self.error(name.span, error).note(declared, "it is declared here").into())
            }
        }
    }

    pub(super) fn method_override(&mut self, object: TypeId, method: MethodRef, value: ast::ExprId) -> Override {
        let &Method { name, signature, .. } = self.types().method(method);
        Override { method, value: self.method_procedure(object, name, signature, value) }
    }

    /// The value of a method of `object`: NIL or a top-level procedure.
    fn method_procedure(&mut self, object: TypeId, method: Name, signature: TypeId, syntax: ast::ExprId) -> Const {
        let Ok((ty, value)) = self.constant(syntax, None) else { return Const::Nil };
        if self.types().is_procedure(ty) && self.types().is_procedure(signature) {
            self.later(move |this| {
                let Some(reason) = this.why_not_method(this.public_name_of(object), signature, ty) else { return };
                let procedure = this.snippet(this.span(syntax)).unwrap_or("this procedure").into();
                let heading = this.declaration_of_procedure(syntax);
                let error = this.error(this.span(syntax), StaticError::MethodMismatch { procedure, method, reason });
                heading.into_iter().for_each(|heading| _ = error.note(heading, "the procedure is declared here"));
            });
        } else if !self.types().same(ty, TypeId::NULL) {
            self.wrong_type(self.span(syntax), "a procedure", ty);
            return Const::Nil;
        }
        value
    }

    fn declaration_of_procedure(&self, syntax: ast::ExprId) -> Option<Span> {
        let end = self.span(syntax).end;
        let &(_, decl) = self.unit().uses.iter().rfind(|(span, _)| span.end == end)?;
        Some(self.program.decls[decl].span)
    }

    /// The procedure takes the object first, by value and as some type that holds it. The rest must fit the method.
    fn why_not_method(&self, object: TypeId, method: TypeId, procedure: TypeId) -> Option<String> {
        let procedure = self.types().signature(procedure);
        let Some((receiver, formals)) = procedure.formals.split_first() else {
            return Some("it needs a first parameter for the object".into());
        };
        if receiver.mode != Mode::Value {
            return Some("its first parameter must have mode VALUE".into());
        }
        if !self.is_subtype(object, receiver.field.ty) {
            let mut object = self.types().first_spelling(object);
            while let (None, TypeKind::Object(anonymous)) = (self.types().name(object), self.types().kind(object)) {
                object = anonymous.supertype;
            }
            let (wanted, object) = (self.show(receiver.field.ty), self.show(object));
            return Some(format!("its first parameter takes `{wanted}`, which is not a supertype of `{object}`"));
        }
        let rest = Signature { formals: formals.to_vec(), ..procedure.clone() };
        let reason = self.why_not_covered(self.types().signature(method), &rest)?;
        let is_miscounted = formals.len() != self.types().signature(method).formals.len();
        Some(if is_miscounted { format!("after the object, {reason}") } else { reason })
    }

    /// The type and value of `T.m`.
    pub(super) fn method_constant(
        &mut self,
        object: TypeId,
        method: MethodRef,
        span: Span,
    ) -> Checked<(TypeId, Const)> {
        let declared = self.types().method(method).signature;
        if self.types().is_error(declared) {
            return Err(Reported);
        }
        self.force(declared, span)?;
        let mut signature = self.types().signature(declared).clone();
        // No keyword can name the first parameter.
        let field = Field { name: "_self".into(), span, ty: object, default: None };
        signature.formals.insert(0, Formal { mode: Mode::Value, field, inst: None, default_failure: None });
        let ty = self.deferring(|this| this.program.types.add(TypeKind::Procedure(signature)));
        Ok((ty, self.revealed.method_value(self.types(), object, method)))
    }
}
