//! Modula-3's types and global variables, described for a debugger in the terms that it knows from C.
//!
//! The gdb script goes by the names of structs and enumerations: `SET`, `UNION`, and `OBJECT` for a referent whose type
//! only its header tells.

use m3_frontend::deep;
use m3_frontend::hir::{Home, UnitKind, VarId};
use m3_frontend::source::{Location, Span};
use m3_frontend::types::{TypeClass, TypeId, TypeKind, Union};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Options;
use crate::ir::debug::{DebugInfo, Dimension, Encoding, Line, Member, Node};
use crate::ir::{Module, Value};
use crate::object::Object;
use crate::representation::Representation;

pub struct Debugger<'ll> {
    pub info: DebugInfo<'ll>,
    directory: &'ll str,
    types: FxHashMap<TypeClass, Node<'ll>>,
    /// The reference types whose referents are being described.
    open: FxHashSet<TypeClass>,
    /// The reference types whose referents are placeholders. Structs wait here, since they can lead back to themselves.
    waiting: Vec<(TypeId, Node<'ll>)>,
}

impl<'ll> Debugger<'ll> {
    /// Without `-g` there are only lines, for stack traces, and no file's folder is recorded.
    pub fn new(module: &Module<'ll>, path: &str, directory: &'ll str, options: &Options) -> Self {
        let (path, directory) = if options.debug_info { (path, directory) } else { (base_name(path), "") };
        let info = DebugInfo::new(module, path, directory, options);
        Self { info, directory, types: FxHashMap::default(), open: FxHashSet::default(), waiting: Vec::new() }
    }
}

pub fn base_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or_default()
}

impl<'ll> Object<'ll> {
    pub fn describe_global(&mut self, var: VarId, address: Value<'ll>) {
        let var = &self.program.vars[var];
        let (Home::Global { unit, .. }, true) = (&var.home, self.options.debug_info) else { return };
        let (unit, ty, line) = (&self.program.units[*unit], self.debug_type(var.ty), self.debug_line(var.span));
        self.debug_info().global(address, &var.name, line, ty, unit.kind == UnitKind::Module || unit.is_library);
        self.debug_info().global(address, &format!("{}.{}", unit.symbol, var.name), line, ty, false);
    }

    /// Names each descriptor `TYPE.<typecode>`, with a member `of` that takes no room and has the type described.
    pub fn describe_descriptors(&mut self, descriptors: &[Value<'ll>]) {
        if !self.options.debug_info {
            return;
        }
        let (descriptor, line) =
            (self.rt0("TypeDescriptor"), Line { file: self.debug_info().file("program", ""), number: 0 });
        let (bits, fields) = (self.types.layout(descriptor).bits, self.debug_type(descriptor));
        for (typecode, (&address, described)) in descriptors.iter().zip(self.world.runtime_types()).enumerate() {
            let fields = Member { name: "fields", ty: fields, offset: 0, bits, is_bit_field: false };
            let members = [fields, self.type_marker(described.ty, 0, bits)];
            let ty = self.debug_info().record("", "", bits, &members);
            self.debug_info().global(address, &format!("TYPE.{typecode}"), line, ty, false);
        }
    }

    /// An empty array, which only tells the script a type and a number.
    fn type_marker(&mut self, ty: TypeId, first: i64, offset: u64) -> Member<'ll, 'll> {
        let element = self.debug_type(ty);
        let ty = self.debug_info().array(element, 0, &[Dimension::Fixed { first, length: 0 }]);
        Member { name: "of", ty, offset, bits: 0, is_bit_field: false }
    }

    pub fn finish_debug_info(&mut self) {
        let mut count = 0;
        while let Some((reference, placeholder)) = self.debugger.waiting.pop() {
            count += 1;
            let record = self.referent_struct(reference, &count.to_string());
            self.debug_info().resolve(placeholder, record);
        }
        self.debug_info().finish();
    }

    pub fn debug_info(&self) -> &DebugInfo<'ll> {
        &self.debugger.info
    }

