//! Choosing designators.

use super::{Generator, Variable};
use crate::random::tree::{Expr, ExprKind, Place, Selector};
use crate::random::types::Type;

/// A way from a variable to one of its parts.
#[derive(Clone, Default)]
struct Path {
    positions: Vec<usize>,
    follows_reference: bool,
}

impl Variable {
    pub fn place(&self) -> Place {
        Place { variable: self.id, selectors: Vec::new(), ty: self.ty.clone(), is_packed: self.is_packed }
    }
}

impl Place {
    pub(super) fn select(mut self, selector: Selector, ty: Type, is_packed: bool) -> Self {
        self.selectors.push(selector);
        Self { ty, is_packed, ..self }
    }
}

impl Generator {
    /// A part of a variable in scope, or of a referent that one leads to. `suits` is told its type, and whether it is
    /// packed.
    pub(super) fn place(
        &mut self,
        must_be_writable: bool,
        depth: u32,
        suits: impl Fn(&Type, bool) -> bool,
    ) -> Option<Place> {
        let focus = if self.one_in(8) { Vec::new() } else { self.scope.focus.clone() };
        self.part_of(&focus, must_be_writable, depth, &suits).or_else(|| {
            let variables: Vec<_> = self.scope.variables.iter().map(Variable::place).collect();
            self.part_of(&variables, must_be_writable, depth, &suits)
        })
    }

    /// Like [`Self::place`], but starting from one of `wholes`.
    pub(super) fn part_of(
        &mut self,
        wholes: &[Place],
        must_be_writable: bool,
        depth: u32,
        suits: &impl Fn(&Type, bool) -> bool,
    ) -> Option<Place> {
        // The further an object is, the likelier is a NIL on the way.
        let objects = if self.one_in(40) { 2 } else { self.rng.u32(..2) };
        let mut candidates = Vec::new();
        for whole in wholes {
            let is_allowed = !must_be_writable || self.is_writable(whole);
            let paths = self.paths(&whole.ty, whole.is_packed, objects, suits).into_iter();
            candidates.extend(paths.filter(|path| is_allowed || path.follows_reference).map(|path| (whole, path)));
        }
        // Of two draws the later wins, which favours the innermost variables.
        let mut draw = || self.rng.choice(0..candidates.len());
        let (whole, path) = candidates[draw().max(draw())?].clone();
        let mut place = whole.clone();
        for position in path.positions {
            let selector = match place.ty {
                Type::Array(index, _) => Selector::Index(index, self.subscript(index, depth).into()),
                Type::Object(_) => Selector::Member(position),
                Type::Ref { .. } => Selector::Referent,
                _ => Selector::Field(position),
            };
            let (ty, is_packed) = self.part(&place.ty, position);
            let ty = ty.clone();
            place = place.select(selector, ty, is_packed);
        }
        Some(place)
    }

    pub(super) fn is_writable(&self, place: &Place) -> bool {
        place.selectors.iter().any(|selector| matches!(selector, Selector::Member(_) | Selector::Referent))
            || self.scope.variables.iter().any(|variable| variable.id == place.variable && variable.is_writable)
    }

    /// Whether it names the same part of a global anywhere and at any time, and cannot fail.
    pub(super) fn is_static(&self, place: &Place) -> bool {
        let is_fixed = |selector: &Selector| match selector {
            Selector::Field(_) | Selector::View { .. } => true,
            Selector::Index(range, index) => {
                matches!(**index, Expr { kind: ExprKind::Literal(number), .. } if range.contains(number))
            }
            Selector::Member(_) | Selector::Referent | Selector::Subarray(..) => false,
        };
        self.globals.iter().any(|(_, global)| global.variable == place.variable) && place.selectors.iter().all(is_fixed)
    }

    /// To each part of a variable of type `ty` that `suits` accepts, entering at most `objects` objects.
    fn paths(&self, ty: &Type, is_packed: bool, objects: u32, suits: &impl Fn(&Type, bool) -> bool) -> Vec<Path> {
        let is_object = matches!(ty, Type::Object(_));
        let distinct = match ty {
            Type::Array(..) | Type::Ref { .. } => 1,
            Type::Object(class) if objects > 0 => self.hierarchy.classes[*class].fields.len(),
            _ => ty.component_count(),
        };
        let inner = (0..distinct).flat_map(|position| {
            let (part, is_packed) = self.part(ty, position);
            self.paths(part, is_packed, objects - u32::from(is_object), suits).into_iter().map(move |tail| Path {
                positions: [vec![position], tail.positions].concat(),
                follows_reference: is_object || matches!(ty, Type::Ref { .. }) || tail.follows_reference,
            })
        });
        inner.chain(suits(ty, is_packed).then(Path::default)).collect()
    }

    /// Its type, and whether it is packed.
    fn part<'a>(&'a self, ty: &'a Type, position: usize) -> (&'a Type, bool) {
        let component = match ty {
            Type::Ref { target, .. } => return (target, false),
            Type::Object(class) => &self.hierarchy.classes[*class].fields[position].component,
            _ => ty.component(position),
        };
        (&component.ty, component.bits.is_some())
    }
}
