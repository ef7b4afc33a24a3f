//! What stays the same while a FOR loop runs, and which subscripts follow its index.
//!
//! Only the simplest loops are studied: those of safe modules, with no loop inside and no call that could change a
//! variable.

use std::cell::Cell;

use m3_frontend::deep;
use m3_frontend::hir::{
    Argument, BinaryOp, ExprId, ExprKind, Home, Mode, PlaceId, PlaceKind, Role, Stmt, StmtKind, VarId,
};
use rustc_hash::FxHashMap;

use super::Code;
use super::effects::{self, CallSearch, Invocation};
use super::place::Position;
use crate::ir::Type;
use crate::representation::Representation;

/// A larger body is not worth having twice.
pub const MOST_STATEMENTS: usize = 40;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Designator {
    Place(PlaceId),
    /// A call of `Text.GetChar`.
    Character {
        text: ExprId,
        index: ExprId,
    },
}

/// A designator whose checks are likely to pass in all iterations, and can be made before the first.
#[derive(Clone, Copy)]
pub enum Regular {
    /// It is the same variable each time.
    Fixed(PlaceId),
    Subscript(Subscript),
}

/// The array is the same each time.
#[derive(Clone, Copy)]
pub struct Subscript {
    pub element: Designator,
    pub array: Array,
    pub index: ExprId,
    /// How much `index` grows when the loop's index grows by one: -1, 0 or 1.
    pub slope: i8,
}

#[derive(Clone, Copy)]
pub enum Array {
    Place(PlaceId),
    Text(ExprId),
}

struct Study<'a, 'o, 'll> {
    code: &'a Code<'o, 'll>,
    index: VarId,
    /// The variables that the body declares. An alias has what it stands for.
    inner: FxHashMap<VarId, Option<PlaceId>>,
    written: Vec<PlaceId>,
    statements: usize,
    /// How many calls of `Text.GetChar` the body has. Each must turn out regular, since another could call a method.
    characters: Cell<usize>,
    /// Whether what is being visited depends on a test of the index, which may be what keeps a subscript in bounds.
    is_guarded: bool,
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
        let mut study = Study {
            code: self,
            index,
            inner: FxHashMap::default(),
            written: vec![],
            statements: 0,
            characters: Cell::new(0),
            is_guarded: false,
            regular: vec![],
        };
        if self.is_safe && study.is_simple(body) {
            study.visit_block(body);
        }
        let subscripts = || {
            study.regular.iter().filter_map(|regular| match regular {
                Regular::Subscript(subscript) => Some(subscript),
                Regular::Fixed(_) => None,
            })
        };
        let characters = subscripts().filter(|subscript| matches!(subscript.array, Array::Text(_))).count();
        let is_worthwhile = characters == study.characters.get() && subscripts().any(|subscript| subscript.slope != 0);
        if is_worthwhile { study.regular } else { Vec::new() }
    }
}

