//! Limits on types and constants, far above real code. Within them, compiling takes time in proportion to the source.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::report::Checked;
use super::{Checker, StaticError};
use crate::hir::{ArrayConst, Const};
use crate::source::Span;
use crate::types::{MAX_COMPARISONS, TypeId};

/// Code reaches globals, locals and fields through 32-bit offsets.
pub const MAX_VARIABLE_BYTES: u64 = 1 << 30;
pub const MAX_SET_MEMBERS: u128 = 1 << 28;
/// Arrays and records within one another, without a reference between.
const MAX_TYPE_DEPTH: u32 = 1000;
/// Each declaration can double the fields of the one before it, or the parts of a constant, or the length of a text.
const MAX_PARTS: u64 = 1 << 22;
const MAX_TEXT_LENGTH: u64 = 1 << 26;

/// How many parts each aggregate constant has when written out, by the address of its items.
#[derive(Default)]
pub struct Weights(FxHashMap<*const Const, (Arc<[Const]>, u64)>);

impl Weights {
    fn of(&mut self, constant: &Const) -> u64 {
        let (Const::Array(ArrayConst { items, .. }) | Const::Record(items) | Const::Variant { fields: items, .. }) =
            constant
        else {
            return 1;
        };
        if let Some(&(_, weight)) = self.0.get(&items.as_ptr()) {
            return weight;
        }
        let weight = 1 + items.iter().map(|item| crate::deep(|| self.of(item))).sum::<u64>();
        // The items are kept, so that their address is not used again.
        self.0.insert(items.as_ptr(), (items.clone(), weight));
        weight
    }
}

impl Checker<'_> {
    pub(super) fn limit_type(&mut self, ty: TypeId, span: Span) -> Checked<()> {
        let types = self.types();
        let most_bytes = types.model().last_integer().min(i64::MAX / 8) as u64;
        let limit = match types.complexity(ty) {
            _ if types.layout(ty).bytes() > most_bytes => format!("{most_bytes} bytes"),
            (depth, _) if depth > MAX_TYPE_DEPTH => format!("{MAX_TYPE_DEPTH} levels of arrays and records"),
            (_, parts) if parts > MAX_PARTS => format!("{MAX_PARTS} fields, nested ones included"),
            _ => return Ok(()),
        };
        self.fail(span, StaticError::TooLarge { what: "this type".into(), limit })
    }

    pub(super) fn settle_types(&mut self) {
        if !self.program.types.settle() {
            let (what, limit) =
                ("a cycle of similar types in this unit".into(), format!("{MAX_COMPARISONS} steps to tell them apart"));
            self.error(self.unit().span, StaticError::TooLarge { what, limit });
        }
    }

    pub(super) fn limit_constant(&mut self, constant: &Const, span: Span) -> Checked<()> {
        let limit = match constant {
            Const::Text(text) if text.length() > MAX_TEXT_LENGTH => format!("{MAX_TEXT_LENGTH} characters"),
            _ if self.weights.of(constant) > MAX_PARTS => {
                format!("{MAX_PARTS} values, not counting those that `..` repeats")
            }
            _ => return Ok(()),
        };
        self.fail(span, StaticError::TooLarge { what: "this constant".into(), limit })
    }
}
