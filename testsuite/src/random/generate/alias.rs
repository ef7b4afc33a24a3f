//! Choosing second names for variables: by WITH, by a formal, by SUBARRAY, and by a view that an unsafe module makes.

use super::expr::load;
use super::{Feature, Generator, Variable};
use crate::random::flat;
use crate::random::tree::{Binding, Callee, Formal, Mode, Place, Selector, Signature, Statement, Storage};
use crate::random::types::{Component, Type};

impl Generator {
    /// A WITH statement. Both names are in focus in its body.
    pub(super) fn with_second_name(&mut self, body: impl FnOnce(&mut Self) -> Vec<Statement>) -> Option<Statement> {
        self.scoped(|generator| {
            let target = generator.alias_target()?;
            let variable = generator.declare(&target.ty, generator.is_writable(&target));
            generator.scope.focus.push(generator.newest_variable());
            Some(Statement::With { variable, value: load(target), body: body(generator) })
        })
    }

    /// A call of a procedure that is made for it. The arguments tend to overlap, with each other and with globals.
    pub(super) fn call_with_second_names(&mut self, depth: u32) -> Option<Statement> {
        self.scoped(|generator| {
            let count = generator.pick(&[1, 1, 2, 2, 3]);
            let places: Vec<_> = generator.several(count, Self::alias_target).into_iter().collect::<Option<_>>()?;
            let formals = places.iter().map(|place| generator.formal_for(place)).collect();
            let procedure = generator.top_level(|generator| {
                generator.define(Signature { formals, result: None }, |generator| {
                    let formals = &generator.scope.variables[generator.globals.len()..];
                    generator.scope.focus.extend(formals.iter().map(Variable::place));
                    vec![generator.work(Vec::new(), depth)]
                })
            });
            generator.cost += generator.costs[procedure] * generator.scope.repeats;
            let arguments = places.into_iter().map(load).collect();
            Some(Statement::Call { callee: Callee::Procedure(procedure), arguments, result: None })
        })
    }

    fn formal_for(&mut self, argument: &Place) -> Formal {
        let modes = [Mode::Value, Mode::Readonly, Mode::Var, Mode::Var, Mode::Var];
        let mode = self.pick(if self.is_writable(argument) { &modes } else { &modes[..2] });
        let (ty, is_open) = match (&argument.ty, self.rng.u32(..4)) {
            (array @ Type::Array(..), 0 | 1) => (self.indexed_from_zero(array), true),
            (Type::Array(index, element), 2) => (Type::Array(self.index_type(index.count()), element.clone()), false),
            (ty, _) => (ty.clone(), false),
        };
        Formal { variable: self.fresh_number(), mode, ty, is_open }
    }

    /// A part of what is in focus, which comes into focus itself; or a subarray or a view of that part.
    fn alias_target(&mut self) -> Option<Place> {
        let is_of_interest = |ty: &Type, is_packed: bool| !is_packed && !matches!(ty, Type::Ref { .. });
        let place = self.place(false, 2, is_of_interest)?;
        self.scope.focus.push(place.clone());
        Some(match &place.ty {
            _ if self.has(Feature::Views) && self.can_be_viewed(&place) && self.rng.bool() => self.view(place),
            Type::Array(index, element) if element.bits.is_none() && self.rng.bool() => {
                let count = self.rng.usize(1..=index.count() as usize);
                self.subarray(place, count)
            }
            _ => place,
        })
    }

    /// An array or a subarray that is assignable to `ty`, whatever its index type.
    pub(super) fn same_shape(&mut self, ty: &Type, must_be_writable: bool) -> Option<Place> {
        let Type::Array(index, element) = ty else { return None };
        let has_room = |found: &Type, _| matches!(found, Type::Array(own, part) if part == element && part.bits.is_none() && own.count() >= index.count());
        let (array, count) = (self.place(must_be_writable, 1, has_room)?, ty.component_count());
        Some(if array.ty.component_count() == count && self.rng.bool() { array } else { self.subarray(array, count) })
    }

    pub(super) fn element_or_subarray(&mut self, array: Place) -> Place {
        let Type::Array(index, element) = array.ty.clone() else { unreachable!("the caller chose an array") };
        if element.bits.is_none() && self.one_in(5) {
            let count = self.rng.usize(1..=index.count() as usize);
            return self.subarray(array, count);
        }
        array.select(Selector::Index(index, self.subscript(index, 2).into()), element.ty, element.bits.is_some())
    }

    fn subarray(&mut self, array: Place, count: usize) -> Place {
        let starts = self.integer.range(0, (array.ty.component_count() - count) as i128);
        let ty = Type::Array(self.integer.range(0, count as i128 - 1), Box::new(array.ty.component(0).clone()));
        array.select(Selector::Subarray(self.subscript(starts, 2).into(), count), ty, false)
    }

    fn can_be_viewed(&self, place: &Place) -> bool {
        !place.is_packed && !place.ty.is_traced() && self.is_writable(place)
    }

    /// Of a flat type, mostly as an array of bytes or of other integers.
    fn view(&mut self, place: Place) -> Place {
        let to = match flat::layout(&place.ty) {
            Some(whole) if !self.one_in(3) => {
                let units = flat::scalars(self.integer).map(Type::Ordinal).into_iter();
                let units = units.filter_map(|unit| Some((flat::layout(&unit)?.size, unit)));
                let (size, unit) = self.pick(&units.filter(|(size, _)| *size <= whole.alignment).collect::<Vec<_>>());
                Type::Array(self.index_type((whole.size / size) as i128), Box::new(Component::unpacked(unit)))
            }
            _ => place.ty.clone(),
        };
        let selector = Selector::View { from: place.ty.clone(), to: to.clone() };
        place.select(selector, to, false)
    }

    /// Declares a global UNTRACED REF into another global, if one can be found.
    pub(super) fn global_view(&mut self) {
        let Some(part) = self.place(true, 0, |_, _| true) else { return };
        if self.is_static(&part) && self.can_be_viewed(&part) {
            let view = self.view(part.clone());
            let (variable, ty) = (self.declare(&view.ty, true), view.ty.clone());
            self.scope.variables.last_mut().expect("just declared").views = Some(part);
            self.globals.push((Storage::Untraced, Binding { variable, ty, initial: load(view) }));
        }
    }
}