    pub fn debug_line(&self, span: Span) -> Line<'ll> {
        let Location { path, line, .. } = self.sources.locate(span);
        let path = if self.options.debug_info { path } else { base_name(path) };
        Line { file: self.debug_info().file(path, self.debugger.directory), number: line }
    }

    /// `ty` is not an open array.
    pub fn debug_type(&mut self, ty: TypeId) -> Node<'ll> {
        let class = self.types.class(ty);
        let described = self.debugger.types.get(&class).copied().unwrap_or_else(|| deep(|| self.describe(ty)));
        self.debugger.types.insert(class, described);
        match self.types.name(ty) {
            Some(name) => self.debug_info().typedef(&name.name, described),
            None => described,
        }
    }

    /// An open array, given its dimensions. Elements that are not whole bytes are left out.
    pub fn debug_open_array(&mut self, ty: TypeId, dimensions: &[Dimension<'ll>]) -> Node<'ll> {
        match self.debug_element(self.types.open_rank(ty).1) {
            Some(element) => self.debug_info().array(element, 0, dimensions),
            None => self.debug_bytes(0),
        }
    }

    fn describe(&mut self, ty: TypeId) -> Node<'ll> {
        let (types, bits) = (self.types, self.types.layout(ty).bits);
        let basic = |name, encoding| self.debug_info().basic(name, types.scalar_bits(ty, bits), encoding);
        match types.base_kind(ty) {
            TypeKind::Integer | TypeKind::Longint => {
                let name = if types.is_longint(ty) { "LONGINT" } else { "INTEGER" };
                // gdb shows any integer of one byte as a character too, unless it is an enumeration.
                match (types.is_signed(ty), bits) {
                    (true, _) => basic(name, Encoding::Signed),
                    (false, 8) => {
                        self.debug_info().enumeration("", bits, (0..256).map(|value| (value.to_string(), value)))
                    }
                    (false, _) => basic(name, Encoding::Unsigned),
                }
            }
            TypeKind::Char => basic("CHAR", Encoding::Character),
            TypeKind::WideChar => basic(if bits == 32 { "char32_t" } else { "char16_t" }, Encoding::Unicode),
            TypeKind::Enum(names) => {
                self.debug_info().enumeration("", bits, names.iter().map(ToString::to_string).zip(0..))
            }
            TypeKind::Float(_) => basic(if bits == 32 { "REAL" } else { "LONGREAL" }, Encoding::Float),
            &TypeKind::Set { element } => self.describe_set(ty, element),
            &TypeKind::Array { index, element } => match (self.debug_element(element), types.range(index)) {
                (Some(element), Some(range)) => self.debug_info().array(
                    element,
                    bits,
                    &[Dimension::Fixed { first: range.first, length: range.len() as u64 }],
                ),
                _ => self.debug_bytes(bits / 8),
            },
            TypeKind::Record(_) => {
                let members = self.record_members(ty);
                self.debug_info().record("", "", bits, &members)
            }
            TypeKind::Union(union) if !union.is_boxed => self.debug_tags(union, bits),
            TypeKind::Procedure(_) => self.debug_pointer(Some(self.debug_info().procedure_type(None))),
            _ => self.describe_reference(ty),
        }
    }

    fn describe_set(&mut self, set: TypeId, element: TypeId) -> Node<'ll> {
        let (types, bits, range) = (self.types, self.types.layout(set).bits, self.types.set_range(set));
        if types.computed_type(set).is_some() {
            // gdb shows an enumeration of powers of two as `(Red | Blue)`.
            let name = |member| match types.base_kind(element) {
                TypeKind::Enum(names) => names[member as usize].to_string(),
                _ => self.program.show_ordinal(element, member, None),
            };
            let flags = (range.first..=range.last).zip(0..).map(|(member, bit)| (name(member), 1 << bit));
            return self.debug_info().enumeration("SET", bits, flags);
        }
        let (info, word) = (self.debug_info(), self.word_bytes() * 8);
        let words = [Dimension::Fixed { first: 0, length: bits / word }];
        let ty = info.array(info.basic("Word.T", word, Encoding::Unsigned), bits, &words);
        let words = Member { name: "words", ty, offset: 0, bits, is_bit_field: false };
        let members = [words, self.type_marker(types.base(element), range.first, 0)];
        self.debug_info().record("SET", "", bits, &members)
    }

    fn describe_reference(&mut self, ty: TypeId) -> Node<'ll> {
        let (types, class) = (self.types, self.types.class(ty));
        let referent = match *types.kind(self.world.concrete(ty)) {
            TypeKind::Ref { referent, .. }
                if !matches!(types.base_kind(referent), TypeKind::Record(_) | TypeKind::OpenArray { .. }) =>
            {
                // A reference that leads to itself through no struct is just an address.
                self.debugger.open.insert(class).then(|| self.debug_type(referent))
            }
            TypeKind::Ref { .. } | TypeKind::Object(_) | TypeKind::Union(_) => {
                let placeholder = self.debug_info().placeholder();
                self.debugger.waiting.push((ty, placeholder));
                Some(placeholder)
            }
            TypeKind::Refany | TypeKind::Root { .. } => Some(self.debug_info().record("OBJECT", "", 0, &[])),
            _ => None,
        };
        self.debug_pointer(referent)
    }

    fn referent_struct(&mut self, reference: TypeId, identity: &str) -> Node<'ll> {
        let (types, word) = (self.types, self.word_bytes() * 8);
        let member = |name, ty, offset, bits| Member { name, ty, offset, bits, is_bit_field: false };
        let (members, bits) = match *types.kind(self.world.concrete(reference)) {
            TypeKind::Ref { referent, .. } if types.is_open_array(referent) => {
                let (rank, start) = (types.open_rank(referent).0 as u64, types.elements_offset(referent) * 8);
                let dimensions: Vec<_> =
                    (0..rank).map(|dimension| Dimension::Preceding((start - dimension * word) / 8)).collect();
                let mut length = self.debug_type(TypeId::CARDINAL);
                if rank > 1 {
                    length =
                        self.debug_info().array(length, rank * word, &[Dimension::Fixed { first: 0, length: rank }]);
                }
                let elements = self.debug_open_array(referent, &dimensions);
                (vec![member("length", length, 0, rank * word), member("elements", elements, start, 0)], start)
            }
            TypeKind::Ref { referent, .. } => (self.record_members(referent), types.layout(referent).bits),
            TypeKind::Union(ref union) => self.cell_members(union),
            // Most texts have the fields of a literal.
            _ if types.same(reference, TypeId::TEXT) => {
                let literal = self.hooks_type("NarrowLiteral");
                let (length, character) = (self.debug_type(TypeId::CARDINAL), self.debug_type(TypeId::CHAR));
                let fields = [("length", length), ("chars", self.debug_pointer(Some(character)))];
                (fields.map(|(name, ty)| member(name, ty, self.field_named(literal, name).1, word)).into(), 2 * word)
            }
            _ => {
                let fields = self.object_fields(reference).into_iter();
                let members =
                    fields.map(|field| self.debug_member(field.owner, field.index, self.world.field_offset(field)));
                (members.collect(), self.world.object_layout(reference).bits)
            }
        };
        let name = match types.kind(self.world.concrete(reference)) {
            TypeKind::Union(_) => "UNION",
            TypeKind::Object(_) => "OBJECT",
            _ => "",
        };
        self.debug_info().record(name, identity, bits, &members)
    }

    fn debug_tags(&self, union: &Union, bits: u64) -> Node<'ll> {
        self.debug_info().enumeration(
            "",
            bits,
            union.variants.iter().map(|variant| (variant.name.to_string(), variant.tag as u64)),
        )
    }

    /// The tag, and over it a struct for each variant that has fields. Also the size of the largest.
    fn cell_members(&mut self, union: &Union) -> (Vec<Member<'ll, 'll>>, u64) {
        let (types, mut members) = (self.types, Vec::new());
        for variant in &union.variants {
            let Some(&TypeKind::Ref { referent, .. }) = variant.cell.map(|cell| types.kind(cell)) else { continue };
            let (fields, bits) = (self.record_members(referent), types.layout(referent).bits);
            if members.is_empty() {
                members.push(Member { name: "tag", ty: self.debug_tags(union, fields[0].bits), ..fields[0] });
            }
            let ty = self.debug_info().record("", "", bits, &fields[1..]);
            members.push(Member { name: variant.name.as_str(), ty, offset: 0, bits, is_bit_field: false });
        }
        let bits = members.iter().map(|member| member.bits).max().unwrap_or(0);
        (members, bits)
    }

    fn record_members(&mut self, record: TypeId) -> Vec<Member<'ll, 'll>> {
        (0..self.types.fields(record).len())
            .map(|index| self.debug_member(record, index, self.types.field_offset(record, index)))
            .collect()
    }

    fn debug_member(&mut self, owner: TypeId, index: usize, offset: u64) -> Member<'ll, 'll> {
        let (types, field) = (self.types, &self.types.fields(owner)[index]);
        let bits = types.component_bits(field.ty);
        let is_packed = !offset.is_multiple_of(8) || bits != types.layout(field.ty).bits;
        let is_bit_field = is_packed && (1..=64).contains(&bits) && types.computed_type(field.ty).is_some();
        let ty = if is_bit_field || offset.is_multiple_of(8) {
            self.debug_type(field.ty)
        } else {
            self.debug_bytes(bits.div_ceil(8))
        };
        Member { name: field.name.as_str(), ty, offset, bits, is_bit_field }
    }

    /// None if packing makes it smaller than a variable.
    fn debug_element(&mut self, element: TypeId) -> Option<Node<'ll>> {
        let (types, bits) = (self.types, self.types.component_bits(element));
        (bits == types.layout(element).bits).then(|| self.debug_type(element))
    }

    fn debug_bytes(&self, length: u64) -> Node<'ll> {
        let info = self.debug_info();
        info.array(info.basic("byte", 8, Encoding::Unsigned), length * 8, &[Dimension::Fixed { first: 0, length }])
    }

    fn debug_pointer(&self, to: Option<Node<'ll>>) -> Node<'ll> {
        self.debug_info().pointer(to, self.word_bytes() * 8)
    }
}
