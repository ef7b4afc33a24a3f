//! The reserved identifiers, and the dispatch on those that are operations.

mod arithmetic;
mod arrays;
mod increment;
mod new;
mod references;
mod unchecked;

use std::ops::RangeInclusive;

use strum::VariantNames;

use super::operand::Operand;
use super::report::{Checked, count};
use super::{Checker, StaticError};
use crate::Name;
use crate::hir::{BinaryOp, Const, ExprId, ExprKind, Rounding};
use crate::source::Span;
use crate::syntax::ast::{self, Actual};
use crate::types::TypeId;

#[derive(Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Builtin {
    Abs,
    Adr,
    Adrsize,
    Bitsize,
    Bytesize,
    Ceiling,
    Coerce,
    Dec,
    Dispose,
    First,
    Float,
    Floor,
    Inc,
    Istype,
    Last,
    Loophole,
    Max,
    Min,
    Narrow,
    New,
    Number,
    Ord,
    Round,
    Subarray,
    Trunc,
    Typecode,
    Val,
}

impl Builtin {
    fn arity(self) -> RangeInclusive<usize> {
        use Builtin::*;
        match self {
            Abs | Adr | Adrsize | Bitsize | Bytesize | Dispose | First | Last | Number | Ord | Typecode => 1..=1,
            Ceiling | Dec | Float | Floor | Inc | Round | Trunc => 1..=2,
            Coerce | Istype | Loophole | Max | Min | Narrow | Val => 2..=2,
            Subarray => 3..=3,
            New => 1..=usize::MAX,
        }
    }
}

pub enum Predeclared {
    Type(TypeId),
    Const(TypeId, Const),
    Builtin(Builtin),
}

const TYPES: [(&str, TypeId); 15] = [
    ("ADDRESS", TypeId::ADDRESS),
    ("BOOLEAN", TypeId::BOOLEAN),
    ("CARDINAL", TypeId::CARDINAL),
    ("CHAR", TypeId::CHAR),
    ("EXTENDED", TypeId::EXTENDED),
    ("INTEGER", TypeId::INTEGER),
    ("LONGCARD", TypeId::LONGCARD),
    ("LONGINT", TypeId::LONGINT),
    ("LONGREAL", TypeId::LONGREAL),
    ("MUTEX", TypeId::MUTEX),
    ("NULL", TypeId::NULL),
    ("REAL", TypeId::REAL),
    ("REFANY", TypeId::REFANY),
    ("TEXT", TypeId::TEXT),
    ("WIDECHAR", TypeId::WIDECHAR),
];

impl Predeclared {
    pub fn find(name: Name) -> Option<Self> {
        match name.as_str() {
            "NIL" => Some(Self::Const(TypeId::NULL, Const::Nil)),
            "FALSE" | "TRUE" => Some(Self::Const(TypeId::BOOLEAN, Const::boolean(name == "TRUE"))),
            name => match TYPES.iter().find(|(candidate, _)| *candidate == name) {
                Some(&(_, ty)) => Some(Self::Type(ty)),
                None => name.parse().ok().map(Self::Builtin),
            },
        }
    }

    /// Additions to the language may be hidden, since the definition leaves their names free.
    pub fn is_reserved(name: Name) -> bool {
        Self::find(name).is_some() && !["COERCE", "LONGCARD", "WIDECHAR"].contains(&name.as_str())
    }

    pub fn names() -> impl Iterator<Item = Name> {
        let types = TYPES.iter().map(|(name, _)| name);
        types.chain(Builtin::VARIANTS).chain(&["NIL", "FALSE", "TRUE"]).map(|&name| name.into())
    }
}

impl Checker<'_> {
    pub(super) fn builtin(&mut self, builtin: Builtin, call: ast::ExprId, actuals: &[Actual]) -> Checked<Operand> {
        let span = self.span(call);
        self.require_arity(builtin, call, actuals).inspect_err(|_| self.look_over(actuals))?;
        let (x, y) = (actuals[0].value, actuals.get(1).map(|actual| actual.value));
        let second = y.unwrap_or(x);
        let value = match builtin {
            Builtin::Inc => return self.increment(BinaryOp::Add, x, y, span).map(Operand::Action),
            Builtin::Dec => return self.increment(BinaryOp::Subtract, x, y, span).map(Operand::Action),
            Builtin::Dispose => return self.dispose(x, span).map(Operand::Action),
            Builtin::Subarray => return self.subarray(x, second, actuals[2].value, span),
            Builtin::Loophole => return self.loophole(x, second, span),
            Builtin::Coerce => self.coerce(x, second, span),
            Builtin::Adr => self.address(x, span),
            Builtin::New => self.allocation(call, x, &actuals[1..]),
            Builtin::Abs => self.absolute(x, span),
            Builtin::Max => self.extreme(builtin, BinaryOp::Max, x, second, span),
            Builtin::Min => self.extreme(builtin, BinaryOp::Min, x, second, span),
            Builtin::Float => self.float(x, y, span),
            Builtin::Floor => self.round(Rounding::Floor, x, y, span),
            Builtin::Ceiling => self.round(Rounding::Ceiling, x, y, span),
            Builtin::Round => self.round(Rounding::Nearest, x, y, span),
            Builtin::Trunc => self.round(Rounding::Truncate, x, y, span),
            Builtin::Ord => self.ord(x, span),
            Builtin::Val => self.val(x, second, span),
            Builtin::First | Builtin::Last | Builtin::Number => self.extent(builtin, x, span),
            Builtin::Bitsize => self.size(x, 1, span),
            Builtin::Bytesize | Builtin::Adrsize => self.size(x, 8, span),
            Builtin::Istype => self.is_type(x, second, span),
            Builtin::Narrow => self.narrow(x, second, span),
            Builtin::Typecode => self.typecode(x, span),
        };
        value.map(Operand::Value)
    }

    fn require_arity(&mut self, builtin: Builtin, call: ast::ExprId, actuals: &[Actual]) -> Checked<()> {
        let arity = builtin.arity();
        if !arity.contains(&actuals.len()) {
            let expected = match (*arity.start(), *arity.end()) {
                (_, usize::MAX) => "at least 1 argument".into(),
                (least, most) if least == most => count(most as u64, "argument"),
                (least, most) => format!("{least} or {most} arguments"),
            };
            let error = StaticError::ArgumentCount { callee: builtin.to_string(), expected, found: actuals.len() };
            return self.fail(self.span(call), error);
        }
        let positional = if builtin == Builtin::New { &actuals[..1] } else { actuals };
        match positional.iter().find_map(|actual| actual.keyword) {
            Some(keyword) => self.fail(
                keyword.span,
                StaticError::MisplacedArgument("the arguments of a built-in operation have no names"),
            ),
            None => actuals.iter().try_for_each(|actual| self.forbid_range(actual)),
        }
    }

    /// `value` with the static type `ty`, of which it is known to be a member. It is no longer a designator.
    fn retype(&mut self, value: ExprId, ty: TypeId, span: Span) -> ExprId {
        let kind = match self.known(value) {
            Some(known) if self.types().range(ty).is_some() => ExprKind::Const(known.clone()),
            _ if self.types().range(ty).is_some() => ExprKind::Ordinal { value, check: None },
            _ => ExprKind::Loophole(value),
        };
        self.node(kind, ty, span)
    }
}
