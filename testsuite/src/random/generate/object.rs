//! Choosing object types and their methods, and the code that makes and tests objects.

use super::Generator;
use super::expr::{apply, load, nil};
use crate::random::classes::{Class, ClassId, Field, Method, MethodId, ROOT};
use crate::random::operators::Operator::Symbol;
use crate::random::tree::{Binding, Callee, Expr, ExprKind, Formal, Mode, ProcedureId, Statement, TypecaseArm};
use crate::random::types::{Base, Component, Type};

const MAX_CLASSES: usize = 5;

impl Generator {
    /// Only the shape of the hierarchy. The fields come later, since their types may refer to the classes.
    pub(super) fn choose_classes(&mut self) {
        self.hierarchy.classes.push(Class::default());
        for class in 1..=self.rng.usize(3..=MAX_CLASSES) {
            let parent = self.rng.usize(..class).max(self.rng.usize(..class));
            let is_allocated = class == 1 || !self.one_in(3);
            self.hierarchy.classes.push(Class { parent: Some(parent), is_allocated, ..Class::default() });
        }
    }

    pub(super) fn choose_fields(&mut self) {
        for class in 1..self.hierarchy.classes.len() {
            let parent = self.hierarchy.classes[class].parent.expect("only ROOT has none");
            let own = self.up_to(3, Self::field);
            self.hierarchy.classes[class].fields = [self.hierarchy.classes[parent].fields.clone(), own].concat();
        }
    }

    fn field(&mut self) -> Field {
        let component = if self.one_in(6) { Component::unpacked(self.object_type()) } else { self.component() };
        // Objects inside arrays inside objects would make each NEW very long.
        if component.ty.component_count() > 0 && component.ty.needs_allocation() {
            return self.field();
        }
        Field { default: self.constant(&component.ty), component }
    }

    pub(super) fn method(&mut self) -> MethodId {
        let inhabited = self.inhabited_classes();
        let owner = self.pick(&inhabited[1..]).min(self.pick(&inhabited[1..]));
        let (method, signature) = (self.hierarchy.methods.len(), self.signature(2));
        for class in self.hierarchy.descendants(owner) {
            if self.one_in(if class == owner { 20 } else { 3 }) {
                continue;
            }
            let mut own = signature.clone();
            own.formals.insert(0, self.object_formal(class));
            let procedure = self.top_level(|generator| generator.define(own, Self::method_body));
            self.hierarchy.classes[class].bodies.push((method, procedure));
        }
        self.hierarchy.methods.push(Method { owner, signature });
        method
    }

    fn method_body(&mut self) -> Vec<Statement> {
        self.up_to(1, |generator| generator.statement(0))
    }

    fn object_formal(&mut self, class: ClassId) -> Formal {
        Formal { variable: self.fresh_number(), mode: Mode::Value, ty: Type::Object(class), is_open: false }
    }

    /// One that mostly tests and changes objects: its argument, and a new one, which need not escape.
    pub(super) fn object_procedure(&mut self) -> ProcedureId {
        let (mut signature, class) = (self.signature(1), self.inhabited_class());
        signature.formals.push(self.object_formal(class));
        self.define(signature, |generator| {
            vec![generator.scoped(|generator| {
                let class = generator.inhabited_class();
                let (ty, initial) = (Type::Object(class), generator.allocation(class, 1));
                let locals = vec![Binding { variable: generator.declare(&ty, true), ty, initial }];
                let body = generator.several(4, |generator| {
                    let statement = generator.object_statement();
                    generator.often_guarded(statement)
                });
                Statement::Block { locals, procedures: Vec::new(), body }
            })]
        })
    }

    fn object_statement(&mut self) -> Statement {
        self.cost += self.scope.repeats;
        match self.rng.u32(..6) {
            0 | 1 => self.typecase(0),
            2 if let Some(method) = self.rng.choice(0..self.hierarchy.methods.len()) => {
                self.call(Callee::Method(method))
            }
            3 if let Some(assignment) = self.assignment(2) => assignment,
            _ => {
                let test = self.object_test(1);
                self.show(test)
            }
        }
    }

    fn allocated_descendants(&self, class: ClassId) -> Vec<ClassId> {
        let descendants = self.hierarchy.descendants(class).into_iter();
        descendants.filter(|&descendant| self.hierarchy.classes[descendant].is_allocated).collect()
    }

