//! The body under construction, and the making of its nodes.

use la_arena::Arena;
use rustc_hash::FxHashMap;

use super::Checker;
use super::scope::{Binding, Origin};
use crate::hir::{
    Argument, Block, Body, Const, Entity, Expr, ExprId, ExprKind, Home, OutOfRange, Place, PlaceId, PlaceKind, ProcId,
    Role, Stmt, StmtKind, UnitId, Var, VarId,
};
use crate::source::Span;
use crate::syntax::ast::Ident;
use crate::types::{Raises, TypeId};

pub struct Frame {
    pub purpose: Purpose,
    pub body: Body,
    pub flow: Flow,
    /// Whether what has been checked so far calls a procedure.
    pub has_call: bool,
    /// The loops and TRY bodies around the current statement, outermost first.
    pub enclosing: Vec<Enclosing>,
    /// The bound insts of constructed and coerced values.
    pub insts: FxHashMap<ExprId, TypeId>,
    /// Whether the constant may have a component that is out of range, and the first one that it has.
    pub may_fail: bool,
    pub failure: Option<OutOfRange>,
    /// Within an operand that AND or OR is known to skip: whether it holds a check that could not succeed.
    pub skipped_failures: Option<bool>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Body(ProcId),
    /// Only a constant value is wanted.
    Constant,
    /// Only a type is wanted, so arguments and elements are skipped.
    Probe,
}

/// Whether control can reach a point. Where paths join, the greatest holds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Flow {
    Dead,
    /// Dead, but a statement here draws no warning: it follows `<*ASSERT FALSE*>`, or one has been given.
    Excused,
    Live,
}

pub enum Enclosing {
    Loop {
        has_exit: bool,
    },
    /// ELSE handles [`Raises::Any`].
    Try {
        handled: Raises,
    },
}

impl Frame {
    pub fn new(purpose: Purpose, unit: UnitId, span: Span) -> Self {
        let body = Body {
            unit,
            span,
            signature: TypeId::ERROR,
            formals: Vec::new(),
            locals: Vec::new(),
            exprs: Arena::new(),
            places: Arena::new(),
            stmts: Block::new(),
            end: span,
        };
        Self {
            purpose,
            body,
            flow: Flow::Live,
            has_call: false,
            enclosing: Vec::new(),
            insts: FxHashMap::default(),
            may_fail: false,
            failure: None,
            skipped_failures: None,
        }
    }

    pub fn procedure(&self) -> Option<ProcId> {
        match self.purpose {
            Purpose::Body(proc) => Some(proc),
            Purpose::Constant | Purpose::Probe => None,
        }
    }
}

