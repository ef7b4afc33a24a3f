//! What stays the same while a FOR loop runs, and which subscripts follow its index.
//!
//! Only the simplest loops are studied: those of safe modules, with no call and no loop inside.

use m3_frontend::deep;
use m3_frontend::hir::{
    Argument, BinaryOp, ExprId, ExprKind, Home, Mode, PlaceId, PlaceKind, Role, Stmt, StmtKind, VarId,
};
use rustc_hash::FxHashMap;

use super::Code;
use super::place::Position;
use crate::ir::Type;
use crate::representation::Representation;

/// A larger body is not worth having twice.
const MOST_STATEMENTS: usize = 40;

/// A designator that every iteration evaluates.
#[derive(Clone, Copy)]
pub enum Regular {
    /// It is the same variable each time.
    Fixed(PlaceId),
    /// The array is the same, and the subscript goes up or down with the loop's index.
    Stepping { element: PlaceId, array: PlaceId, index: ExprId, is_reversed: bool },
}

struct Study<'a, 'o, 'll> {
    code: &'a Code<'o, 'll>,
    index: VarId,
    /// The variables that the body declares. An alias has what it stands for.
    inner: FxHashMap<VarId, Option<PlaceId>>,
    written: Vec<PlaceId>,
    statements: usize,
    regular: Vec<Regular>,
}

/// What a designator is a part of.
#[derive(Clone, Copy)]
enum Root {
    Variable(VarId),
    Heap,
    /// Anything that a caller can name.
    Parameter,
    Unknown,
}

impl Code<'_, '_> {
    /// Empty unless some subscript follows the index.
    pub(super) fn regular_designators(&self, index: VarId, body: &[Stmt]) -> Vec<Regular> {
        let mut study =
            Study { code: self, index, inner: FxHashMap::default(), written: vec![], statements: 0, regular: vec![] };
        if self.is_safe && study.is_simple(body) {
            body.iter().for_each(|stmt| study.visit_statement(stmt));
        }
        let has_steps = study.regular.iter().any(|regular| matches!(regular, Regular::Stepping { .. }));
        if has_steps { study.regular } else { Vec::new() }
    }
}

