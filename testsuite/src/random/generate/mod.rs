//! Choosing a program: its types and declarations here, the rest in `statement` and `expr`.

mod expr;
mod statement;

use std::mem;

use fastrand::Rng;

use super::tree::{Binding, Formal, Mode, Procedure, ProcedureId, Program, Statement, Storage, VariableId};
use super::types::{Base, Component, Range, Type};

const NAMED_TYPES: usize = 10;
const GLOBALS: usize = 24;
const TOP_LEVEL_PROCEDURES: usize = 6;
const MAX_TYPE_DEPTH: usize = 3;
const STATEMENT_DEPTH: u32 = 3;

pub fn program(seed: u64, word_bits: u32) -> Program {
    let mut generator = Generator {
        rng: Rng::with_seed(seed),
        integer: Base::Integer { bits: word_bits },
        types: Vec::new(),
        procedures: Vec::new(),
        costs: Vec::new(),
        cost: 0,
        next_number: 0,
        scope: Scope { variables: Vec::new(), procedures: Vec::new(), routine: None, in_loop: false, repeats: 1 },
    };
    for _ in 0..NAMED_TYPES {
        let ty = generator.new_type();
        if !generator.types.contains(&ty) {
            generator.types.push(ty);
        }
    }
    let globals = generator.several(GLOBALS, Generator::global);
    let top_level = generator.several(TOP_LEVEL_PROCEDURES, |generator| generator.procedure(STATEMENT_DEPTH));
    let body = generator.module_body(&top_level);
    Program { types: generator.types, globals, procedures: generator.procedures, top_level, body }
}

struct Generator {
    rng: Rng,
    integer: Base,
    types: Vec<Type>,
    procedures: Vec<Procedure>,
    /// For each procedure, a bound on the statements that one call executes.
    costs: Vec<usize>,
    /// That bound so far for the current procedure.
    cost: usize,
    /// For variables and tags.
    next_number: usize,
    scope: Scope,
}

#[derive(Clone)]
struct Scope {
    variables: Vec<Variable>,
    /// Only finished ones, so nothing recurs.
    procedures: Vec<ProcedureId>,
    /// The result type of the enclosing procedure, if there is such a procedure.
    routine: Option<Option<Type>>,
    in_loop: bool,
    /// A bound on how often the enclosing loops run a statement.
    repeats: usize,
}

#[derive(Clone)]
struct Variable {
    id: VariableId,
    ty: Type,
    is_writable: bool,
    is_packed: bool,
}

impl Generator {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    fn one_in(&mut self, count: u32) -> bool {
        self.rng.u32(..count) == 0
    }

