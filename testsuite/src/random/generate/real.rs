//! Choosing expressions that make or read LONGREALs.

use super::Generator;
use super::expr::{apply, load};
use crate::random::operators::Operator::{Builtin, Symbol};
use crate::random::tree::{Expr, ExprKind};
use crate::random::types::{Base, Type};

impl Generator {
    /// Halves are the ties of ROUND. Thirds and tenths are inexact, so they show a reordered or fused operation.
    pub(super) fn real_literal(&mut self) -> Expr {
        let whole = if self.one_in(4) { self.number_in(Base::Longint.whole()) } else { self.rng.i128(-20..=20) };
        let number = whole as f64 / self.pick(&[1.0, 2.0, 2.0, 3.0, 10.0]);
        Expr { ty: Type::Real, kind: ExprKind::Real(number) }
    }

    pub(super) fn real(&mut self, depth: u32) -> Expr {
        let depth = self.spend(depth);
        let inner = depth.saturating_sub(1);
        match self.rng.u32(..if depth == 0 { 3 } else { 10 }) {
            1 | 2 if let Some(place) = self.place(false, depth, |ty, _| *ty == Type::Real) => load(place),
            0..=2 => self.real_literal(),
            3 => {
                let base = self.pick(&[self.integer, Base::Longint]);
                Expr { ty: Type::Real, kind: ExprKind::Convert(Box::new(self.of_base(base, inner))) }
            }
            4 => apply(Type::Real, self.pick(&[Symbol("-"), Builtin("ABS")]), [self.real(inner)]),
            _ => apply(Type::Real, Symbol(self.pick(&["+", "-", "*"])), [self.real(inner), self.real(inner)]),
        }
    }

    pub(super) fn rounded(&mut self, base: Base, depth: u32) -> Expr {
        let name = self.pick(&["TRUNC", "FLOOR", "CEILING", "ROUND"]);
        Expr { ty: base.ty(), kind: ExprKind::Round(name, Box::new(self.real(depth))) }
    }
}