    /// Those with a member other than NIL. ROOT is the first.
    fn inhabited_classes(&self) -> Vec<ClassId> {
        let classes = self.hierarchy.descendants(ROOT).into_iter();
        classes.filter(|&class| !self.allocated_descendants(class).is_empty()).collect()
    }

    fn inhabited_class(&mut self) -> ClassId {
        self.pick(&self.inhabited_classes())
    }

    pub(super) fn object_type(&mut self) -> Type {
        Type::Object(self.inhabited_class())
    }

    /// An expression whose type is `class` or a subtype.
    pub(super) fn object(&mut self, class: ClassId, depth: u32) -> Expr {
        let subtypes = self.hierarchy.descendants(class);
        let is_subtype = |ty: &Type, _| matches!(ty, Type::Object(found) if subtypes.contains(found));
        match self.rng.u32(..12) {
            0 if depth > 0 => narrow(self.wider_object(class, depth - 1), class),
            1..=9 if let Some(place) = self.place(false, depth, is_subtype) => load(place),
            _ => self.allocation(class, depth.min(1)),
        }
    }

    /// An expression of a supertype of `class`, whose value is a member more often than not.
    pub(super) fn wider_object(&mut self, class: ClassId, depth: u32) -> Expr {
        let ancestors: Vec<_> = self.hierarchy.ancestors(class).collect();
        let wider = self.pick(&ancestors);
        let source = if self.rng.bool() { wider } else { class };
        self.object_of_exactly(source, wider, depth)
    }

    /// A member of `class`, with its supertype `seen_as` for a type.
    fn object_of_exactly(&mut self, class: ClassId, seen_as: ClassId, depth: u32) -> Expr {
        let object = self.object(class, depth);
        if object.ty == Type::Object(seen_as) { object } else { narrow(object, seen_as) }
    }

    /// NEW of `class` or a subtype, or NIL if none is allocated. At depth 0 it reads no variable.
    pub(super) fn allocation(&mut self, class: ClassId, depth: u32) -> Expr {
        let Some(class) = self.rng.choice(self.allocated_descendants(class)) else { return nil(Type::Object(class)) };
        let mut bindings = Vec::new();
        for (position, field) in self.hierarchy.classes[class].fields.clone().into_iter().enumerate() {
            let ty = field.component.ty;
            if depth > 0 && (ty.needs_allocation() || self.one_in(3)) {
                bindings.push((position, self.expr(&ty, depth - 1)));
            }
        }
        Expr { ty: Type::Object(class), kind: ExprKind::New(class, bindings) }
    }

    pub(super) fn object_test(&mut self, depth: u32) -> Expr {
        let class = self.inhabited_class();
        let object = self.object_of_exactly(class, class, depth);
        if self.one_in(3) {
            let other = if self.one_in(3) { nil(Type::Object(class)) } else { self.object(class, depth) };
            return apply(Base::Boolean.ty(), Symbol(self.pick(&["=", "#"])), [object, other]);
        }
        let tested = self.pick(&self.hierarchy.descendants(class));
        Expr { ty: Base::Boolean.ty(), kind: ExprKind::IsType(Box::new(object), tested) }
    }

    pub(super) fn typecase(&mut self, depth: u32) -> Statement {
        let class = self.inhabited_class().min(self.inhabited_class());
        let selector = self.object_of_exactly(class, class, 2);
        let subtypes = self.hierarchy.descendants(class);
        let count = self.rng.usize(1..=3);
        let mut classes = self.several(count, |generator| generator.pick(&subtypes));
        // An arm after one for its supertype is never chosen, so that should be the exception.
        if !self.one_in(4) {
            classes.sort_by(|one, other| other.cmp(one));
        }
        let arms = classes.into_iter().map(|class| self.typecase_arm(class, depth.saturating_sub(1))).collect();
        Statement::Typecase { selector, arms, otherwise: (!self.one_in(8)).then(|| self.statements(depth)) }
    }

    fn typecase_arm(&mut self, class: ClassId, depth: u32) -> TypecaseArm {
        self.scoped(|generator| {
            let variable = (!generator.one_in(4)).then(|| generator.declare(&Type::Object(class), true));
            TypecaseArm { class, variable, body: generator.statements(depth) }
        })
    }
}

fn narrow(object: Expr, to: ClassId) -> Expr {
    Expr { ty: Type::Object(to), kind: ExprKind::Convert(Box::new(object)) }
}
