//! ADR, LOOPHOLE and DISPOSE, which only UNSAFE units may use.

use crate::check::operand::Operand;
use crate::check::report::Checked;
use crate::check::{Checker, StaticError, Warning};
use crate::hir::{Block, Const, ExprId, ExprKind, PlaceKind, Stmt, StmtKind};
use crate::source::Span;
use crate::syntax::ast;
use crate::types::{TypeId, TypeKind};

impl Checker<'_> {
    /// Any variable has an address, even a read-only one.
    pub(super) fn address(&mut self, x: ast::ExprId, span: Span) -> Checked<ExprId> {
        self.require_unsafe(span, "ADR")?;
        if self.is_probing() {
            return Ok(self.placeholder(TypeId::ADDRESS, span));
        }
        let Operand::Designator { place, .. } = self.operand(x)? else {
            return self.fail(self.span(x), StaticError::NotDesignator("ADR"));
        };
        if !self.frame.body.starts_at_byte(self.types(), place) {
            return self.fail(self.span(x), StaticError::NotAddressable("be given to ADR"));
        }
        if let &PlaceKind::Var(var) = self.root_of(place) {
            self.program.vars[var].is_addressed = true;
        }
        Ok(self.node(ExprKind::Address(place), TypeId::ADDRESS, span))
    }

    /// Of a variable, this is an alias.
    pub(super) fn loophole(&mut self, x: ast::ExprId, to: ast::ExprId, span: Span) -> Checked<Operand> {
        self.require_unsafe(span, "LOOPHOLE")?;
        let (whole, ty) = (self.operand(x).and_then(|operand| self.whole(operand, x)), self.type_operand(to));
        let (whole, ty) = (whole?, ty?);
        let from = self.place_type(whole.place);
        if self.types().open_rank(ty).0 > 1 {
            return self.fail(self.span(to), StaticError::MisplacedOpenArray("the element of a LOOPHOLE's array"));
        }
        if self.types().is_open_array(from) {
            self.warn(self.span(x), Warning::NonStandard("LOOPHOLE of an open array"));
        } else {
            self.require_same_size(from, ty, span)?;
        }
        let (types, bits) = (self.types(), self.types().component_bits(from));
        let is_plain_scalar = |ty| {
            let is_scalar = types.element(ty).is_none()
                && !matches!(types.base_kind(ty), TypeKind::Record(_) | TypeKind::Set { .. });
            is_scalar && types.layout(types.base(ty)).bits == bits
        };
        match self.frame.body.places[whole.place].kind {
            PlaceKind::Temporary(value) if is_plain_scalar(from) && is_plain_scalar(ty) => {
                Ok(Operand::Value(self.node(ExprKind::Loophole(value), ty, span)))
            }
            _ => Ok(self.part(whole, PlaceKind::Loophole(whole.place), ty, span)),
        }
    }

    /// An open array takes as many elements as fit, and no bits may be left over.
    fn require_same_size(&mut self, from: TypeId, to: TypeId, span: Span) -> Checked<()> {
        let (types, bits) = (self.types(), self.types().component_bits(from));
        let to = match *types.kind(to) {
            TypeKind::OpenArray { element } => match types.component_bits(element) {
                stride if bits.checked_rem(stride) == Some(0) => return Ok(()),
                stride => format!("an array of {stride}-bit elements"),
            },
            _ if types.component_bits(to) == bits => return Ok(()),
            _ => format!("`{}`, which has {}", self.show(to), types.component_bits(to)),
        };
        self.fail(span, StaticError::SizeMismatch { from: bits, to })
    }

    /// Traced storage is left to the collector.
    pub(super) fn dispose(&mut self, v: ast::ExprId, span: Span) -> Checked<Block> {
        self.require_unsafe(span, "DISPOSE")?;
        let target = self.writable(v, "dispose of this")?;
        let ty = self.place_type(target);
        let kind = match (self.types().base_kind(ty), self.types().reference_class(ty)) {
            (TypeKind::Refany | TypeKind::Address, _) | (_, None) => {
                return Err(self.wrong_type(self.span(v), "a REF or object type", ty).into());
            }
            (_, Some(true)) => StmtKind::Assign { target, value: self.literal(Const::Nil, TypeId::NULL, span) },
            (_, Some(false)) => StmtKind::Dispose(target),
        };
        Ok(vec![Stmt { kind, span }])
    }
}
