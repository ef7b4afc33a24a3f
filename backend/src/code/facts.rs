//! What can be told of an expression without running it.

use m3_frontend::deep;
use m3_frontend::hir::{
    BinaryOp, Const, ExprId, ExprKind, Home, Mode, New, PlaceId, PlaceKind, Range, Role, Stmt, StmtKind, WordOp,
};
use m3_frontend::types::TypeId;

use super::Code;

/// How far [`Code::bounds`] looks into an expression. LLVM finds the rest, except at -O0.
const DEPTH: usize = 4;

impl Code<'_, '_> {
    /// The values that an ordinal expression can have.
    pub(super) fn bounds(&self, expr: ExprId) -> Range {
        self.bounds_within(expr, DEPTH)
    }

    fn bounds_within(&self, id: ExprId, depth: usize) -> Range {
        let (body, all) = (self.body(), Range { first: i64::MIN, last: i64::MAX });
        let expr = &body.exprs[id];
        let of = |operand| self.bounds_within(operand, depth - 1);
        let by_operands = match expr.kind {
            ExprKind::Const(Const::Ordinal(value)) => return Range { first: value, last: value },
            ExprKind::Load(place) => self.types.range(body.places[place].ty),
            ExprKind::Length(array) => Some(self.length_range(body.places[array].ty)),
            _ if depth == 0 => None,
            ExprKind::Ordinal { value, check } => Some(of(value).intersect(check.unwrap_or(all))),
            ExprKind::Binary(BinaryOp::Mod, _, divisor) => Some(of(divisor))
                .filter(|divisor| divisor.first >= 0)
                .map(|divisor| Range { first: 0, last: divisor.last.max(1) - 1 }),
            ExprKind::Word(WordOp::And, ref operands) => {
                let masks = operands.iter().map(|&operand| of(operand)).filter(|mask| mask.first >= 0);
                masks.map(|mask| mask.last).min().map(|last| Range { first: 0, last })
            }
            _ => None,
        };
        let by_type = self.types.range(expr.ty).unwrap_or(all);
        // An empty type has no values, yet a variable of one has bits.
        Some(by_type.intersect(by_operands.unwrap_or(all))).filter(|range| !range.is_empty()).unwrap_or(all)
    }

    /// Whether this procedure takes any variable or reference for one of another type.
    pub(super) fn puns(&self) -> bool {
        let body = self.body();
        let is_address = |expr: ExprId| self.types.same(body.exprs[expr].ty, TypeId::ADDRESS);
        body.places.values().any(|place| matches!(place.kind, PlaceKind::Loophole(_)))
            || body.exprs.values().any(|expr| match expr.kind {
                ExprKind::Loophole(_) | ExprKind::Address(_) => self.types.is_reference(expr.ty),
                ExprKind::Narrow(reference) => is_address(reference),
                _ => false,
            })
    }

    /// Whether this procedure may write to its own open arrays, or to any variable that it does not declare. If not, it
    /// can use an open array that is passed by value without copying it.
    pub(super) fn may_change_arrays_of_callers(&self) -> bool {
        let body = self.body();
        !self.is_safe
            || body.exprs.values().any(|expr| matches!(expr.kind, ExprKind::Call(_)))
            || self.writes_far(&body.stmts)
    }

    fn writes_far(&self, block: &[Stmt]) -> bool {
        let is_far = |place| {
            let PlaceKind::Var(var) = *self.root(place) else { return true };
            let var = &self.program.vars[var];
            let has_own_storage =
                matches!(var.role, Role::Variable | Role::Formal(Mode::Value)) && !self.types.is_open_array(var.ty);
            !(has_own_storage && matches!(var.home, Home::Local(proc) if proc == self.source().0))
        };
        let writes_far = |stmt: &Stmt| match &stmt.kind {
            StmtKind::Initialize(_) | StmtKind::Eval(_) | StmtKind::Fail { .. } => false,
            StmtKind::Exit | StmtKind::Return(_) | StmtKind::Raise { .. } | StmtKind::Bind { .. } => false,
            StmtKind::Assign { target, .. } => is_far(*target),
            StmtKind::If { arms, otherwise } => {
                self.writes_far(otherwise) || arms.iter().any(|arm| self.writes_far(&arm.1))
            }
            StmtKind::Case { arms, otherwise, .. } => {
                self.writes_far(otherwise) || arms.iter().any(|arm| self.writes_far(&arm.body))
            }
            StmtKind::Loop(body) | StmtKind::For { body, .. } => self.writes_far(body),
            _ => true,
        };
        deep(|| block.iter().any(writes_far))
    }

