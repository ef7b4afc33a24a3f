//! Modula-3's types as C declares them.

use std::fmt::Write;

use m3_frontend::deep;
use m3_frontend::hir::{Mode, Program, UnitId};
use m3_frontend::types::{FloatKind, Signature, TypeClass, TypeId, TypeKind, TypeName, Types};
use rustc_hash::{FxHashMap, FxHashSet};

use super::names::Names;
use super::{Expressed, Reason};
use crate::representation::Representation;

/// The header's types. Each is defined when it is first needed, after those that it needs.
pub struct CTypes<'a> {
    pub(super) program: &'a Program,
    pub(super) types: &'a Types,
    library: &'a str,
    pub names: Names,
    /// Those that need no other type: handles, and the names of structs.
    pub forward: String,
    pub definitions: String,
    /// The typedefs of the exported interfaces, by their Modula-3 names.
    declared: FxHashMap<(m3_frontend::Name, m3_frontend::Name), String>,
    /// What each struct, handle and function pointer is called.
    by_class: FxHashMap<TypeClass, String>,
    /// Each struct that has been laid out, with its members' names.
    pub(super) structs: FxHashMap<TypeClass, Expressed<Vec<String>>>,
    /// The structs that only pointers have led to so far.
    pending: Vec<TypeId>,
    /// The pointers whose targets are being spelled.
    open: FxHashSet<TypeClass>,
}

/// How one formal looks to C.
pub struct Parameter {
    pub ty: String,
    /// How many lengths follow it.
    pub lengths: usize,
}

impl<'a> CTypes<'a> {
    pub fn new(program: &'a Program, library: &'a str) -> Self {
        Self {
            program,
            types: &program.types,
            library,
            names: Names::default(),
            forward: String::new(),
            definitions: String::new(),
            declared: FxHashMap::default(),
            by_class: FxHashMap::default(),
            structs: FxHashMap::default(),
            pending: Vec::new(),
            open: FxHashSet::default(),
        }
    }

    /// Gives C the type `interface.name`, and yields what it is called there.
    pub fn declare(&mut self, interface: UnitId, name: m3_frontend::Name, ty: TypeId) -> Expressed<String> {
        let interface = self.program.units[interface].name;
        let wanted = format!("{interface}_{name}");
        let mut spelled = self.spell(ty, &wanted)?;
        if spelled.trim_end_matches('_') != wanted {
            let alias = self.names.fresh(&wanted);
            let _ = writeln!(self.definitions, "typedef {};", declaration(&spelled, &alias));
            spelled = alias;
        }
        self.declared.insert((interface, name), spelled.clone());
        Ok(spelled)
    }

    /// Defines the structs behind pointers. One that cannot be defined stays incomplete.
    pub fn finish(&mut self) {
        while let Some(ty) = self.pending.pop() {
            let _ = self.spell(ty, "");
        }
    }

    /// A whole variable's type, to which a name can simply be appended. If it needs a name and has none, it takes `hint`.
    pub fn spell(&mut self, ty: TypeId, hint: &str) -> Expressed<String> {
        let types = self.types;
        if let Some(known) = types.name(ty).and_then(|name| self.known(name)) {
            return Ok(known);
        }
        let integer = |bits| format!("{}int{bits}_t", if types.is_signed(ty) { "" } else { "u" });
        let bits = types.layout(ty).bits;
        if types.stored_type(ty).is_some() && types.scalar_bits(ty, bits) != bits {
            return Err(self.because(ty, "is packed into more bits than a C type has"));
        }
        Ok(match types.base_kind(ty) {
            TypeKind::Enum(_) if types.same(ty, TypeId::BOOLEAN) => "bool".into(),
            TypeKind::Char if bits == 8 => "unsigned char".into(),
            TypeKind::Integer if types.same(ty, TypeId::INTEGER) || types.same(ty, TypeId::CARDINAL) => {
                "intptr_t".into()
            }
            TypeKind::Float(FloatKind::Real) => "float".into(),
            TypeKind::Float(_) => "double".into(),
            TypeKind::OpenArray { .. } => {
                return Err(self.because(ty, "is an open array, which only a parameter can be"));
            }
            _ if types.stored_type(ty).is_none() => {
                let name = self.struct_name(ty, hint);
                deep(|| self.define_struct(ty, &name))?;
                name
            }
            TypeKind::Null | TypeKind::Address | TypeKind::Refany => "void *".into(),
            &TypeKind::Ref { is_traced: false, referent, .. } if !types.is_open_array(referent) => {
                format!("{}*", spaced(&self.target(ty, referent, hint)))
            }
            TypeKind::Procedure(signature) => self.function_pointer(ty, signature, hint)?,
            _ if types.is_reference(ty) || types.is_traced(ty) => {
                self.named(ty, hint, |name| format!("typedef struct {name}_referent *{name};\n"))
            }
            _ => integer(bits),
        })
    }