    fn several<T>(&mut self, count: usize, mut make: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..count).map(|_| make(self)).collect()
    }

    fn up_to<T>(&mut self, most: usize, make: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let count = self.rng.usize(..=most);
        self.several(count, make)
    }

    fn scoped<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.clone();
        let made = make(self);
        self.scope = outer;
        made
    }

    fn fresh_number(&mut self) -> usize {
        self.next_number += 1;
        self.next_number
    }

    fn declare(&mut self, ty: &Type, is_writable: bool) -> VariableId {
        let id = self.fresh_number();
        self.scope.variables.push(Variable { id, ty: ty.clone(), is_writable, is_packed: false });
        id
    }

    fn base(&mut self) -> Base {
        let integer = self.integer;
        self.pick(&[
            integer,
            integer,
            integer,
            integer,
            Base::Longint,
            Base::Longint,
            Base::Char,
            Base::Boolean,
            Base::Colour,
        ])
    }

    /// Mostly one that is small, at an end of the range, or beside a power of two.
    fn number_in(&mut self, range: Range) -> i128 {
        let power = (1 << self.pick(&[3, 5, 6, 7, 8, 15, 16, 31, 32, 62])) * self.pick(&[1, -1]);
        let number = self.pick(&[0, 0, 2, 5, power, power, range.first, range.last]) + self.rng.i128(-2..=2);
        if range.contains(number) { number } else { self.rng.i128(range.first..=range.last) }
    }

    fn range_of(&mut self, base: Base, most: i128) -> Range {
        let outer = base.whole();
        let span = self.rng.i128(0..most).min(outer.count() - 1);
        let first = if self.one_in(3) { 0 } else { self.number_in(outer) }.min(outer.last - span);
        base.range(first, first + span)
    }

    fn short_range(&mut self, most: i128) -> Range {
        let base = self.base();
        self.range_of(base, most)
    }

    fn ordinal_type(&mut self) -> Range {
        let whole = self.base().whole();
        let (one, other) = (self.number_in(whole), self.number_in(whole));
        match self.rng.u32(..3) {
            0 => whole,
            1 => whole.base.range(one.min(other), one.max(other)),
            _ => self.range_of(whole.base, 20),
        }
    }

    fn any_type(&mut self) -> Type {
        if self.types.is_empty() || self.rng.bool() {
            Type::Ordinal(self.ordinal_type())
        } else {
            self.pick(&self.types.clone())
        }
    }

    fn new_type(&mut self) -> Type {
        match self.rng.u32(..5) {
            0 => {
                let most = self.pick(&[10, 70, 200]);
                Type::Set(self.short_range(most))
            }
            1 | 2 => Type::Array(self.short_range(6), Box::new(self.component())),
            _ => Type::Record(self.up_to(5, Self::component)),
        }
    }

    fn component(&mut self) -> Component {
        let ty = self.any_type();
        let bits = match ty {
            _ if ty.depth() == MAX_TYPE_DEPTH => return self.component(),
            Type::Ordinal(range) if range.least_bits() < 30 && !self.one_in(3) => {
                Some(range.least_bits() + self.rng.u32(..3))
            }
            _ => None,
        };
        Component { ty, bits }
    }

    fn global(&mut self) -> (Storage, Binding) {
        let storage =
            self.pick(&[Storage::Constant, Storage::Static, Storage::Static, Storage::Referent, Storage::ObjectField]);
        let ty = self.any_type();
        let initial = self.constant(&ty);
        (storage, Binding { variable: self.declare(&ty, storage != Storage::Constant), ty, initial })
    }

    fn formal(&mut self) -> Formal {
        let mode = self.pick(&[Mode::Value, Mode::Value, Mode::Var, Mode::Readonly]);
        let ty = if self.one_in(4) { self.any_type() } else { self.pick(&self.scope.variables.clone()).ty };
        let is_open =
            matches!(ty, Type::Array(index, _) if index.base == self.integer && index.first == 0) && self.rng.bool();
        Formal { variable: self.declare(&ty, mode != Mode::Readonly), mode, ty, is_open }
    }

    /// Declares a procedure in the current scope.
    fn procedure(&mut self, depth: u32) -> ProcedureId {
        let outer_cost = mem::take(&mut self.cost);
        let procedure = self.scoped(|generator| {
            let formals = generator.up_to(5, Self::formal);
            let result = generator.rng.bool().then(|| generator.pick(&generator.scope.variables.clone()).ty);
            generator.scope =
                Scope { routine: Some(result.clone()), in_loop: false, repeats: 1, ..generator.scope.clone() };
            let body = generator.block(depth, |generator| {
                let mut body = generator.several(5, |generator| generator.statement(depth));
                body.push(generator.return_statement());
                body
            });
            Procedure { formals, result, body }
        });
        self.costs.push(mem::replace(&mut self.cost, outer_cost));
        self.procedures.push(procedure);
        self.scope.procedures.push(self.procedures.len() - 1);
        self.procedures.len() - 1
    }

    /// Calls every procedure a few times, and shows every global at the end.
    fn module_body(&mut self, procedures: &[ProcedureId]) -> Vec<Statement> {
        let mut body = Vec::new();
        for &procedure in procedures.iter().cycle().take(3 * procedures.len()) {
            let steps = vec![self.call(procedure), self.statement(1)];
            body.push(self.reporting_exceptions(steps));
        }
        for variable in self.scope.variables.clone() {
            body.push(self.show(expr::load(variable.place())));
        }
        body
    }
}
