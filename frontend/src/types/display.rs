//! Types and ordinal values, written as Modula-3 for messages.

use super::{Field, Formal, Inst, Raises, Signature, TypeId, TypeKind};
use crate::Name;
use crate::hir::{Const, ExceptionId, Mode, Program};

/// How far an anonymous type is spelled out.
const DEPTH: usize = 4;
/// How many fields or enumeration values are listed.
const ITEMS: usize = 5;

impl Program {
    /// `ty` as it was written. Names from other units than `within` are qualified.
    pub fn show_type(&self, ty: TypeId, within: Option<Name>) -> String {
        Writer { program: self, within }.ty(ty, DEPTH)
    }

    /// The constructor behind `ty`'s name.
    pub fn show_definition(&self, ty: TypeId, within: Option<Name>) -> String {
        Writer { program: self, within }.definition(ty, DEPTH)
    }

    pub fn show_ordinal(&self, ty: TypeId, value: i64, within: Option<Name>) -> String {
        Writer { program: self, within }.ordinal(ty, value)
    }

    pub fn show_exception(&self, exception: ExceptionId, within: Option<Name>) -> String {
        Writer { program: self, within }.exception(exception)
    }
}

struct Writer<'a> {
    program: &'a Program,
    within: Option<Name>,
}

impl Writer<'_> {
    fn qualified(&self, unit: Option<Name>, name: Name) -> String {
        match unit {
            Some(unit) if Some(unit) != self.within => format!("{unit}.{name}"),
            _ => name.to_string(),
        }
    }

    fn exception(&self, exception: ExceptionId) -> String {
        let exception = &self.program.exceptions[exception];
        self.qualified(Some(self.program.units[exception.unit].name), exception.name)
    }

    fn ty(&self, ty: TypeId, depth: usize) -> String {
        match self.program.types.name(ty) {
            Some(name) => self.qualified(name.unit, name.name),
            None if depth == 0 => "...".into(),
            None => self.definition(ty, depth),
        }
    }

    fn definition(&self, ty: TypeId, depth: usize) -> String {
        let types = &self.program.types;
        let part = |ty: &TypeId| self.ty(*ty, depth - 1);
        let branded = |is_branded| if is_branded { "BRANDED " } else { "" };
        match types.kind(ty) {
            TypeKind::Enum(names) => format!("{{{}}}", list(names.iter().map(Name::to_string), ", ")),
            TypeKind::Subrange { base, range } => {
                format!("[{}..{}]", self.ordinal(*base, range.first), self.ordinal(*base, range.last))
            }
            TypeKind::Array { index, element } => format!("ARRAY {} OF {}", part(index), part(element)),
            TypeKind::OpenArray { element } => format!("ARRAY OF {}", part(element)),
            TypeKind::Packed { bits, base } => format!("BITS {bits} FOR {}", part(base)),
            TypeKind::Set { element } => format!("SET OF {}", part(element)),
            TypeKind::Record(fields) if fields.is_empty() => "RECORD END".into(),
            TypeKind::Record(fields) => {
                let fields = fields.iter().map(|field| self.field(field, depth - 1));
                format!("RECORD {} END", list(fields, "; "))
            }
            TypeKind::Ref { is_traced, brand, referent } => {
                let untraced = if *is_traced { "" } else { "UNTRACED " };
                format!("{untraced}{}REF {}", branded(brand.is_some()), part(referent))
            }
            TypeKind::Union(union) => {
                let supertype = union.supertype.map(|supertype| part(&supertype) + " ").unwrap_or_default();
                format!(
                    "{supertype}UNION {} END",
                    list(union.variants.iter().map(|variant| variant.name.to_string()), " | ")
                )
            }
            TypeKind::Procedure(signature) => format!("PROCEDURE {}", self.signature(signature, depth - 1)),
            TypeKind::Object(object) => {
                format!("{} {}OBJECT ... END", part(&object.supertype), branded(object.brand.is_some()))
            }
            _ => {
                let first = types.name(types.first_spelling(ty));
                first.map_or_else(|| "an opaque type".into(), |name| self.qualified(name.unit, name.name))
            }
        }
    }

    fn field(&self, field: &Field, depth: usize) -> String {
        let default = match &field.default {
            None => String::new(),
            Some(Const::Array(_) | Const::Record(_) | Const::Set(_)) => " := ...".into(),
            Some(value) => format!(" := {}", self.program.show_constant(value, field.ty, self.within)),
        };
        format!("{}: {}{default}", field.name, self.ty(field.ty, depth))
    }

    fn signature(&self, signature: &Signature, depth: usize) -> String {
        let is = |inst: Inst| inst.map(|inst| format!(" IS {}", self.ty(inst, 0))).unwrap_or_default();
        let formal = |Formal { mode, field, inst, .. }: &Formal| {
            let mode = match mode {
                Mode::Value => "",
                Mode::Var => "VAR ",
                Mode::Readonly => "READONLY ",
            };
            format!("{mode}{}{}", self.field(field, depth), is(*inst))
        };
        let formals = signature.formals.iter().map(formal).collect::<Vec<_>>().join("; ");
        let result = signature
            .result
            .map(|result| format!(": {}{}", self.ty(result, depth), is(signature.result_inst)))
            .unwrap_or_default();
        let raises = match &signature.raises {
            Raises::Any => " RAISES ANY".into(),
            Raises::Listed(listed) if listed.is_empty() => String::new(),
            Raises::Listed(listed) => format!(" RAISES {{{}}}", list(listed.iter().map(|&e| self.exception(e)), ", ")),
        };
        format!("({formals}){result}{raises}")
    }

    fn ordinal(&self, ty: TypeId, value: i64) -> String {
        let types = &self.program.types;
        let base = types.base(ty);
        let printable = u8::try_from(value).ok().filter(|byte| (b' '..=b'~').contains(byte) && !b"'\\".contains(byte));
        match (types.kind(base), printable) {
            (TypeKind::Char, Some(byte)) => format!("'{}'", byte as char),
            (TypeKind::Char, None) => format!("'\\{value:03o}'"),
            (TypeKind::WideChar, Some(byte)) => format!("W'{}'", byte as char),
            (TypeKind::WideChar, None) if value > 0xFFFF => format!("W'\\U{value:06X}'"),
            (TypeKind::WideChar, None) => format!("W'\\x{value:04X}'"),
            (TypeKind::Enum(names), _) => match (names.get(value as usize), types.name(base)) {
                (Some(name), Some(_)) if !types.same(base, TypeId::BOOLEAN) => format!("{}.{name}", self.ty(base, 0)),
                (Some(name), _) => name.to_string(),
                (None, _) => value.to_string(),
            },
            (TypeKind::Longint, _) => format!("{value}L"),
            _ => value.to_string(),
        }
    }
}

fn list(items: impl ExactSizeIterator<Item = String>, separator: &str) -> String {
    let more = (items.len() > ITEMS).then(|| "...".to_string());
    items.take(ITEMS).chain(more).collect::<Vec<_>>().join(separator)
}