    /// Likewise for what is only met in memory, where characters make up C's strings.
    pub fn spell_in_memory(&mut self, ty: TypeId, hint: &str) -> Expressed<String> {
        let is_char =
            self.types.same(ty, TypeId::CHAR) || self.types.name(ty).is_some_and(|name| c_name(name) == Some("char"));
        if is_char { Ok("char".into()) } else { self.spell(ty, hint) }
    }

    /// Likewise for an argument or a result.
    pub fn spell_value(&mut self, ty: TypeId, hint: &str) -> Expressed<String> {
        let (spelled, is_aggregate) = (self.spell(ty, hint)?, self.types.stored_type(ty).is_none());
        if is_aggregate && holds(self.types, ty, &|part| !self.is_natural(part)) {
            return Err(self.because(ty, "is packed, so it can only cross as a VAR or READONLY parameter"));
        }
        Ok(spelled)
    }

    pub fn parameter(&mut self, mode: Mode, ty: TypeId, hint: &str) -> Expressed<Parameter> {
        let (lengths, element) = self.types.open_rank(ty);
        if mode == Mode::Value && lengths == 0 {
            return Ok(Parameter { ty: self.spell_value(ty, hint)?, lengths });
        } else if lengths > 0 && !self.is_whole(element) {
            return Err(self.because(ty, "has elements that C cannot address"));
        }
        let target = self.spell_in_memory(element, hint)?;
        let ty = match mode {
            Mode::Var => format!("{}*", spaced(&target)),
            _ if target.ends_with('*') => format!("{target}const *"),
            _ => format!("const {target} *"),
        };
        Ok(Parameter { ty, lengths })
    }

    pub fn because(&self, ty: TypeId, reason: &str) -> Reason {
        format!("`{}` {reason}", self.program.show_type(ty, None))
    }

    fn known(&self, name: TypeName) -> Option<String> {
        match c_name(name) {
            Some("char") => Some("signed char".into()),
            Some(spelled) => Some(spelled.into()),
            None => self.declared.get(&(name.unit?, name.name)).cloned(),
        }
    }

    /// What the untraced reference `pointer` points to.
    fn target(&mut self, pointer: TypeId, referent: TypeId, hint: &str) -> String {
        let (class, hint) = (self.types.class(pointer), format!("{hint}_referent"));
        if self.types.stored_type(referent).is_none() {
            self.pending.push(referent);
            return self.struct_name(referent, &hint);
        } else if !self.open.insert(class) {
            return "void".into();
        }
        let target = deep(|| self.spell_in_memory(referent, &hint));
        self.open.remove(&class);
        target.unwrap_or_else(|_| "void".into())
    }

