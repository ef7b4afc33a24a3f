//! Choosing a program: its declarations and body here, the rest in the modules below.
//!
//! Programs are small, so that thousands can be tried. Each draws its own set of features, and spends its size on those
//! alone: two constructs meet more often that way than if every program had a little of everything.

mod alias;
mod call;
mod expr;
mod focus;
mod object;
mod place;
mod real;
mod scan;
mod statement;
mod sweep;
mod text;
mod types;

use fastrand::Rng;

use super::classes::Hierarchy;
use super::target::Target;
use super::tree::{Binding, Callee, Module, Place, Procedure, ProcedureId, Program, Statement, Storage, VariableId};
use super::types::{Base, Range, Type};
use expr::{literal, load};

const NAMED_TYPES: usize = 4;
const GLOBALS: usize = 6;
const ROUNDS: i128 = 3;
/// In statements and operands. A program stops growing soon after it has reached its size.
const USUAL_SIZE: usize = 85;
const LARGE_SIZE: usize = 6 * USUAL_SIZE;
const LARGE_ONE_IN: u32 = 50;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Feature {
    Objects,
    Texts,
    Reals,
    Sets,
    Packing,
    /// REF types.
    Heap,
    /// What an unsafe module hands to safe code.
    Views,
    /// Allocation for its own sake.
    Litter,
    /// Calls in expressions.
    Functions,
}

/// With the percentage of programs that have each.
const FEATURES: [(Feature, u32); 9] = [
    (Feature::Objects, 25),
    (Feature::Texts, 30),
    (Feature::Reals, 25),
    (Feature::Sets, 30),
    (Feature::Packing, 40),
    (Feature::Heap, 65),
    (Feature::Views, 40),
    (Feature::Litter, 70),
    (Feature::Functions, 70),
];

pub fn program(seed: u64, target: Target) -> Program {
    let mut rng = Rng::with_seed(seed);
    let features = FEATURES.into_iter().filter(|(_, percent)| rng.u32(..100) < *percent).map(|(feature, _)| feature);
    let mut generator = Generator {
        features: features.collect(),
        room: if rng.u32(..LARGE_ONE_IN) == 0 { LARGE_SIZE } else { USUAL_SIZE },
        rng,
        integer: Base::Integer { bits: target.word_bits },
        types: Vec::new(),
        hierarchy: Hierarchy::default(),
        globals: Vec::new(),
        procedures: Vec::new(),
        functions: Vec::new(),
        costs: Vec::new(),
        cost: 0,
        next_number: 0,
        scope: Scope { repeats: 1, ..Scope::default() },
    };
    generator.choose_classes();
    for _ in 0..NAMED_TYPES {
        let ty = generator.new_type();
        generator.types.push(ty);
    }
    generator.choose_fields();
    generator.choose_globals();
    let body = generator.module_body();
    let Generator { hierarchy, globals, procedures, .. } = generator;
    Program { seed, target, hierarchy, globals, procedures, body }
}

struct Generator {
    rng: Rng,
    features: Vec<Feature>,
    /// What is left of the program's size.
    room: usize,
    integer: Base,
    /// Few enough that variables often have the same one.
    types: Vec<Type>,
    /// Its methods are only the finished ones, so nothing recurs.
    hierarchy: Hierarchy,
    /// They are the first of the variables in every scope.
    globals: Vec<(Storage, Binding)>,
    procedures: Vec<Procedure>,
    /// Those that an expression may call.
    functions: Vec<ProcedureId>,
    /// For each procedure, a rough bound on the statements that one call executes.
    costs: Vec<usize>,
    /// That bound so far for the current procedure.
    cost: usize,
    /// For variables and tags.
    next_number: usize,
    scope: Scope,
}

#[derive(Clone, Default)]
struct Scope {
    variables: Vec<Variable>,
    /// Only finished ones, so nothing recurs.
    procedures: Vec<ProcedureId>,
    /// The result type of the enclosing procedure, if there is such a procedure.
    routine: Option<Option<Type>>,
    is_far: bool,
    in_loop: bool,
    /// A bound on how often the enclosing loops run a statement.
    repeats: usize,
    /// The INTEGER indices of the enclosing FOR loops, with the values that each can take.
    indices: Vec<(Place, Range)>,
    /// What most designators start with, if anything.
    focus: Vec<Place>,
}

#[derive(Clone)]
struct Variable {
    id: VariableId,
    ty: Type,
    is_writable: bool,
    is_packed: bool,
    /// For a global that points into another, that part of the other.
    views: Option<Place>,
}

impl Generator {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    fn one_in(&mut self, count: u32) -> bool {
        self.rng.u32(..count) == 0
    }

    fn has(&self, feature: Feature) -> bool {
        self.features.contains(&feature)
    }

