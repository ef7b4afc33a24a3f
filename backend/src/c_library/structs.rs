//! Records, fixed arrays and large sets as C structs, each with assertions of its layout.

use std::fmt::Write;

use m3_frontend::types::{TypeId, TypeKind};

use super::Expressed;
use super::types::{CTypes, declaration};
use crate::representation::Representation;

struct Member {
    name: String,
    ty: String,
    /// Array bounds, or the width of a bit-field.
    suffix: String,
    /// In bits, as is the next.
    offset: u64,
    size: u64,
}

impl CTypes<'_> {
    pub(super) fn define_struct(&mut self, ty: TypeId, name: &str) -> Expressed<()> {
        let class = self.types.class(ty);
        if !self.structs.contains_key(&class) {
            // Only a pointer to a function pointer can lead back here, and a prototype needs no more than the name.
            self.structs.insert(class, Ok(Vec::new()));
            let members = self.members(ty, name).inspect(|members| self.write_struct(ty, name, members));
            self.structs.insert(class, members.map(|members| members.into_iter().map(|member| member.name).collect()));
        }
        self.structs[&class].clone().map(drop)
    }

    /// A statement of C for each traced reference in the variable `place`, whose type has been spelled.
    pub fn for_each_reference(&self, ty: TypeId, place: &str, statement: &dyn Fn(&str) -> String) -> String {
        let types = self.types;
        if !types.is_traced(ty) {
            return String::new();
        }
        match types.base_kind(ty) {
            TypeKind::Record(fields) => {
                let members = fields.iter().zip(self.structs[&types.class(ty)].iter().flatten());
                members.map(|(field, name)| self.in_member(field.ty, &format!("{place}.{name}"), statement)).collect()
            }
            TypeKind::Array { .. } => self.in_elements(ty, &format!("{place}.elements"), statement),
            _ => statement(place),
        }
    }

    fn in_member(&self, ty: TypeId, place: &str, statement: &dyn Fn(&str) -> String) -> String {
        m3_frontend::deep(|| match self.is_bare_array(ty) && self.types.is_traced(ty) {
            true => self.in_elements(ty, place, statement),
            false => self.for_each_reference(ty, place, statement),
        })
    }

    fn in_elements(&self, array: TypeId, place: &str, statement: &dyn Fn(&str) -> String) -> String {
        let (index, length) = (format!("i{}", place.matches('[').count()), self.types.length(array).unwrap_or(0));
        let each =
            self.types.element(array).map(|element| self.in_member(element, &format!("{place}[{index}]"), statement));
        format!("  for (size_t {index} = 0; {index} < {length}; {index}++) {{\n{}  }}\n", each.unwrap_or_default())
    }

    /// Whether it takes as many bits in a record or an array as a variable does.
    pub(super) fn is_whole(&self, component: TypeId) -> bool {
        self.types.component_bits(component) == self.types.layout(component).bits
    }

    /// Whether C would lay out its parts in the same way unasked.
    pub(super) fn is_natural(&self, ty: TypeId) -> bool {
        let (types, layout) = (self.types, self.types.layout(ty));
        let parts: Vec<_> = match types.base_kind(ty) {
            TypeKind::Record(fields) => {
                fields.iter().enumerate().map(|(index, field)| (field.ty, types.field_offset(ty, index))).collect()
            }
            &TypeKind::Array { element, .. } => vec![(element, 0)],
            _ => return true,
        };
        let alignments = || parts.iter().map(|&(part, _)| types.layout(part).alignment);
        layout == types.layout(types.unpacked(ty))
            && alignments().max() == Some(layout.alignment)
            && parts.iter().zip(alignments()).all(|(&(part, offset), unit)| self.is_whole(part) && offset % unit == 0)
    }

    /// Within a struct, an array type without a name needs no struct of its own.
    fn is_bare_array(&self, ty: TypeId) -> bool {
        self.types.name(ty).is_none() && matches!(self.types.kind(ty), TypeKind::Array { .. })
    }

    fn members(&mut self, ty: TypeId, name: &str) -> Expressed<Vec<Member>> {
        let (types, size) = (self.types, self.types.layout(self.types.unpacked(ty)).bits);
        if size == 0 {
            return Err(self.because(ty, "has no size"));
        }
        let only = |name: &str, (ty, suffix)| vec![Member { name: name.into(), ty, suffix, offset: 0, size }];
        let fields = match types.base_kind(ty) {
            TypeKind::Record(fields) => fields,
            TypeKind::Array { .. } => return Ok(only("elements", self.array(ty, name)?)),
            _ => {
                return Ok(only(
                    "words",
                    ("uintptr_t".into(), format!("[{}]", size / u64::from(types.model().word_bits))),
                ));
            }
        };
        let mut members = Vec::new();
        for (index, field) in fields.iter().enumerate() {
            let (offset, size) = (types.field_offset(ty, index), types.component_bits(field.ty));
            let hint = format!("{name}_{}", field.name);
            let (ty, suffix) = if self.is_whole(field.ty) && offset % 8 == 0 {
                self.component(field.ty, &hint)?
            } else if (1..=64).contains(&size) && matches!(types.computed_type(field.ty), Some(crate::ir::Type::Int(_)))
            {
                let (sign, unit) = (if types.is_signed(field.ty) { "" } else { "u" }, size.next_multiple_of(32));
                (format!("{sign}int{unit}_t"), format!(" : {size}"))
            } else {
                return Err(self.because(ty, &format!("packs `{}`, which cannot be a bit-field", field.name)));
            };
            members.push(Member { name: field.name.to_string(), ty, suffix, offset, size });
        }
        let mut scope = self.names.inner();
        members.iter_mut().for_each(|member| member.name = scope.fresh(&member.name));
        Ok(members)
    }

    fn component(&mut self, ty: TypeId, hint: &str) -> Expressed<(String, String)> {
        if self.is_bare_array(ty) { self.array(ty, hint) } else { Ok((self.spell(ty, hint)?, String::new())) }
    }

    fn array(&mut self, array: TypeId, hint: &str) -> Expressed<(String, String)> {
        let (Some(element), Some(length @ 1..)) = (self.types.element(array), self.types.length(array)) else {
            return Err(self.because(array, "has no size"));
        };
        let hint = format!("{hint}_element");
        let (ty, inner) = match self.is_bare_array(element) {
            _ if !self.is_whole(element) => return Err(self.because(array, "has elements that C cannot address")),
            true => m3_frontend::deep(|| self.array(element, &hint))?,
            false => (self.spell_in_memory(element, &hint)?, String::new()),
        };
        Ok((ty, format!("[{length}]{inner}")))
    }

    fn write_struct(&mut self, ty: TypeId, name: &str, members: &[Member]) {
        let (layout, is_natural) = (self.types.layout(ty), self.is_natural(ty));
        let attributes = format!("__attribute__((packed, aligned({}))) ", layout.alignment_bytes());
        let out = &mut self.definitions;
        let _ = writeln!(out, "\nstruct {}{name} {{", if is_natural { "" } else { &attributes });
        let pad = |out: &mut String, from: u64, to: u64| {
            if !is_natural && from.div_ceil(8) < to / 8 {
                let _ = writeln!(out, "  uint8_t _padding{}[{}];", from.div_ceil(8), to / 8 - from.div_ceil(8));
            }
        };
        let mut end = 0;
        for Member { name, ty, suffix, offset, size } in members {
            pad(out, end, *offset);
            let _ = writeln!(out, "  {}{suffix};", declaration(ty, name));
            end = offset + size;
        }
        pad(out, end, layout.bits);
        let _ = writeln!(out, "}};\nM3_ASSERT_LAYOUT(sizeof({name}) == {});", layout.bytes());
        for member in members.iter().filter(|member| member.offset > 0 && !member.suffix.contains(':')) {
            let _ = writeln!(out, "M3_ASSERT_LAYOUT(offsetof({name}, {}) == {});", member.name, member.offset / 8);
        }
    }
}
