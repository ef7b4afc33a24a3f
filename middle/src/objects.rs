//! The layout of objects. With every revelation known, each field has a constant offset and each method a constant slot.

use m3_frontend::types::{Revealed, TypeClass, TypeId, TypeKind, Types};
use rustc_hash::FxHashMap;

/// Sizes are in bits.
#[derive(Clone, Copy, Debug, Default)]
pub struct ObjectLayout {
    /// Where the fields that this type adds begin.
    pub own_fields: u64,
    /// The size of all fields, a whole number of bytes.
    pub bits: u64,
    /// The slot of the first method that this type adds.
    pub own_methods: usize,
    pub slots: usize,
}

/// Lays out the two ROOTs and every OBJECT constructor.
pub fn lay_out(types: &Types, revealed: &Revealed) -> FxHashMap<TypeClass, ObjectLayout> {
    let mut layouts = FxHashMap::default();
    for root in [TypeId::ROOT, TypeId::UNTRACED_ROOT] {
        layouts.insert(types.class(root), ObjectLayout::default());
    }
    for mut ty in types.all() {
        let mut waiting = Vec::new();
        while let (TypeKind::Object(object), None) = (types.kind(ty), layouts.get(&types.class(ty))) {
            waiting.push(ty);
            ty = revealed.concrete(types, object.supertype);
        }
        let mut layout = layouts.get(&types.class(ty)).copied().unwrap_or_default();
        for object in waiting.into_iter().rev() {
            let fields = types.fields_layout(object);
            let own_fields = layout.bits.next_multiple_of(fields.alignment);
            let slots = layout.slots + types.object(object).methods.len();
            layout = ObjectLayout { own_fields, bits: own_fields + fields.bits, own_methods: layout.slots, slots };
            layouts.insert(types.class(object), layout);
        }
    }
    layouts
}