    /// Counts one statement or operand, and says how deep it may be: not at all, once the program has its size.
    fn spend(&mut self, depth: u32) -> u32 {
        self.room = self.room.saturating_sub(1);
        if self.room == 0 { 0 } else { depth }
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

    /// Makes a procedure as if at the top level, wherever the need for it arose. It is mostly in the other module.
    fn top_level(&mut self, make: impl FnOnce(&mut Self) -> ProcedureId) -> ProcedureId {
        self.scoped(|generator| {
            let is_far = generator.scope.is_far == generator.one_in(5);
            let mut scope = Scope { is_far, indices: Vec::new(), ..generator.scope.clone() };
            scope.variables.truncate(generator.globals.len());
            scope.procedures.retain(|&procedure| generator.procedures[procedure].module.is_some());
            scope.focus.retain(|place| generator.is_static(place));
            generator.scope = scope;
            let procedure = make(generator);
            generator.procedures[procedure].module = Some(if is_far { Module::Far } else { Module::Near });
            procedure
        })
    }

    fn fresh_number(&mut self) -> usize {
        self.next_number += 1;
        self.next_number
    }

    fn declare(&mut self, ty: &Type, is_writable: bool) -> VariableId {
        let id = self.fresh_number();
        self.scope.variables.push(Variable { id, ty: ty.clone(), is_writable, is_packed: false, views: None });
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

    fn choose_globals(&mut self) {
        self.global(Storage::Static, Type::Ordinal(self.integer.range(0, 1)));
        for _ in 0..GLOBALS {
            let ty = if self.one_in(4) { self.data_type() } else { self.any_type() };
            let storages =
                [Storage::Constant, Storage::Static, Storage::Static, Storage::Referent, Storage::ObjectField];
            // A constant reference is NIL for good.
            let storage = self.pick(&storages[usize::from(ty.needs_allocation())..]);
            self.global(storage, ty);
        }
        if self.has(Feature::Texts) {
            self.several(2, |generator| generator.global(Storage::Static, Type::Text));
        }
        if self.has(Feature::Objects) {
            let ty = self.object_type();
            self.global(Storage::Static, ty);
        }
        if self.has(Feature::Views) {
            self.up_to(2, Self::global_view);
        }
    }

    fn global(&mut self, storage: Storage, ty: Type) {
        let initial = self.constant(&ty);
        let variable = self.declare(&ty, storage != Storage::Constant);
        self.globals.push((storage, Binding { variable, ty, initial }));
    }

    /// The first global, which is 0 or 1. Added to a bound or a subscript, it keeps that from being a constant.
    fn nudge(&self) -> Place {
        self.scope.variables[0].place()
    }

    /// Calls some procedures a few times, and shows every global at the end.
    fn module_body(&mut self) -> Vec<Statement> {
        let mut round = self.renewals();
        let mut callees = Vec::new();
        if self.has(Feature::Texts) {
            let procedure = self.top_level(|generator| generator.brief_procedure(None));
            self.scope.procedures.push(procedure);
        }
        if self.has(Feature::Objects) {
            callees.push(Callee::Method(self.method()));
        }
        while self.room > 0 || callees.is_empty() {
            let procedure = self.top_level(Self::entry);
            self.scope.procedures.push(procedure);
            callees.push(Callee::Procedure(procedure));
        }
        for callee in callees {
            let mut steps = vec![self.call(callee)];
            steps.extend(self.one_in(4).then(|| self.statement(0)));
            round.push(self.reporting_exceptions(steps));
        }
        let [first, last, step] = [1, ROUNDS, 1].map(|number| literal(self.integer, number));
        let mut body = vec![Statement::For { index: self.fresh_number(), first, last, step, body: round }];
        for variable in self.scope.variables.clone().into_iter().filter(|variable| variable.is_writable) {
            body.push(self.show(load(variable.place())));
        }
        body
    }

    /// A procedure for the module's body to call.
    fn entry(&mut self) -> ProcedureId {
        match self.rng.u32(..13) {
            0..=2 if self.has(Feature::Texts) => self.scanning_procedure(),
            3..=5 if self.has(Feature::Objects) => self.object_procedure(),
            6 | 7 => self.procedure(3),
            8..=10 if self.has(Feature::Heap) && self.has(Feature::Litter) => {
                let signature = self.signature(1);
                self.define(signature, |generator| vec![generator.last_use()])
            }
            _ => {
                let signature = self.signature(2);
                self.define(signature, |generator| vec![generator.focused(3)])
            }
        }
    }

    /// Gives the globals new objects and texts. NIL and empty texts spread, and would cut ever more statements short.
    fn renewals(&mut self) -> Vec<Statement> {
        let mut globals = self.scope.variables.clone();
        globals.retain(|global| global.is_writable && (global.ty == Type::Text || global.ty.needs_allocation()));
        globals.iter().map(|global| Statement::Assign(global.place(), self.fresh_value(&global.ty))).collect()
    }
}
