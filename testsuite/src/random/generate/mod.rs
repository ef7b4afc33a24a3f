//! Choosing a program: its types and declarations here, the rest in the modules below.

mod call;
mod expr;
mod object;
mod place;
mod real;
mod scan;
mod statement;
mod text;

use fastrand::Rng;

use super::classes::Hierarchy;
use super::tree::{Binding, Callee, Place, Procedure, ProcedureId, Program, Statement, Storage, VariableId};
use super::types::{Base, Component, Range, Type};

const NAMED_TYPES: usize = 10;
const GLOBALS: usize = 24;
const TEXT_GLOBALS: usize = 2;
const OBJECT_GLOBALS: usize = 3;
const BRIEF_PROCEDURES: usize = 3;
const METHODS: usize = 3;
const SCANNING_PROCEDURES: usize = 3;
const OBJECT_PROCEDURES: usize = 2;
const LARGE_PROCEDURES: usize = 5;
const ROUNDS: usize = 3;
const MAX_TYPE_DEPTH: usize = 3;
const STATEMENT_DEPTH: u32 = 3;

pub fn program(seed: u64, word_bits: u32) -> Program {
    let mut generator = Generator {
        rng: Rng::with_seed(seed),
        integer: Base::Integer { bits: word_bits },
        types: Vec::new(),
        hierarchy: Hierarchy::default(),
        procedures: Vec::new(),
        costs: Vec::new(),
        cost: 0,
        next_number: 0,
        scope: Scope { variables: Vec::new(), procedures: Vec::new(), routine: None, in_loop: false, repeats: 1 },
    };
    generator.choose_classes();
    for _ in 0..NAMED_TYPES {
        let ty = generator.new_type();
        if !generator.types.contains(&ty) {
            generator.types.push(ty);
        }
    }
    generator.choose_fields();
    let globals = generator.globals();
    let mut top_level = generator.several(BRIEF_PROCEDURES, |generator| generator.brief_procedure(None));
    top_level.extend(generator.several(METHODS, Generator::method).concat());
    let mut entries = generator.several(SCANNING_PROCEDURES, Generator::scanning_procedure);
    entries.extend(generator.several(OBJECT_PROCEDURES, Generator::object_procedure));
    entries.extend(generator.several(LARGE_PROCEDURES, |generator| generator.procedure(STATEMENT_DEPTH)));
    let body = generator.module_body(&entries);
    top_level.extend(entries);
    let Generator { types, hierarchy, procedures, .. } = generator;
    Program { types, hierarchy, globals, procedures, top_level, body }
}

struct Generator {
    rng: Rng,
    integer: Base,
    types: Vec<Type>,
    /// Its methods are only the finished ones, so nothing recurs.
    hierarchy: Hierarchy,
    procedures: Vec<Procedure>,
    /// For each procedure, a rough bound on the statements that one call executes.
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

    /// Declares a variable that random statements may read but not assign.
    fn reserved(&mut self, ty: &Type) -> Place {
        self.declare(ty, false);
        self.newest_variable()
    }

    fn newest_variable(&self) -> Place {
        self.scope.variables.last().expect("one was just declared").place()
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
        match self.rng.u32(..14) {
            0 => Type::Text,
            1 => self.object_type(),
            2 => Type::Real,
            3..=8 if !self.types.is_empty() => self.pick(&self.types.clone()),
            _ => Type::Ordinal(self.ordinal_type()),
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
            _ if ty.depth() == MAX_TYPE_DEPTH || (ty.depth() > 1 && ty.holds_objects()) => return self.component(),
            Type::Ordinal(range) if range.least_bits() < 30 && !self.one_in(3) => {
                Some(range.least_bits() + self.rng.u32(..3))
            }
            _ => None,
        };
        Component { ty, bits }
    }

    fn globals(&mut self) -> Vec<(Storage, Binding)> {
        let mut globals = self.several(GLOBALS, |generator| {
            let ty = generator.any_type();
            let storages =
                [Storage::Constant, Storage::Static, Storage::Static, Storage::Referent, Storage::ObjectField];
            // A constant object is NIL for good.
            let storage = generator.pick(&storages[usize::from(ty.holds_objects())..]);
            generator.global(storage, ty)
        });
        globals.extend(self.several(TEXT_GLOBALS, |generator| generator.global(Storage::Static, Type::Text)));
        globals.extend(self.several(OBJECT_GLOBALS, |generator| {
            let ty = generator.object_type();
            generator.global(Storage::Static, ty)
        }));
        globals
    }

    fn global(&mut self, storage: Storage, ty: Type) -> (Storage, Binding) {
        let initial = self.constant(&ty);
        (storage, Binding { variable: self.declare(&ty, storage != Storage::Constant), ty, initial })
    }

    /// Calls every procedure and method a few times, and shows every global at the end.
    fn module_body(&mut self, procedures: &[ProcedureId]) -> Vec<Statement> {
        let methods = (0..self.hierarchy.methods.len()).map(Callee::Method);
        let callees: Vec<_> = procedures.iter().copied().map(Callee::Procedure).chain(methods).collect();
        let mut body = Vec::new();
        for _ in 0..ROUNDS {
            body.extend(self.renewals());
            for &callee in &callees {
                let mut steps = vec![self.call(callee)];
                steps.extend(self.rng.bool().then(|| self.statement(1)));
                body.push(self.reporting_exceptions(steps));
            }
        }
        for variable in self.scope.variables.clone() {
            body.push(self.show(expr::load(variable.place())));
        }
        body
    }

    /// Gives the globals new objects and texts. NIL and empty texts spread, and would cut ever more statements short.
    fn renewals(&mut self) -> Vec<Statement> {
        let mut globals = self.scope.variables.clone();
        globals.retain(|global| global.is_writable && (global.ty == Type::Text || global.ty.holds_objects()));
        globals.iter().map(|global| Statement::Assign(global.place(), self.fresh_value(&global.ty))).collect()
    }
}
