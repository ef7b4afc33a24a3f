//! Choosing code that keeps to a few variables, and reads and writes them under several names.
//!
//! A false promise about aliases shows only if a store by one name comes between two uses of another, and a lost
//! reference only if a collection comes between two uses of its referent. Statements that are drawn from everything in
//! scope seldom do that.

use std::slice;

use super::expr::{apply, convert, literal, load};
use super::{Feature, Generator};
use crate::random::operators::Operator::Symbol;
use crate::random::tree::{Binding, Place, Selector, Statement};
use crate::random::types::{Base, Type};

impl Generator {
    /// Starts afresh, with one or two variables in focus.
    pub(super) fn focused(&mut self, depth: u32) -> Statement {
        self.scoped(|generator| {
            generator.scope.focus.clear();
            let count = generator.pick(&[1, 1, 2]);
            let locals = generator.several(count, Self::add_to_focus).into_iter().flatten().collect();
            generator.work(locals, depth)
        })
    }

    /// Returns the declaration, if it is a new variable.
    fn add_to_focus(&mut self) -> Option<Binding> {
        let writable = self.scope.variables.iter().filter(|variable| variable.is_writable);
        let known = self.rng.choice(writable.cloned().collect::<Vec<_>>());
        if let Some(variable) = known.filter(|_| self.rng.u32(..5) < 2) {
            self.scope.focus.push(variable.place());
            for other in &self.scope.variables {
                if let Some(part) = other.views.as_ref().filter(|part| [part.variable, other.id].contains(&variable.id))
                {
                    self.scope.focus.extend([part.clone(), other.place()]);
                }
            }
            return None;
        }
        let data = self.data_type();
        let ty = if self.has(Feature::Heap) && !self.one_in(4) { self.reference_to(data) } else { data };
        let initial = if self.one_in(4) { self.expr(&ty, 1) } else { self.fresh_value(&ty) };
        let variable = self.declare(&ty, true);
        self.scope.focus.push(self.newest_variable());
        Some(Binding { variable, ty, initial })
    }

    /// A block that declares `locals` and works on the focus.
    pub(super) fn work(&mut self, locals: Vec<Binding>, depth: u32) -> Statement {
        let place = |local: &Binding| Place {
            variable: local.variable,
            selectors: Vec::new(),
            ty: local.ty.clone(),
            is_packed: false,
        };
        let shown: Vec<_> = locals.iter().filter(|_| self.one_in(3)).map(place).collect();
        self.summing(locals, |generator, sum| {
            let mut body = generator.steps(sum, depth);
            body.extend((!generator.one_in(3)).then(|| generator.reading(sum)));
            body.extend(shown.into_iter().map(|whole| generator.show(load(whole))));
            body
        })
    }

    /// A loop over a new array on the heap. Nothing names the array afterwards, so only the loop keeps it alive.
    pub(super) fn last_use(&mut self) -> Statement {
        self.scoped(|generator| {
            let array = generator.array_type();
            let ty = generator.reference_to(array);
            let Type::Ref { target, .. } = ty.clone() else { unreachable!("a reference was asked for") };
            let initial = generator.fresh_value(&ty);
            let local = Binding { variable: generator.declare(&ty, true), ty, initial };
            let array = generator.newest_variable().select(Selector::Referent, *target, false);
            generator.scope.focus = vec![array.clone()];
            generator.summing(vec![local], |generator, sum| {
                let mut body = if generator.one_in(3) { generator.steps(sum, 1) } else { Vec::new() };
                body.extend(generator.visit_elements(array, sum));
                body
            })
        })
    }

    /// A block that shows a checksum of what `body` reads. Reading thus takes no call.
    fn summing(
        &mut self,
        mut locals: Vec<Binding>,
        body: impl FnOnce(&mut Self, &Place) -> Vec<Statement>,
    ) -> Statement {
        self.scoped(|generator| {
            let sum = generator.reserved(&Base::Longint.ty());
            let mut body = body(generator, &sum);
            if generator.one_in(8) {
                body = vec![generator.reporting_exceptions(body)];
            }
            body.push(generator.show(load(sum.clone())));
            locals.push(Binding { variable: sum.variable, ty: sum.ty, initial: literal(Base::Longint, 0) });
            Statement::Block { locals, procedures: Vec::new(), body }
        })
    }

    /// A loop whose body has only one element or subarray in focus, and mostly gives it a second name.
    fn visit_elements(&mut self, array: Place, sum: &Place) -> Option<Statement> {
        self.sweep(array.clone(), |generator| {
            generator.scope.focus = vec![generator.element_or_subarray(array)];
            let visit = match generator.rng.u32(..4) {
                0 => None,
                1 => generator.with_second_name(|generator| generator.steps(sum, 0)),
                _ => generator.call_with_second_names(0),
            };
            let mut body = visit.map_or_else(|| generator.steps(sum, 0), |visit| vec![visit]);
            body.extend((generator.has(Feature::Litter) && generator.rng.bool()).then(|| generator.litter()));
            body
        })
    }

    fn steps(&mut self, sum: &Place, depth: u32) -> Vec<Statement> {
        let count = self.pick(&[1, 1, 2, 3]);
        let mut steps = self.several(count, |generator| {
            generator.cost += generator.scope.repeats;
            let depth = generator.spend(depth);
            let step = match generator.rng.u32(..3) {
                draw if draw < depth => generator.compound_step(sum, depth - 1).map(|step| vec![step]),
                _ if generator.one_in(3) => generator.interleaving(sum),
                _ => generator.simple_step().map(|step| vec![step]),
            };
            step.unwrap_or_else(|| vec![generator.reading(sum)])
        });
        if self.has(Feature::Litter) && self.one_in(3) {
            steps.insert(self.rng.usize(..=count), vec![self.litter()]);
        }
        steps.concat()
    }