    fn function_pointer(&mut self, ty: TypeId, signature: &Signature, hint: &str) -> Expressed<String> {
        let (types, class) = (self.types, self.types.class(ty));
        if let Some(name) = self.by_class.get(&class) {
            return Ok(name.clone());
        }
        for formal in &signature.formals {
            if holds(types, formal.field.ty, &|part| types.is_procedure(part)) {
                return Err(self.because(ty, "would give C a Modula-3 procedure to call"));
            } else if formal.mode == Mode::Var && types.is_traced(formal.field.ty) {
                return Err(self.because(ty, "would let C store traced references"));
            }
        }
        // So no type can lead back to itself through a function pointer, except behind another pointer.
        if signature.result.is_some_and(|result| holds(types, result, &|part| types.is_procedure(part))) {
            return Err(self.because(ty, "returns a procedure"));
        } else if !self.open.insert(class) {
            return Err(self.because(ty, "is recursive"));
        }
        let parts = deep(|| self.function_parts(signature, hint));
        self.open.remove(&class);
        let ((result, parameters), name) = (parts?, self.fresh_name(ty, hint));
        let _ = writeln!(self.definitions, "typedef {}(*{name})({});", spaced(&result), parameter_list(&parameters));
        self.by_class.insert(class, name.clone());
        Ok(name)
    }

    fn function_parts(&mut self, signature: &Signature, hint: &str) -> Expressed<(String, Vec<String>)> {
        let mut parameters = Vec::new();
        for formal in &signature.formals {
            let hint = format!("{hint}_{}", formal.field.name);
            let Parameter { ty, lengths } = self.parameter(formal.mode, formal.field.ty, &hint)?;
            parameters.extend([ty].into_iter().chain(vec!["intptr_t".into(); lengths]));
        }
        let result = signature.result.map(|ty| self.spell_value(ty, &format!("{hint}_result"))).transpose()?;
        Ok((result.unwrap_or("void".into()), parameters))
    }

    fn struct_name(&mut self, ty: TypeId, hint: &str) -> String {
        self.named(ty, hint, |name| format!("typedef struct {name} {name};\n"))
    }

    fn named(&mut self, ty: TypeId, hint: &str, introduce: impl Fn(&str) -> String) -> String {
        let class = self.types.class(ty);
        if !self.by_class.contains_key(&class) {
            let name = self.fresh_name(ty, hint);
            self.forward += &introduce(&name);
            self.by_class.insert(class, name);
        }
        self.by_class[&class].clone()
    }

    fn fresh_name(&mut self, ty: TypeId, hint: &str) -> String {
        let wanted = match self.types.name(ty) {
            Some(TypeName { unit: Some(unit), name }) => format!("{unit}_{name}"),
            Some(TypeName { unit: None, name }) => format!("{}_{}", self.library, name.replace(' ', "_")),
            None => hint.into(),
        };
        self.names.fresh(&wanted)
    }
}

/// Whether `ty`, or a field or an element somewhere in it, passes the test.
pub fn holds(types: &Types, ty: TypeId, test: &dyn Fn(TypeId) -> bool) -> bool {
    let fields = if let TypeKind::Record(fields) = types.base_kind(ty) { &fields[..] } else { &[] };
    let mut parts = fields.iter().map(|field| field.ty).chain(types.element(ty));
    test(ty) || parts.any(|part| deep(|| holds(types, part, test)))
}

/// The C type that one of the library's names stands for.
fn c_name(TypeName { unit, name }: TypeName) -> Option<&'static str> {
    Some(match (unit?.as_str(), name.as_str()) {
        ("Cstddef", "size_t") => "size_t",
        ("Word", "T") => "uintptr_t",
        ("Long", "T") => "uint64_t",
        ("Ctypes" | "BasicCtypes", name) => match name {
            "char" => "char",
            "short" | "short_int" => "short",
            "int" => "int",
            "long" | "long_int" => "long",
            "long_long" => "long long",
            "unsigned" | "unsigned_int" => "unsigned",
            "unsigned_long" | "unsigned_long_int" => "unsigned long",
            "unsigned_long_long" => "unsigned long long",
            "const_void_star" => "const void *",
            "const_char_star" => "const char *",
            "const_char_star_star" => "const char **",
            "const_unsigned_char_star" => "const unsigned char *",
            _ => return None,
        },
        _ => return None,
    })
}

fn spaced(ty: &str) -> String {
    if ty.ends_with('*') { ty.into() } else { format!("{ty} ") }
}

pub fn declaration(ty: &str, name: &str) -> String {
    spaced(ty) + name
}

pub fn parameter_list(parameters: &[String]) -> String {
    if parameters.is_empty() { "void".into() } else { parameters.join(", ") }
}
