//! Choosing designators.

use super::{Generator, Variable};
use crate::random::tree::{Place, Selector};
use crate::random::types::{Component, Type};

/// A way from a variable to one of its parts.
#[derive(Clone, Default)]
struct Path {
    positions: Vec<usize>,
    enters_object: bool,
}

impl Variable {
    pub fn place(&self) -> Place {
        Place { variable: self.id, selectors: Vec::new(), ty: self.ty.clone(), is_packed: self.is_packed }
    }
}

impl Generator {
    /// A part of a variable in scope, or of an object that one leads to. `suits` is told its type, and whether it is
    /// packed.
    pub(super) fn place(
        &mut self,
        must_be_writable: bool,
        depth: u32,
        suits: impl Fn(&Type, bool) -> bool,
    ) -> Option<Place> {
        // The further an object is, the likelier is a NIL on the way.
        let objects = if self.one_in(40) { 2 } else { self.rng.u32(..2) };
        let mut candidates = Vec::new();
        for variable in &self.scope.variables {
            let paths = self.paths(&variable.ty, variable.is_packed, objects, &suits).into_iter();
            let allowed = paths.filter(|path| !must_be_writable || variable.is_writable || path.enters_object);
            candidates.extend(allowed.map(|path| (variable, path)));
        }
        // Of two draws the later wins, which favours the innermost variables.
        let mut draw = || self.rng.choice(0..candidates.len());
        let (variable, path) = candidates[draw().max(draw())?].clone();
        let mut place = variable.place();
        for position in path.positions {
            place.selectors.push(match place.ty {
                Type::Array(index, _) => Selector::Index(index, self.ordinal(index, depth.saturating_sub(1)).into()),
                Type::Object(_) => Selector::Member(position),
                _ => Selector::Field(position),
            });
            let component = self.part(&place.ty, position).clone();
            (place.ty, place.is_packed) = (component.ty, component.bits.is_some());
        }
        Some(place)
    }

    pub(super) fn is_writable(&self, place: &Place) -> bool {
        place.selectors.iter().any(|selector| matches!(selector, Selector::Member(_)))
            || self.scope.variables.iter().any(|variable| variable.id == place.variable && variable.is_writable)
    }

    /// To each part of a variable of type `ty` that `suits` accepts, entering at most `objects` objects.
    fn paths(&self, ty: &Type, is_packed: bool, objects: u32, suits: &impl Fn(&Type, bool) -> bool) -> Vec<Path> {
        let is_object = matches!(ty, Type::Object(_));
        let distinct = match ty {
            Type::Array(..) => 1,
            Type::Object(class) if objects > 0 => self.hierarchy.classes[*class].fields.len(),
            _ => ty.component_count(),
        };
        let inner = (0..distinct).flat_map(|position| {
            let component = self.part(ty, position);
            let tails = self.paths(&component.ty, component.bits.is_some(), objects - u32::from(is_object), suits);
            tails.into_iter().map(move |tail| Path {
                positions: [vec![position], tail.positions].concat(),
                enters_object: is_object || tail.enters_object,
            })
        });
        inner.chain(suits(ty, is_packed).then(Path::default)).collect()
    }

    fn part<'a>(&'a self, ty: &'a Type, position: usize) -> &'a Component {
        match ty {
            Type::Object(class) => &self.hierarchy.classes[*class].fields[position].component,
            _ => ty.component(position),
        }
    }
}