    /// Uses a scalar by one name, assigns by another that may be its alias, and reads the scalar again.
    fn interleaving(&mut self, sum: &Place) -> Option<Vec<Statement>> {
        let latest = self.pick(&[2, 2, 4]);
        let mut names: Vec<_> = self.scope.focus.iter().rev().take(latest).cloned().collect();
        self.rng.shuffle(&mut names);
        let (scalar, other) = (self.part_of(names.get(..1)?, false, 1, &is_scalar)?, names.last()?);
        let before = if self.is_writable(&scalar) && self.rng.bool() {
            self.simple_assignment(scalar.clone())
        } else {
            self.fold_into(sum, scalar.clone())
        };
        let assign = |generator: &mut Self| {
            let place = generator.part_of(slice::from_ref(other), true, 1, &is_scalar)?;
            Some(generator.simple_assignment(place))
        };
        let change = match other.ty {
            _ if self.watcher_can_assign(other) && self.rng.bool() => self.watched_text_use(other.clone()),
            Type::Array(..) if self.rng.bool() => {
                self.sweep(other.clone(), |generator| Vec::from_iter(assign(generator)))?
            }
            _ => assign(self)?,
        };
        Some(vec![before, change, self.fold_into(sum, scalar)])
    }

    fn simple_assignment(&mut self, place: Place) -> Statement {
        let depth = self.rng.u32(..2);
        let value = self.expr(&place.ty, depth);
        Statement::Assign(place, value)
    }

    /// `None` leaves it to the caller to read something.
    fn simple_step(&mut self) -> Option<Statement> {
        match self.rng.u32(..12) {
            0..=4 => self.place(true, 2, is_scalar).map(|place| self.simple_assignment(place)),
            5 => self.increment(),
            6 if self.rng.bool() => self.slide(),
            6 => self.assignment(1),
            7 | 8 if self.has(Feature::Texts) => {
                let target = self.place(true, 0, |ty, _| !ty.needs_allocation())?;
                self.watcher_can_assign(&target).then(|| self.watched_text_use(target))
            }
            _ => None,
        }
    }

    fn compound_step(&mut self, sum: &Place, depth: u32) -> Option<Statement> {
        let steps = |generator: &mut Self| generator.steps(sum, depth);
        match self.rng.u32(..14) {
            0..=2 => self.with_second_name(|generator| {
                let interleaving = generator.rng.bool().then(|| generator.interleaving(sum)).flatten();
                interleaving.unwrap_or_else(|| steps(generator))
            }),
            3..=5 => self.call_with_second_names(depth),
            6..=10 => {
                let array = self.place(false, 1, |ty, _| matches!(ty, Type::Array(..)))?;
                if self.one_in(4) { self.visit_elements(array, sum) } else { self.sweep(array, steps) }
            }
            11 => {
                let mut body = steps(self);
                body.insert(self.rng.usize(..=body.len()), self.escape());
                Some(if self.one_in(3) {
                    Statement::Finally { body, cleanup: vec![self.reading(sum)] }
                } else {
                    self.reporting_exceptions(body)
                })
            }
            12 => {
                let condition = self.of_base(Base::Boolean, 1);
                Some(Statement::If {
                    condition,
                    then: steps(self),
                    otherwise: self.up_to(1, |inner| inner.reading(sum)),
                })
            }
            _ => Some(self.statement(depth)),
        }
    }

    /// Leaves the enclosing statement now and then: in some iterations, if there is a loop.
    fn escape(&mut self) -> Statement {
        let (integer, index) = (self.integer, self.scope.indices.last().cloned());
        let number = index.map_or_else(|| self.of_base(integer, 0), |(index, _)| load(index));
        let remainder = apply(integer.ty(), Symbol("MOD"), [number, literal(integer, 3)]);
        let condition = apply(Base::Boolean.ty(), Symbol("="), [remainder, literal(integer, self.rng.i128(0..3))]);
        let jump = match self.rng.u32(..4) {
            0 if self.scope.in_loop => Statement::Exit,
            _ => Statement::Raise(self.of_base(Base::Longint, 0)),
        };
        Statement::If { condition, then: vec![jump], otherwise: Vec::new() }
    }

    fn reading(&mut self, sum: &Place) -> Statement {
        let scalar = self.place(false, 2, is_scalar).expect("the sum is a scalar");
        self.fold_into(sum, scalar)
    }

    fn fold_into(&mut self, sum: &Place, scalar: Place) -> Statement {
        let value = load(scalar);
        if !matches!(value.ty, Type::Ordinal(_)) {
            return self.show(value);
        }
        let (long, term) = (Base::Longint, convert(value, Base::Longint.whole()));
        // A plain sum can be vectorized, and a weighted one shows the order.
        if self.one_in(3) {
            return Statement::Inc(sum.clone(), term);
        }
        let weighted = apply(long.ty(), Symbol("*"), [load(sum.clone()), literal(long, 31)]);
        Statement::Assign(sum.clone(), apply(long.ty(), Symbol("+"), [weighted, term]))
    }
}

fn is_scalar(ty: &Type, _is_packed: bool) -> bool {
    !matches!(ty, Type::Array(..) | Type::Record(_) | Type::Ref { .. })
}