    /// Whether its value is a variable that something else could change.
    pub(super) fn is_shared(&self, expr: ExprId) -> bool {
        matches!(self.body().exprs[expr].kind, ExprKind::Load(place) if !matches!(self.root(place), PlaceKind::Temporary(_)))
    }

    /// The variable, referent or temporary that it is a part of.
    pub(super) fn root(&self, mut place: PlaceId) -> &PlaceKind {
        loop {
            match self.body().places[place].kind {
                ref root @ (PlaceKind::Temporary(_)
                | PlaceKind::Var(_)
                | PlaceKind::Deref(_)
                | PlaceKind::ObjectField { .. }) => return root,
                PlaceKind::Field { record: whole, .. }
                | PlaceKind::Element { array: whole, .. }
                | PlaceKind::Subarray { array: whole, .. }
                | PlaceKind::Reshape(whole)
                | PlaceKind::Loophole(whole) => place = whole,
            }
        }
    }

    /// Whether evaluating it can change a variable.
    pub(super) fn has_effects(&self, expr: ExprId) -> bool {
        let any = |operands: &[ExprId]| operands.iter().any(|&operand| self.has_effects(operand));
        deep(|| match &self.body().exprs[expr].kind {
            ExprKind::Call(_) => true,
            ExprKind::Const(_) | ExprKind::Closure(_) | ExprKind::TypecodeOfType(_) | ExprKind::Error => false,
            &(ExprKind::Load(place)
            | ExprKind::Length(place)
            | ExprKind::Size { array: place, .. }
            | ExprKind::Address(place)) => self.place_has_effects(place),
            &(ExprKind::Ordinal { value, .. }
            | ExprKind::Narrow(value)
            | ExprKind::TopLevel(value)
            | ExprKind::Loophole(value)
            | ExprKind::Unary(_, value)
            | ExprKind::Float(value)
            | ExprKind::Round(_, value)
            | ExprKind::IsType(value, _)
            | ExprKind::TypecodeOfValue(value)) => self.has_effects(value),
            &(ExprKind::Binary(_, a, b)
            | ExprKind::Compare(_, a, b)
            | ExprKind::And(a, b)
            | ExprKind::Or(a, b)
            | ExprKind::In { element: a, set: b }) => any(&[b, a]),
            ExprKind::Concat(items)
            | ExprKind::Word(_, items)
            | ExprKind::Array(items)
            | ExprKind::Record(items)
            | ExprKind::New(New::Array(items)) => any(items),
            ExprKind::Set(members) => members.iter().any(|(first, last)| any(&[*first]) || any(last.as_slice())),
            ExprKind::New(New::Fixed(fields)) => fields.iter().any(|field| self.has_effects(field.1)),
            ExprKind::New(New::Object(fields)) => fields.iter().any(|field| self.has_effects(field.1)),
        })
    }

    pub(super) fn place_has_effects(&self, place: PlaceId) -> bool {
        deep(|| match self.body().places[place].kind {
            PlaceKind::Var(_) => false,
            PlaceKind::Temporary(value) | PlaceKind::Deref(value) | PlaceKind::ObjectField { object: value, .. } => {
                self.has_effects(value)
            }
            PlaceKind::Field { record: whole, .. } | PlaceKind::Reshape(whole) | PlaceKind::Loophole(whole) => {
                self.place_has_effects(whole)
            }
            PlaceKind::Element { array, index } => self.has_effects(index) || self.place_has_effects(array),
            PlaceKind::Subarray { array, from, count } => {
                self.has_effects(from) || self.has_effects(count) || self.place_has_effects(array)
            }
        })
    }
}