impl Study<'_, '_, '_> {
    /// Also notes what the statements declare and write.
    fn is_simple(&mut self, block: &[Stmt]) -> bool {
        self.statements += block.len();
        self.statements <= MOST_STATEMENTS
            && block.iter().all(|stmt| match stmt.kind {
                StmtKind::Exit | StmtKind::Return(None) | StmtKind::Fail { message: None, .. } => true,
                StmtKind::Return(Some(value)) | StmtKind::Eval(value) => self.is_quiet(Argument::Value(value)),
                StmtKind::Initialize(var) => self.declare(var, None),
                StmtKind::Bind { var, to: to @ Argument::Value(_) } => self.declare(var, None) && self.is_quiet(to),
                StmtKind::Bind { var, to: to @ Argument::Place(place) } => {
                    self.declare(var, Some(place)) && self.is_quiet(to)
                }
                StmtKind::Assign { target, value } => {
                    self.written.push(target);
                    self.is_quiet(Argument::Place(target)) && self.is_quiet(Argument::Value(value))
                }
                StmtKind::If { ref arms, ref otherwise } => {
                    self.is_simple(otherwise)
                        && arms.iter().all(|(test, body)| self.is_quiet(Argument::Value(*test)) && self.is_simple(body))
                }
                StmtKind::Case { selector, ref arms, ref otherwise } => {
                    self.is_quiet(Argument::Value(selector))
                        && self.is_simple(otherwise)
                        && arms.iter().all(|arm| self.is_simple(&arm.body))
                }
                _ => false,
            })
    }

    /// Whether evaluating it changes no variable, provided that the texts that it reads are flat.
    fn is_quiet(&self, operand: Argument) -> bool {
        let is_wanted = &|call: Invocation| {
            let is_character = matches!(call, Invocation::Call(call) if self.code.as_character(call).is_some());
            self.characters.set(self.characters.get() + usize::from(is_character));
            !is_character && !self.code.is_harmless(call)
        };
        !CallSearch { body: self.code.body(), is_wanted }.in_argument(operand)
    }

    fn declare(&mut self, var: VarId, alias_of: Option<PlaceId>) -> bool {
        self.inner.insert(var, alias_of).is_none()
    }

    fn visit_block(&mut self, block: &[Stmt]) {
        let was_guarded = self.is_guarded;
        for stmt in block {
            match stmt.kind {
                StmtKind::Assign { target, value } => {
                    self.visit_place(target);
                    self.visit(value);
                }
                StmtKind::Bind { to, .. } => self.visit_argument(to),
                StmtKind::If { ref arms, ref otherwise } => {
                    for (test, body) in arms {
                        self.visit_test(*test);
                        self.visit_block(body);
                    }
                    self.visit_block(otherwise);
                }
                StmtKind::Case { selector, ref arms, ref otherwise } => {
                    self.visit_test(selector);
                    arms.iter().for_each(|arm| self.visit_block(&arm.body));
                    self.visit_block(otherwise);
                }
                _ => {}
            }
            self.is_guarded = was_guarded;
        }
    }

    /// Visits what decides whether the things that are visited next are evaluated.
    fn visit_test(&mut self, test: ExprId) {
        self.visit(test);
        self.is_guarded |= self.may_test_index(test);
    }

    /// Whether its value comes from the index or from a variable of the body, other than by way of a subscript.
    fn may_test_index(&self, expr: ExprId) -> bool {
        let body = self.code.body();
        deep(|| match body.exprs[expr].kind {
            ExprKind::Load(place) => {
                matches!(body.places[place].kind, PlaceKind::Var(var) if var == self.index || self.inner.get(&var) == Some(&None))
            }
            ExprKind::Ordinal { value, .. } | ExprKind::Unary(_, value) => self.may_test_index(value),
            ExprKind::Binary(_, a, b)
            | ExprKind::Compare(_, a, b)
            | ExprKind::And(a, b)
            | ExprKind::Or(a, b)
            | ExprKind::In { element: a, set: b } => self.may_test_index(a) || self.may_test_index(b),
            ExprKind::Call(ref call) => self.code.as_character(call).is_none(),
            _ => false,
        })
    }

    fn visit_argument(&mut self, argument: Argument) {
        match argument {
            Argument::Value(value) => self.visit(value),
            Argument::Place(place) => self.visit_place(place),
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
            ExprKind::And(first, second) | ExprKind::Or(first, second) => {
                let was_guarded = self.is_guarded;
                self.visit_test(first);
                self.visit(second);
                self.is_guarded = was_guarded;
            }
            ExprKind::Binary(_, a, b) | ExprKind::Compare(_, a, b) | ExprKind::In { element: a, set: b } => {
                self.visit(a);
                self.visit(b);
            }
            ExprKind::Word(_, ref items) | ExprKind::Record(ref items) => {
                items.iter().for_each(|&item| self.visit(item))
            }
            ExprKind::Call(ref call) => match self.code.as_character(call) {
                Some((text, index)) if self.slope(text) == Some(0) => {
                    self.note_subscript(Designator::Character { text, index }, Array::Text(text), index);
                }
                _ => call.arguments.iter().for_each(|&argument| self.visit_argument(argument)),
            },
            _ => {}
        });
    }

    /// Tells whether the subscript is regular. Under a test of the index, the index itself is the only safe bet.
    fn note_subscript(&mut self, element: Designator, array: Array, index: ExprId) -> bool {
        let slope = self.slope(index).filter(|&slope| !self.is_guarded || slope == 0 || self.is_index(index));
        self.regular.extend(slope.map(|slope| Regular::Subscript(Subscript { element, array, index, slope })));
        slope.is_some()
    }

    fn is_index(&self, expr: ExprId) -> bool {
        let body = self.code.body();
        match body.exprs[expr].kind {
            ExprKind::Load(place) => matches!(body.places[place].kind, PlaceKind::Var(var) if var == self.index),
            ExprKind::Ordinal { value, .. } => deep(|| self.is_index(value)),
            _ => false,
        }
    }

    fn visit_place(&mut self, place: PlaceId) {
        deep(|| match self.code.body().places[place].kind {
            PlaceKind::Var(_) | PlaceKind::Temporary(_) => {}
            _ if self.is_fixed(place) => self.regular.push(Regular::Fixed(place)),
            PlaceKind::Element { array, index } => {
                if !(self.is_fixed(array) && self.note_subscript(Designator::Place(place), Array::Place(array), index))
                {
                    self.visit_place(array);
                    self.visit(index);
                }
            }
            PlaceKind::Field { record, .. } => self.visit_place(record),
            PlaceKind::Deref(reference) | PlaceKind::ObjectField { object: reference, .. } => self.visit(reference),
            PlaceKind::Subarray { .. } | PlaceKind::Reshape(_) | PlaceKind::Narrow(_) | PlaceKind::Loophole(_) => {}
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
            PlaceKind::Subarray { .. } | PlaceKind::Reshape(_) | PlaceKind::Narrow(_) | PlaceKind::Loophole(_) => false,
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
            ExprKind::Load(_) if self.is_index(id) => Some(1),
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
                (Root::Variable(var), _) | (_, Root::Variable(var)) if self.code.is_confined(var) => return false,
                _ if !self.code.trusts_types() => return true,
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
        let PlaceKind::Var(id) = *effects::root(self.code.body(), place) else { return Root::Heap };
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
