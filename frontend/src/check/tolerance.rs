//! Types that differ by the definition, but that CM3 lets programs mix. Their values are laid out alike.

use super::{Checker, Warning};
use crate::source::Span;
use crate::types::{Field, TypeId, TypeKind};

const DEFAULTS: &str = "mixing records with and without a field's default";
const PACKED_ROWS: &str = "mixing arrays with packed and unpacked rows";
const CHARACTER_SETS: &str = "mixing a set of CHAR with a set of its subrange";

impl Checker<'_> {
    /// For two types that cannot be mixed by the definition. If they can in CM3, warns and returns true.
    pub(super) fn tolerate(&mut self, a: TypeId, b: TypeId, span: Span) -> bool {
        let mut liberty = None;
        let is_alike = self.is_alike(self.types().unpacked(a), self.types().unpacked(b), &mut liberty);
        let Some(liberty) = liberty.filter(|_| is_alike) else { return false };
        self.warn(span, Warning::NonStandard(liberty));
        true
    }

    /// Whether the two differ only in what is tolerated, of which `liberty` gets an example.
    fn is_alike(&self, a: TypeId, b: TypeId, liberty: &mut Option<&'static str>) -> bool {
        let types = self.types();
        if types.same(a, b) {
            return true;
        }
        crate::deep(|| match (types.kind(a), types.kind(b)) {
            (TypeKind::Record(first), TypeKind::Record(second)) => {
                first.len() == second.len() && first.iter().zip(second).all(|(a, b)| self.is_field_alike(a, b, liberty))
            }
            // `ASCII.Set` is one of these, and programs take it for `SET OF CHAR`.
            (&TypeKind::Set { element: a }, &TypeKind::Set { element: b }) => {
                *liberty = Some(CHARACTER_SETS);
                self.is_subtype(TypeId::CHAR, a) && self.is_subtype(TypeId::CHAR, b)
            }
            (&TypeKind::Packed { bits, base }, &TypeKind::Packed { bits: other_bits, base: other }) => {
                bits == other_bits && self.is_alike(base, other, liberty)
            }
            (&TypeKind::Packed { bits, base }, _) => self.is_row_alike(bits, base, b, liberty),
            (_, &TypeKind::Packed { bits, base }) => self.is_row_alike(bits, base, a, liberty),
            _ => types.element(a).zip(types.element(b)).is_some_and(|(first, second)| {
                types.length(a).zip(types.length(b)).is_none_or(|(a, b)| a == b)
                    && self.is_alike(first, second, liberty)
            }),
        })
    }

    /// Two defaults must still be equal. Packing moves a field, so it must be equal too.
    fn is_field_alike(&self, a: &Field, b: &Field, liberty: &mut Option<&'static str>) -> bool {
        let types = self.types();
        let is_packed = |ty| matches!(types.kind(ty), TypeKind::Packed { .. });
        let is_default_alike = match (&a.default, &b.default) {
            (Some(a), Some(b)) => types.same_constant(a, b),
            (None, None) => true,
            _ => {
                *liberty = Some(DEFAULTS);
                true
            }
        };
        a.name == b.name && is_default_alike && is_packed(a.ty) == is_packed(b.ty) && self.is_alike(a.ty, b.ty, liberty)
    }

    /// `BITS bits FOR row` must take just the room that `other` does. Open rows have no padding.
    fn is_row_alike(&self, bits: u64, row: TypeId, other: TypeId, liberty: &mut Option<&'static str>) -> bool {
        let types = self.types();
        let room = if types.is_open_array(other) { types.least_bits(row) } else { types.layout(other).bits };
        *liberty = Some(PACKED_ROWS);
        types.element(row).is_some() && bits == room && self.is_alike(row, other, liberty)
    }
}
