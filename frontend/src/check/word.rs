//! The library's procedures that the compiler knows: those of Word and Long, and a few of Compiler.

use super::report::Checked;
use super::{Checker, fold};
use crate::ByteOrder;
use crate::hir::{Argument, Const, ExprId, ExprKind, ProcId, Text, UnitKind, WordOp};
use crate::source::Span;
use crate::types::TypeId;

impl Checker<'_> {
    /// The inline form of a call, if it has one.
    pub(super) fn intrinsic(
        &mut self,
        proc: ProcId,
        arguments: &[Argument],
        ty: TypeId,
        span: Span,
    ) -> Checked<Option<ExprId>> {
        let (name, unit) = (self.program.procs[proc].name, &self.program.units[self.program.procs[proc].unit]);
        if !unit.is_library || unit.kind != UnitKind::Interface {
            return Ok(None);
        }
        let location = || self.sources.locate(span);
        let text = |text: &str| Const::Text(Text::Narrow(text.as_bytes().into()));
        let value = match (unit.name.as_str(), name.as_str()) {
            ("Word" | "Long", name) => {
                let bits =
                    self.types().layout(if unit.name == "Word" { TypeId::INTEGER } else { TypeId::LONGINT }).bits;
                return name
                    .parse()
                    .ok()
                    .map(|operation| self.word_operation(operation, arguments, bits, ty, span))
                    .transpose();
            }
            // The folder is left out, so that builds are reproducible.
            ("Compiler", "ThisFile" | "ThisPath") => text(location().path.rsplit('/').next().unwrap_or_default()),
            ("Compiler", "IsBigEndian") => Const::boolean(self.types().model().byte_order == ByteOrder::Big),
            ("Compiler", "ThisLine") => Const::Ordinal(location().line.into()),
            _ => return Ok(None),
        };
        Ok(Some(self.literal(value, ty, span)))
    }

    fn word_operation(
        &mut self,
        operation: WordOp,
        arguments: &[Argument],
        bits: u64,
        ty: TypeId,
        span: Span,
    ) -> Checked<ExprId> {
        let operands: Vec<_> = (arguments.iter())
            .map(|&argument| match argument {
                Argument::Value(value) => value,
                Argument::Place(place) => self.load(place),
            })
            .collect();
        if let Some(known) = operands.iter().map(|&operand| self.known_ordinal(operand)).collect::<Option<Vec<_>>>() {
            match evaluate(operation, &known, bits) {
                Ok(result) => return Ok(self.literal(Const::Ordinal(fold::wrap(result as i64, bits)), ty, span)),
                Err(reason) => self.certain_failure(span, reason.into())?,
            }
        }
        Ok(self.node(ExprKind::Word(operation, operands), ty, span))
    }
}

/// The low `bits` of the result are its value.
fn evaluate(operation: WordOp, operands: &[i64], bits: u64) -> Result<u128, &'static str> {
    let ones = |count: u64| (1u128 << count) - 1;
    let signed = |position: usize| operands.get(position).copied().unwrap_or_default();
    let [x, y] = [0, 1].map(|position| signed(position) as u128 & ones(bits));
    let shift = |count: i64| match count.unsigned_abs() {
        distance if distance >= bits => 0,
        distance if count < 0 => x >> distance,
        distance => x << distance,
    };
    let rotate = |count: i64| {
        let doubled = x << count.rem_euclid(bits as i64);
        doubled | doubled >> bits
    };
    // The mask of `n` bits from bit `i`, and `i`.
    let field = |i: i64, n: i64| {
        let (i, n) = (i as u64, n as u64);
        if i.saturating_add(n) <= bits { Ok((ones(n) << i, i)) } else { Err("the bits lie outside the word") }
    };
    Ok(match operation {
        WordOp::Plus => x + y,
        WordOp::Times => x * y,
        WordOp::Minus => x.wrapping_sub(y),
        WordOp::Divide => x.checked_div(y).ok_or("it divides by zero")?,
        WordOp::Mod => x.checked_rem(y).ok_or("it divides by zero")?,
        WordOp::LT => (x < y).into(),
        WordOp::LE => (x <= y).into(),
        WordOp::GT => (x > y).into(),
        WordOp::GE => (x >= y).into(),
        WordOp::And => x & y,
        WordOp::Or => x | y,
        WordOp::Xor => x ^ y,
        WordOp::Not => !x,
        WordOp::Shift | WordOp::LeftShift => shift(signed(1)),
        WordOp::RightShift => shift(-signed(1)),
        WordOp::Rotate | WordOp::LeftRotate => rotate(signed(1)),
        WordOp::RightRotate => rotate(-signed(1)),
        WordOp::Extract => field(signed(1), signed(2)).map(|(mask, i)| (x & mask) >> i)?,
        WordOp::Insert => field(signed(2), signed(3)).map(|(mask, i)| x & !mask | y << i & mask)?,
    })
}
