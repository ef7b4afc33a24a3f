//! Choosing expressions and designators. Most are built to pass their checks, and a few are left to chance.

use super::{Generator, Variable};
use crate::random::operators::Operator::{self, Builtin, Symbol, Word};
use crate::random::tree::{Expr, ExprKind, Place, Selector};
use crate::random::types::{Base, Range, Type};

const RISK_ONE_IN: u32 = 30;
const RELATIONS: [&str; 6] = ["=", "#", "<", "<=", ">", ">="];

pub fn literal(base: Base, number: i128) -> Expr {
    Expr { ty: base.ty(), kind: ExprKind::Literal(number) }
}

pub fn load(place: Place) -> Expr {
    Expr { ty: place.ty.clone(), kind: ExprKind::Load(place) }
}

fn convert(operand: Expr, to: Range) -> Expr {
    Expr { ty: Type::Ordinal(to), kind: ExprKind::Convert(Box::new(operand)) }
}

fn apply(ty: Type, operator: Operator, operands: impl Into<Vec<Expr>>) -> Expr {
    Expr { ty, kind: ExprKind::Apply(operator, operands.into()) }
}

impl Variable {
    pub fn place(&self) -> Place {
        Place { variable: self.id, selectors: Vec::new(), ty: self.ty.clone(), is_packed: self.is_packed }
    }
}

/// The positions that lead from a variable of type `ty` to each of its parts that `suits` accepts.
fn paths(ty: &Type, is_packed: bool, suits: &impl Fn(&Type, bool) -> bool) -> Vec<Vec<usize>> {
    let distinct = if matches!(ty, Type::Array(..)) { 1 } else { ty.component_count() };
    let inner = (0..distinct).flat_map(|position| {
        let component = ty.component(position);
        let tails = paths(&component.ty, component.bits.is_some(), suits);
        tails.into_iter().map(move |tail| [vec![position], tail].concat())
    });
    inner.chain(suits(ty, is_packed).then(Vec::new)).collect()
}

impl Generator {
    /// A part of a variable in scope. `suits` is told its type, and whether it is packed.
    pub(super) fn place(
        &mut self,
        must_be_writable: bool,
        depth: u32,
        suits: impl Fn(&Type, bool) -> bool,
    ) -> Option<Place> {
        let variables = self.scope.variables.iter().filter(|variable| variable.is_writable || !must_be_writable);
        let candidates: Vec<_> = variables
            .flat_map(|variable| {
                paths(&variable.ty, variable.is_packed, &suits).into_iter().map(move |path| (variable, path))
            })
            .collect();
        // Of two draws the later wins, which favours the innermost variables.
        let mut draw = || self.rng.choice(0..candidates.len());
        let (variable, path) = candidates[draw().max(draw())?].clone();
        let mut place = variable.place();
        for position in path {
            place.selectors.push(match place.ty {
                Type::Array(index, _) => Selector::Index(index, self.ordinal(index, depth.saturating_sub(1)).into()),
                _ => Selector::Field(position),
            });
            let component = place.ty.component(position).clone();
            (place.ty, place.is_packed) = (component.ty, component.bits.is_some());
        }
        Some(place)
    }

    pub(super) fn constant(&mut self, ty: &Type) -> Expr {
        self.constructor(ty, |generator, ty| generator.constant(ty))
    }

    /// An expression whose type is assignable to `ty`.
    pub(super) fn expr(&mut self, ty: &Type, depth: u32) -> Expr {
        let inner = depth.saturating_sub(1);
        match ty {
            Type::Ordinal(range) => self.ordinal(*range, depth),
            Type::Set(_) if depth > 0 && self.rng.bool() => {
                let operator = Symbol(self.pick(&["+", "-", "*", "/"]));
                apply(ty.clone(), operator, [self.expr(ty, inner), self.expr(ty, inner)])
            }
            _ => match self.place(false, depth, |found, _| found == ty) {
                Some(place) if !self.one_in(3) => load(place),
                _ => self.constructor(ty, |generator, ty| generator.expr(ty, inner)),
            },
        }
    }

    fn constructor(&mut self, ty: &Type, part: impl Fn(&mut Self, &Type) -> Expr) -> Expr {
        let kind = match ty {
            Type::Ordinal(range) => return literal(range.base, self.number_in(*range)),
            Type::Set(range) => ExprKind::Set(self.up_to(3, |generator| {
                // The definition leaves open whether the ends of an empty range are checked, so VAL checks them first.
                let element = Type::Ordinal(*range);
                let first = part(generator, &element);
                if generator.rng.bool() {
                    (first, None)
                } else {
                    (convert(first, *range), Some(convert(part(generator, &element), *range)))
                }
            })),
            Type::Array(..) | Type::Record(_) => {
                let all = ty.component_count();
                let count = if matches!(ty, Type::Array(..)) { self.rng.usize(1..=all) } else { all };
                ExprKind::Aggregate((0..count).map(|position| part(self, &ty.component(position).ty)).collect())
            }
        };
        Expr { ty: ty.clone(), kind }
    }

    /// An expression whose type is assignable to `range`, and whose value is seldom outside it.
    pub(super) fn ordinal(&mut self, range: Range, depth: u32) -> Expr {
        if range == range.base.whole() || self.one_in(RISK_ONE_IN) {
            let free = self.of_base(range.base, depth);
            return if free.ty.range().overlaps(range) { free } else { convert(free, range) };
        }
        self.within(range, depth)
    }

