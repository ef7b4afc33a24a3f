//! Facts about expressions that both the checker and a back end need.

use super::{Body, ExprId, ExprKind, Place, PlaceId, PlaceKind, Program, Role};
use crate::types::Types;

impl Body {
    /// Whether the procedure value may be a local procedure. Only parameters and WITH can hold one.
    pub fn may_be_local(&self, program: &Program, procedure: ExprId) -> bool {
        match self.exprs[procedure].kind {
            ExprKind::Closure(_) => true,
            ExprKind::Load(place) => {
                matches!(self.places[place].kind, PlaceKind::Var(var) if program.vars[var].role != Role::Variable)
            }
            _ => false,
        }
    }

    /// Whether the place starts at a byte and is as large as any variable of its type. Packing can prevent either.
    pub fn is_addressable(&self, types: &Types, place: PlaceId) -> bool {
        let Place { ref kind, ty, .. } = self.places[place];
        let is_component =
            matches!(kind, PlaceKind::Field { .. } | PlaceKind::ObjectField { .. } | PlaceKind::Element { .. });
        let is_whole = !is_component || types.component_bits(ty) == types.layout(ty).bits;
        is_whole && self.starts_at_byte(types, place)
    }

    pub fn starts_at_byte(&self, types: &Types, mut place: PlaceId) -> bool {
        loop {
            if !self.offset_in_parent(types, place).is_multiple_of(8) {
                return false;
            }
            match self.places[place].kind {
                PlaceKind::Field { record: parent, .. }
                | PlaceKind::Element { array: parent, .. }
                | PlaceKind::Reshape(parent)
                | PlaceKind::Loophole(parent) => place = parent,
                _ => return true,
            }
        }
    }

    /// The offset of a field, or the stride of an element, in bits. Zero where only the running program can tell.
    fn offset_in_parent(&self, types: &Types, place: PlaceId) -> u64 {
        match self.places[place].kind {
            PlaceKind::Field { record, index } => types.field_offset(self.places[record].ty, index),
            PlaceKind::ObjectField { field, .. } => types.field_offset(field.owner, field.index),
            PlaceKind::Element { .. } => types.component_bits(self.places[place].ty),
            _ => 0,
        }
    }
}
