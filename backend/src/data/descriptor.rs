//! Type descriptors: `RT0.TypeDescriptor`, each followed by its methods.

use m3_frontend::hir::{Const, Text};
use m3_frontend::types::{Brand, FieldRef, TypeId, TypeKind};
use m3_middle::RuntimeType;

use super::TABLE_ALIGNMENT;
use crate::code;
use crate::ir::{Linkage, Mutability, Value};
use crate::object::Object;
use crate::representation::Representation;
use crate::runtime::Datum;

/// A referent, or for an open array one element.
struct Contents {
    kind: &'static str,
    data_bytes: u64,
    rank: usize,
    element_bits: u64,
    /// Each with its offset in bits.
    parts: Vec<(TypeId, u64)>,
    initial: Vec<Const>,
}

impl<'ll> Object<'ll> {
    pub(super) fn define_descriptor(&mut self, typecode: usize, runtime_type: &RuntimeType) -> Value<'ll> {
        let (world, ty) = (self.world, runtime_type.ty);
        let (symbol, contents) = (self.descriptor_symbol(ty), self.contents(ty));
        let has_initializer = !contents.initial.iter().all(Const::is_zero);
        let initializer = has_initializer.then(|| self.define_initializer(&symbol, ty, &contents));
        let shape = world.library_interface("RTShape").and_then(|_| self.contents_shape(&contents));
        let parent = runtime_type.parent.map(|parent| self.descriptor(parent));
        let fields = [
            ("typecode", Datum::Count(typecode as u64)),
            ("subtypes", Datum::Count(runtime_type.subtypes as u64)),
            ("dataBytes", Datum::Count(contents.data_bytes)),
            ("rank", Datum::Count(contents.rank as u64)),
            ("elementBits", Datum::Count(contents.element_bits)),
            ("refs", Datum::Optional(self.reference_map_of(&contents.parts))),
            ("refWords", Datum::Count(self.reference_words(&contents.parts).unwrap_or(0))),
            ("initialize", Datum::Optional(initializer)),
            ("parent", Datum::Optional(parent)),
            ("name", Datum::Address(self.string(runtime_type.name.as_bytes()))),
            ("brand_ptr", Datum::Optional(self.brand(ty))),
            ("shape", Datum::Optional(shape)),
            ("fingerprint", Datum::Bytes(&world.fingerprint(ty).0)),
            ("kind", Datum::Named(contents.kind)),
            ("traced", Datum::Boolean(self.types.reference_class(ty) != Some(false))),
        ];

        let methods = world.method_table(ty);
        let mut image = self.image(self.method_offset(methods.len()));
        self.put_fields(&mut image, 0, self.rt0("TypeDescriptor"), &fields);
        for (slot, method) in methods.into_iter().enumerate() {
            if let Some(method) = method {
                image.put_address(self.method_offset(slot), self.procedure(method).function.address());
            }
        }
        self.module.define_data(&symbol, Linkage::Program, Mutability::Constant, &image, TABLE_ALIGNMENT)
    }

    /// In bytes, from the start of a descriptor.
    pub fn method_offset(&self, slot: usize) -> u64 {
        self.types.layout(self.rt0("TypeDescriptor")).bytes() + slot as u64 * self.word_bytes()
    }

    /// All of an object type's fields, inherited ones first.
    pub fn object_fields(&self, object: TypeId) -> Vec<FieldRef> {
        let fields = |owner| (0..self.types.fields(owner).len()).map(move |index| FieldRef { owner, index });
        self.world.object_levels(object).into_iter().flat_map(fields).collect()
    }

    fn contents(&self, ty: TypeId) -> Contents {
        let types = self.types;
        let nothing = Contents { kind: "Ref", data_bytes: 0, rank: 0, element_bits: 0, parts: vec![], initial: vec![] };
        match *types.kind(ty) {
            TypeKind::Null => nothing,
            TypeKind::Ref { referent, .. } => {
                let (rank, element) = types.open_rank(referent);
                let one =
                    Contents { parts: vec![(element, 0)], initial: vec![types.initial_value(element)], ..nothing };
                if rank == 0 {
                    return Contents { data_bytes: types.layout(referent).bytes(), ..one };
                }
                let (data_bytes, element_bits) = (types.elements_offset(referent), types.component_bits(element));
                Contents { kind: "Array", data_bytes, rank, element_bits, ..one }
            }
            _ => {
                let describe = |field: FieldRef| {
                    let declared = &types.fields(field.owner)[field.index];
                    ((declared.ty, self.world.field_offset(field)), types.initial_field(declared))
                };
                let (parts, initial) = self.object_fields(ty).into_iter().map(describe).unzip();
                Contents {
                    kind: "Object",
                    data_bytes: self.world.object_layout(ty).bits / 8,
                    parts,
                    initial,
                    ..nothing
                }
            }
        }
    }

    fn define_initializer(&mut self, descriptor: &str, ty: TypeId, contents: &Contents) -> Value<'ll> {
        let name = format!("{descriptor}.initialize");
        if let (&TypeKind::Ref { referent, .. }, 1..) = (self.types.kind(ty), contents.rank) {
            return code::define_array_initializer(self, &name, referent).address();
        }
        let is_whole = contents.kind == "Ref";
        let parts = contents.parts.iter().zip(&contents.initial).map(|(&(ty, offset), value)| {
            let bits = if is_whole { self.types.layout(ty).bits } else { self.types.component_bits(ty) };
            code::InitialPart { ty, offset, bits, value }
        });
        let parts: Vec<_> = parts.collect();
        code::define_initializer(self, &name, &parts).address()
    }

    fn contents_shape(&mut self, contents: &Contents) -> Option<Value<'ll>> {
        Some(match contents.kind {
            "Object" => self.record_shape(contents.parts.clone(), contents.data_bytes * 8),
            "Array" => self.shape(contents.parts.first()?.0),
            _ => self.shape_in(contents.parts.first()?.0, contents.data_bytes * 8),
        })
    }

    fn brand(&mut self, ty: TypeId) -> Option<Value<'ll>> {
        let brand = match self.types.kind(ty) {
            TypeKind::Ref { brand, .. } => brand.as_ref()?,
            TypeKind::Object(object) => object.brand.as_ref()?,
            _ => return None,
        };
        let chars = match brand {
            Brand::Spelled(Text::Narrow(bytes)) => bytes.to_vec(),
            Brand::Spelled(Text::Wide(codes)) => {
                let chars = codes.iter().map(|&code| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER));
                chars.collect::<String>().into_bytes()
            }
            Brand::Supplied(_) => return None,
        };
        let mut image = self.image(self.word_bytes() + chars.len() as u64 + 1);
        image.put_bits(0, self.word_bytes() * 8, chars.len() as u64);
        image.put_bytes(self.word_bytes(), &chars);
        Some(self.table(&image))
    }
}