    /// An expression whose value is certain to be in `range`, if it has one.
    pub(super) fn within(&mut self, range: Range, depth: u32) -> Expr {
        let base = range.base;
        let is_narrower = |ty: &Type, _| matches!(ty, Type::Ordinal(found) if range.includes(*found));
        match self.rng.u32(..if depth == 0 { 1 } else { 5 }) {
            1 | 2 if let Some(place) = self.place(false, depth - 1, is_narrower) => load(place),
            3 | 4 if range.count() < 1 << 30 => {
                let counting = if base == Base::Longint { base } else { self.integer };
                let operands = [self.of_base(counting, depth - 1), literal(counting, range.count())];
                let offset = apply(counting.ty(), Symbol("MOD"), operands);
                let sum = apply(counting.ty(), Symbol("+"), [offset, literal(counting, range.first)]);
                if base.is_integer() { sum } else { convert(sum, range) }
            }
            3 | 4 => {
                let raised =
                    apply(base.ty(), Builtin("MAX"), [self.of_base(base, depth - 1), literal(base, range.first)]);
                apply(base.ty(), Builtin("MIN"), [literal(base, range.last), raised])
            }
            _ => literal(base, self.number_in(range)),
        }
    }

    /// An expression of `base` or any subrange of it.
    pub(super) fn of_base(&mut self, base: Base, depth: u32) -> Expr {
        if depth == 0 || self.one_in(5) {
            let has_base = |ty: &Type, _| matches!(ty, Type::Ordinal(found) if found.base == base);
            let place = if self.one_in(4) { None } else { self.place(false, depth, has_base) };
            return place.map_or_else(|| literal(base, self.number_in(base.whole())), load);
        }
        let inner = depth - 1;
        match self.rng.u32(..10) {
            0 => {
                let operator = Builtin(self.pick(&["MAX", "MIN"]));
                apply(base.ty(), operator, [self.of_base(base, inner), self.of_base(base, inner)])
            }
            1 if base.is_integer() => self.conversion(base, inner),
            _ if base.is_integer() => self.arithmetic(base, inner),
            _ if base == Base::Boolean => self.condition(inner),
            _ => self.conversion(base, inner),
        }
    }

    fn conversion(&mut self, to: Base, depth: u32) -> Expr {
        let (from, target) = (self.base().whole(), to.whole());
        let common = from.base.range(from.first.max(target.first), from.last.min(target.last));
        convert(self.ordinal(common, depth), target)
    }

    fn arithmetic(&mut self, base: Base, depth: u32) -> Expr {
        let (integer, size) = (self.integer, i128::from(base.bits()));
        let mut operands = vec![self.of_base(base, depth)];
        let operator = match self.rng.u32(..12) {
            0 => self.pick(&[Symbol("-"), Builtin("ABS"), Word("Not")]),
            1..=3 => {
                let divisor = self.of_base(base, depth);
                let odd = |divisor| apply(base.ty(), Word("Or"), [divisor, literal(base, 1)]);
                operands.push(if self.one_in(3) { divisor } else { odd(divisor) });
                self.pick(&[Symbol("DIV"), Symbol("MOD"), Symbol("DIV"), Symbol("MOD"), Word("Divide"), Word("Mod")])
            }
            4 => {
                operands.push(self.ordinal(integer.range(-size - 2, size + 2), depth));
                Word(self.pick(&["Shift", "Rotate"]))
            }
            5 => {
                let inserted = self.rng.bool().then(|| self.of_base(base, depth));
                let name = if inserted.is_some() { "Insert" } else { "Extract" };
                let split = self.number_in(integer.range(0, size));
                operands.extend(inserted);
                operands.extend([split, size - split].map(|most| self.ordinal(integer.range(0, most), depth)));
                Word(name)
            }
            _ => {
                operands.push(self.of_base(base, depth));
                self.pick(&[Symbol("+"), Symbol("+"), Symbol("-"), Symbol("-"), Symbol("*"), Word("And"), Word("Xor")])
            }
        };
        apply(base.ty(), operator, operands)
    }

    fn condition(&mut self, depth: u32) -> Expr {
        let (operator, operands) = match (self.rng.u32(..8), self.pick(&self.types.clone())) {
            (0, _) => (Symbol("NOT"), vec![self.of_base(Base::Boolean, depth)]),
            (1, _) => (
                Symbol(self.pick(&["AND", "OR"])),
                self.several(2, |generator| generator.of_base(Base::Boolean, depth)),
            ),
            (2, _) => {
                let base = self.pick(&[self.integer, Base::Longint]);
                (Word(self.pick(&["LT", "GE"])), self.several(2, |generator| generator.of_base(base, depth)))
            }
            (3 | 4, set @ Type::Set(range)) => {
                let whole = range.base.whole();
                let around = range.base.range(whole.first.max(range.first - 9), whole.last.min(range.last + 9));
                (Symbol("IN"), vec![convert(self.ordinal(around, depth), whole), self.expr(&set, depth)])
            }
            (3..=5, ty) => {
                let relations = if matches!(ty, Type::Set(_)) { &RELATIONS[..] } else { &RELATIONS[..2] };
                (Symbol(self.pick(relations)), self.several(2, |generator| generator.expr(&ty, depth)))
            }
            _ => {
                let base = self.base();
                let left = self.of_base(base, depth);
                let right = self.ordinal(left.ty.range(), depth);
                (Symbol(self.pick(&RELATIONS)), vec![left, right])
            }
        };
        apply(Base::Boolean.ty(), operator, operands)
    }
}