impl Checker<'_> {
    pub(super) fn in_frame<R>(&mut self, purpose: Purpose, check: impl FnOnce(&mut Self) -> R) -> (R, Body) {
        let fresh = Frame::new(purpose, self.unit, self.unit().span);
        let outer = std::mem::replace(&mut self.frame, fresh);
        let result = check(self);
        (result, std::mem::replace(&mut self.frame, outer).body)
    }

    pub(super) fn is_probing(&self) -> bool {
        self.frame.purpose == Purpose::Probe
    }

    pub(super) fn node(&mut self, kind: ExprKind, ty: TypeId, span: Span) -> ExprId {
        self.frame.body.exprs.alloc(Expr { kind, ty, span })
    }

    pub(super) fn literal(&mut self, value: Const, ty: TypeId, span: Span) -> ExprId {
        self.node(ExprKind::Const(value), ty, span)
    }

    /// Stands for a value that is wrong or is not wanted.
    pub(super) fn placeholder(&mut self, ty: TypeId, span: Span) -> ExprId {
        self.node(ExprKind::Error, ty, span)
    }

    pub(super) fn place(&mut self, kind: PlaceKind, ty: TypeId, span: Span) -> PlaceId {
        self.frame.body.places.alloc(Place { kind, ty, span })
    }

    pub(super) fn load(&mut self, place: PlaceId) -> ExprId {
        let Place { ty, span, .. } = self.frame.body.places[place];
        self.node(ExprKind::Load(place), ty, span)
    }

    /// Where the parts of an array or record value can be found.
    pub(super) fn place_of(&mut self, value: ExprId) -> PlaceId {
        match self.frame.body.exprs[value] {
            Expr { kind: ExprKind::Load(place), .. } => place,
            Expr { ty, span, .. } => self.place(PlaceKind::Temporary(value), ty, span),
        }
    }

    /// The place that `place` is a part or a view of.
    pub(super) fn root_of(&self, mut place: PlaceId) -> &PlaceKind {
        loop {
            match self.frame.body.places[place].kind {
                PlaceKind::Field { record: whole, .. }
                | PlaceKind::Element { array: whole, .. }
                | PlaceKind::Subarray { array: whole, .. }
                | PlaceKind::Reshape(whole)
                | PlaceKind::Narrow(whole)
                | PlaceKind::Loophole(whole) => place = whole,
                ref root => return root,
            }
        }
    }

    pub(super) fn type_of(&self, value: ExprId) -> TypeId {
        self.frame.body.exprs[value].ty
    }

    pub(super) fn span_of(&self, value: ExprId) -> Span {
        self.frame.body.exprs[value].span
    }

    pub(super) fn place_type(&self, place: PlaceId) -> TypeId {
        self.frame.body.places[place].ty
    }

    pub(super) fn known(&self, value: ExprId) -> Option<&Const> {
        match &self.frame.body.exprs[value].kind {
            ExprKind::Const(constant) => Some(constant),
            _ => None,
        }
    }

    pub(super) fn known_ordinal(&self, value: ExprId) -> Option<i64> {
        match self.known(value)? {
            Const::Ordinal(ordinal) => Some(*ordinal),
            _ => None,
        }
    }

    /// A formal, or a variable that a statement declares.
    pub(super) fn new_variable(
        &mut self,
        Ident { name, span }: Ident,
        ty: TypeId,
        role: Role,
        is_writable: bool,
    ) -> VarId {
        let home = Home::Local(self.frame.procedure().expect("statements are checked only in bodies"));
        let var = self.program.vars.alloc(Var {
            name,
            span,
            ty,
            home,
            role,
            is_writable,
            is_captured: false,
            is_addressed: false,
            is_aliased: false,
        });
        let body = &mut self.frame.body;
        if matches!(role, Role::Formal(_)) { &mut body.formals } else { &mut body.locals }.push(var);
        var
    }

    pub(super) fn bind_variable(&mut self, var: VarId, may_be_unused: bool) {
        let Var { name, span, .. } = self.program.vars[var];
        let decl = self.new_decl(Ident { name, span }, Entity::Var(var));
        _ = self.bind(name, Binding { decl, span, origin: Origin::Declared, is_used: may_be_unused });
    }

    /// Declares a name whose declaration has a mistake, so that its uses draw no more messages.
    pub(super) fn bind_unknown(&mut self, name: Ident) {
        let decl = self.new_decl(name, Entity::Unknown);
        self.scopes.replace(name.name, Binding { decl, span: name.span, origin: Origin::Declared, is_used: true });
    }

    /// Evaluates something once, into a variable without a name that can then be used several times.
    pub(super) fn hold(&mut self, to: Argument, stmts: &mut Block) -> VarId {
        let (ty, span) = match to {
            Argument::Value(value) => (self.type_of(value), self.span_of(value)),
            Argument::Place(place) => (self.place_type(place), self.frame.body.places[place].span),
        };
        let var = self.new_variable(Ident { name: "_".into(), span }, ty, Role::With, matches!(to, Argument::Place(_)));
        stmts.push(Stmt { kind: StmtKind::Bind { var, to }, span });
        var
    }

    pub(super) fn variable_place(&mut self, var: VarId, span: Span) -> PlaceId {
        self.place(PlaceKind::Var(var), self.program.vars[var].ty, span)
    }

    pub(super) fn variable_value(&mut self, var: VarId, span: Span) -> ExprId {
        let place = self.variable_place(var, span);
        self.load(place)
    }
}