impl Study<'_, '_, '_> {
    /// Also notes what the statements declare and write.
    fn is_simple(&mut self, block: &[Stmt]) -> bool {
        let code = self.code;
        self.statements += block.len();
        self.statements <= MOST_STATEMENTS
            && block.iter().all(|stmt| match stmt.kind {
                StmtKind::Exit | StmtKind::Return(None) | StmtKind::Fail { message: None, .. } => true,
                StmtKind::Return(Some(value)) | StmtKind::Eval(value) => !code.has_effects(value),
                StmtKind::Initialize(var) => self.declare(var, None),
                StmtKind::Bind { var, to: Argument::Value(value) } => {
                    self.declare(var, None) && !code.has_effects(value)
                }
                StmtKind::Bind { var, to: Argument::Place(place) } => {
                    self.declare(var, Some(place)) && !code.place_has_effects(place)
                }
                StmtKind::Assign { target, value } => {
                    self.written.push(target);
                    !code.place_has_effects(target) && !code.has_effects(value)
                }
                StmtKind::If { ref arms, ref otherwise } => {
                    self.is_simple(otherwise)
                        && arms.iter().all(|(test, body)| !code.has_effects(*test) && self.is_simple(body))
                }
                _ => false,
            })
    }

    fn declare(&mut self, var: VarId, alias_of: Option<PlaceId>) -> bool {
        self.inner.insert(var, alias_of).is_none()
    }

    /// Visits only what is evaluated whatever the conditions, since a condition may be what keeps a subscript in bounds.
    fn visit_statement(&mut self, stmt: &Stmt) {
        match stmt.kind {
            StmtKind::Assign { target, value } => {
                self.visit_place(target);
                self.visit(value);
            }
            StmtKind::Bind { to: Argument::Place(place), .. } => self.visit_place(place),
            StmtKind::Bind { to: Argument::Value(value), .. } => self.visit(value),
            StmtKind::If { ref arms, .. } => arms.iter().take(1).for_each(|arm| self.visit(arm.0)),
            _ => {}
        }
    }

    fn visit(&mut self, expr: ExprId) {
        deep(|| match self.code.body().exprs[expr].kind {
            ExprKind::Load(place) | ExprKind::Length(place) => self.visit_place(place),
            ExprKind::Ordinal { value, .. }
            | ExprKind::Unary(_, value)
            | ExprKind::Float(value)
            | ExprKind::Round(_, value) => {
                self.visit(value);
            }
            ExprKind::And(first, _) | ExprKind::Or(first, _) => self.visit(first),
            ExprKind::Binary(_, a, b) | ExprKind::Compare(_, a, b) | ExprKind::In { element: a, set: b } => {
                self.visit(a);
                self.visit(b);
            }
            ExprKind::Word(_, ref items) | ExprKind::Record(ref items) => {
                items.iter().for_each(|&item| self.visit(item))
            }
            _ => {}
        });
    }

    fn visit_place(&mut self, place: PlaceId) {
        deep(|| match self.code.body().places[place].kind {
            PlaceKind::Var(_) | PlaceKind::Temporary(_) => {}
            _ if self.is_fixed(place) => self.regular.push(Regular::Fixed(place)),
            PlaceKind::Element { array, index } => match self.slope(index) {
                Some(slope) if self.is_fixed(array) => {
                    self.regular.push(Regular::Stepping { element: place, array, index, is_reversed: slope < 0 });
                }
                _ => {
                    self.visit_place(array);
                    self.visit(index);
                }
            },
            PlaceKind::Field { record, .. } => self.visit_place(record),
            PlaceKind::Deref(reference) | PlaceKind::ObjectField { object: reference, .. } => self.visit(reference),
            PlaceKind::Subarray { .. } | PlaceKind::Reshape(_) | PlaceKind::Loophole(_) => {}
        });
    }

    /// Whether it designates the same variable in every iteration.
    fn is_fixed(&self, place: PlaceId) -> bool {
        let body = self.code.body();
        deep(|| match body.places[place].kind {
            PlaceKind::Var(var) => var != self.index && !self.inner.contains_key(&var),
            PlaceKind::Temporary(value) => matches!(body.exprs[value].kind, ExprKind::Const(_)),
            PlaceKind::Deref(reference) | PlaceKind::ObjectField { object: reference, .. } => {
                self.slope(reference) == Some(0)
            }
            PlaceKind::Field { record, .. } => self.is_fixed(record),
            PlaceKind::Element { array, index } => self.slope(index) == Some(0) && self.is_fixed(array),
            PlaceKind::Subarray { .. } | PlaceKind::Reshape(_) | PlaceKind::Loophole(_) => false,
        })
    }

    /// How much a word or a reference grows when the index grows by one, if that is always -1, 0 or 1.
    fn slope(&self, id: ExprId) -> Option<i8> {
        let (body, word) = (self.code.body(), self.code.ir.word_type());
        let expr = &body.exprs[id];
        self.code.types.computed_type(expr.ty).filter(|&ty| ty == word || ty == Type::Pointer)?;
        let is_constant = |operands: &[ExprId]| operands.iter().all(|&operand| self.slope(operand) == Some(0));
        let slope: Option<i8> = deep(|| match expr.kind {
            ExprKind::Const(_) => Some(0),
            ExprKind::Load(place) if matches!(body.places[place].kind, PlaceKind::Var(var) if var == self.index) => {
                Some(1)
            }
            ExprKind::Load(place) => (self.is_fixed(place) && !self.is_written(place)).then_some(0),
            ExprKind::Length(array) => self.is_fixed(array).then_some(0),
            ExprKind::Ordinal { value, .. } => self.slope(value),
            ExprKind::Binary(BinaryOp::Add, a, b) if self.code.types.is_integer(expr.ty) => {
                Some(self.slope(a)? + self.slope(b)?)
            }
            ExprKind::Binary(BinaryOp::Subtract, a, b) if self.code.types.is_integer(expr.ty) => {
                Some(self.slope(a)? - self.slope(b)?)
            }
            ExprKind::Binary(_, a, b) => is_constant(&[a, b]).then_some(0),
            _ => None,
        });
        slope.filter(|slope| slope.abs() <= 1)
    }

    /// Whether the body may change a scalar.
    fn is_written(&self, read: PlaceId) -> bool {
        let (types, places) = (self.code.types, &self.code.body().places);
        let is_own =
            |var: VarId| matches!(self.code.program.vars[var].home, Home::Local(proc) if proc == self.code.source().0);
        self.written.iter().any(|&written| {
            match (self.root(read), self.root(written)) {
                (Root::Variable(a), Root::Variable(b)) => return a == b,
                (Root::Variable(_), Root::Heap) | (Root::Heap, Root::Variable(_)) => return false,
                (Root::Variable(var), Root::Parameter) | (Root::Parameter, Root::Variable(var)) if is_own(var) => {
                    return false;
                }
                _ => {}
            }
            let (read_at, written_at) = (self.position(read), self.position(written));
            match types.computed_type(places[written].ty) {
                None => read_at != Position::Whole,
                ty => {
                    ty == types.computed_type(places[read].ty)
                        && (read_at == written_at || read_at == Position::Unknown || written_at == Position::Unknown)
                }
            }
        })
    }

    fn root(&self, place: PlaceId) -> Root {
        let PlaceKind::Var(id) = *self.code.root(place) else { return Root::Heap };
        let var = &self.code.program.vars[id];
        match (var.role, self.inner.get(&id)) {
            (_, Some(&Some(aliased))) => self.root(aliased),
            _ if matches!(var.home, Home::External { .. }) => Root::Unknown,
            (Role::Variable | Role::Formal(Mode::Value), _) => Root::Variable(id),
            (Role::Formal(_), _) => Root::Parameter,
            (Role::With, _) => Root::Unknown,
        }
    }

    fn position(&self, place: PlaceId) -> Position {
        let (types, places) = (self.code.types, &self.code.body().places);
        match places[place].kind {
            PlaceKind::Var(var) => match (self.inner.get(&var), self.root(place)) {
                (Some(&Some(aliased)), _) => self.position(aliased),
                (_, Root::Variable(_)) => Position::Whole,
                _ => self.code.variables.get(&var).map_or(Position::Unknown, |place| place.position),
            },
            PlaceKind::Deref(_) => Position::Whole,
            PlaceKind::Element { .. } => Position::Element,
            PlaceKind::Field { record, index } => Position::Field(types.fields(places[record].ty)[index].name),
            PlaceKind::ObjectField { field, .. } => Position::Field(types.fields(field.owner)[field.index].name),
            _ => Position::Unknown,
        }
    }
}
