//! INC and DEC.

use crate::check::Checker;
use crate::check::report::Checked;
use crate::hir::{Argument, BinaryOp, Block, Const, ExprId, ExprKind, PlaceKind, Stmt, StmtKind};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::TypeId;

impl Checker<'_> {
    /// `WITH x = v DO x := VAL(ORD(x) + n, T) END`.
    pub(super) fn increment(
        &mut self,
        operator: BinaryOp,
        v: ast::ExprId,
        n: Option<ast::ExprId>,
        span: Span,
    ) -> Checked<Block> {
        let place = self.writable(v, if operator == BinaryOp::Add { "increment this" } else { "decrement this" });
        let is_long = place.is_ok_and(|place| self.types().is_longint(self.place_type(place)));
        let integer = if is_long { TypeId::LONGINT } else { TypeId::INTEGER };
        let step = self.step(n, integer, span);
        let (place, mut step) = (place?, step?);
        let ty = self.place_type(place);
        let is_address = self.types().reference_class(ty) == Some(false);
        if is_address {
            self.require_unsafe(span, "address arithmetic")?;
        } else if self.types().range(ty).is_none() {
            return Err(self.wrong_type(self.span(v), "an ordinal variable", ty).into());
        }
        if self.frame.procedure().is_none() {
            return Ok(Block::new());
        }

        let mut stmts = Block::new();
        let var = match self.frame.body.places[place].kind {
            PlaceKind::Var(var) => var,
            _ => self.hold(Argument::Place(place), &mut stmts),
        };
        // The step comes first, so that nothing is lost if computing it changes the variable.
        if self.known(step).is_none() {
            let held = self.hold(Argument::Value(step), &mut stmts);
            step = self.variable_value(held, span);
        }
        let old = self.variable_value(var, span);
        let value = if is_address {
            self.node(ExprKind::Binary(operator, old, step), TypeId::ADDRESS, span)
        } else {
            let old = self.convert_ordinal(old, integer)?;
            let new = self.binary_node(operator, old, step, span)?;
            self.convert_ordinal(new, ty)?
        };
        stmts.push(Stmt { kind: StmtKind::Assign { target: self.variable_place(var, span), value }, span });
        Ok(stmts)
    }

    /// The optional step of INC, DEC or FOR, as an `integer`.
    pub(in crate::check) fn step(
        &mut self,
        syntax: Option<ast::ExprId>,
        integer: TypeId,
        span: Span,
    ) -> Checked<ExprId> {
        match syntax {
            Some(step) => self.integer_value(step, integer),
            None => Ok(self.literal(Const::Ordinal(1), integer, span)),
        }
    }
}
