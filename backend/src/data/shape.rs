//! The full structure of variables, for pickles: `RT0.Shape`.

use m3_frontend::deep;
use m3_frontend::hir::Range;
use m3_frontend::types::{FloatKind, TypeId, TypeKind, Types};

use crate::ir::Value;
use crate::object::Object;
use crate::representation::Representation;
use crate::runtime::Datum;

#[derive(Default)]
struct Shape<'ll> {
    kind: &'static str,
    flavor: Option<&'static str>,
    bits: u64,
    range: Option<Range>,
    count: u64,
    /// Each with its offset in bits. Of a union, each variant's cell with its tag.
    parts: Vec<(Option<TypeId>, u64)>,
    target: Option<Value<'ll>>,
}

impl<'ll> Object<'ll> {
    /// The shape of a field or an element.
    pub(super) fn shape(&mut self, ty: TypeId) -> Value<'ll> {
        let class = self.types.class(ty);
        if let Some(&shape) = self.literals.shapes.get(&class) {
            return shape;
        }
        let shape = deep(|| self.shape_in(ty, self.types.component_bits(ty)));
        *self.literals.shapes.entry(class).or_insert(shape)
    }

    pub(super) fn shape_in(&mut self, ty: TypeId, bits: u64) -> Value<'ll> {
        let types = self.types;
        let simple = |kind| Shape { kind, flavor: flavor(types, ty), bits, ..Shape::default() };
        let shape = match types.base_kind(ty) {
            _ if types.range(ty).is_some() => Shape { range: types.range(ty), ..simple("Ordinal") },
            TypeKind::Float(FloatKind::Real) => simple("Real"),
            TypeKind::Float(_) => simple("LongReal"),
            TypeKind::Set { .. } => Shape { range: Some(types.set_range(ty)), ..simple("Set") },
            TypeKind::Record(fields) => {
                let parts = fields.iter().enumerate().map(|(index, field)| (field.ty, types.field_offset(ty, index)));
                return self.record_shape(parts.collect(), bits);
            }
            &TypeKind::Array { element, .. } => {
                Shape { count: types.length(ty).unwrap_or(0), parts: vec![(Some(element), 0)], ..simple("Array") }
            }
            TypeKind::Union(union) => Shape {
                range: Some(Range { first: union.is_boxed.into(), last: union.tags as i64 - 1 }),
                count: union.variants.len() as u64,
                parts: union.variants.iter().map(|variant| (variant.cell, variant.tag as u64)).collect(),
                ..simple("Union")
            },
            TypeKind::Procedure(_) => simple("Procedure"),
            TypeKind::Refany => simple("Reference"),
            _ if types.reference_class(ty) == Some(false) => simple("Untraced"),
            _ => Shape { target: Some(self.descriptor(ty)), ..simple("Reference") },
        };
        self.shape_descriptor(shape)
    }

    pub(super) fn record_shape(&mut self, parts: Vec<(TypeId, u64)>, bits: u64) -> Value<'ll> {
        let parts: Vec<_> = parts.into_iter().map(|(ty, offset)| (Some(ty), offset)).collect();
        self.shape_descriptor(Shape { kind: "Record", bits, count: parts.len() as u64, parts, ..Shape::default() })
    }

    fn shape_descriptor(&mut self, shape: Shape<'ll>) -> Value<'ll> {
        let part = |&(ty, offset): &(Option<TypeId>, u64)| {
            [("bitOffset", Datum::Count(offset)), ("shape", Datum::Optional(ty.map(|ty| self.shape(ty))))]
        };
        let parts: Vec<_> = shape.parts.iter().map(part).collect();
        let Range { first, last } = shape.range.unwrap_or(Range { first: 0, last: 0 });
        let fields = [
            ("kind", Datum::Named(shape.kind)),
            ("flavor", Datum::Named(shape.flavor.unwrap_or("Plain"))),
            ("bits", Datum::Count(shape.bits)),
            ("first", Datum::Number(first)),
            ("last", Datum::Number(last)),
            ("count", Datum::Count(shape.count)),
            ("parts", Datum::Optional((!parts.is_empty()).then(|| self.table(&self.records("Part", &parts))))),
            ("target", Datum::Optional(shape.target)),
        ];
        self.table(&self.records("ShapeDescriptor", &[fields]))
    }
}

fn flavor(types: &Types, ty: TypeId) -> Option<&'static str> {
    let ty = types.unpacked(ty);
    match types.kind(ty) {
        TypeKind::Enum(_) if types.class(ty) == types.class(TypeId::BOOLEAN) => Some("Boolean"),
        TypeKind::Enum(_) | TypeKind::WideChar => Some("Enumeration"),
        TypeKind::Char => Some("Char"),
        TypeKind::Float(FloatKind::Extended) => Some("Extended"),
        _ => matches!(types.base_kind(ty), TypeKind::Longint).then_some("Longint"),
    }
}
