//! A header through which C uses some of a program's interfaces, and the C that stands between the two.
//!
//! Every procedure follows C's convention already, so that C only has to make the thread known to the collector, check what
//! the types promise, and hold the references that go out. `docs/c.md` tells what users see.

mod functions;
mod literal;
mod names;
mod structs;
mod types;

use std::fmt::Write;

use m3_frontend::Name;
use m3_frontend::hir::{Decl, Entity, Home, Mode, UnitId};
use m3_frontend::source::Span;
use m3_frontend::types::{FieldRef, MethodRef, Raises, Signature, TypeId, TypeKind};
use m3_middle::World;
use rustc_hash::FxHashSet;

use self::functions::{Action, Function, Variable};
use self::types::CTypes;
use crate::Target;

/// The functions that every library has, after its name. The two files below declare and define them.
const OWN_FUNCTIONS: [&str; 7] = ["start", "hold", "release", "text", "text_of_bytes", "text_length", "string"];
const HEADER: &str = include_str!("header.h.in");
const GLUE: &str = include_str!("glue.c.in");

pub struct CLibrary {
    pub header: String,
    /// C that follows the header, and defines its functions.
    pub glue: String,
    /// The names of those functions.
    pub symbols: Vec<String>,
    pub omissions: Vec<Omission>,
}

/// A procedure, a method or a variable that C cannot be given.
pub struct Omission {
    pub span: Span,
    pub name: String,
    pub reason: Reason,
}

type Reason = String;
type Expressed<T> = Result<T, Reason>;

struct Writer<'a> {
    world: &'a World,
    c: CTypes<'a>,
    /// What follows the types in the header.
    declarations: String,
    glue: String,
    symbols: Vec<String>,
    omissions: Vec<Omission>,
}

impl CLibrary {
    /// `name` is a C identifier. The program holds the interfaces `RTHost` and `RTHandle`.
    pub fn new(world: &World, target: &Target, name: &str, interfaces: &[UnitId]) -> Self {
        let mut c = CTypes::new(&world.program, name);
        let symbols = OWN_FUNCTIONS.map(|function| c.names.fresh(&format!("{name}_{function}"))).into();
        let text = c.spell(TypeId::TEXT, "").expect("a reference is a pointer");
        let (declarations, glue) = Default::default();
        let mut writer = Writer { world, c, declarations, glue, symbols, omissions: Vec::new() };
        interfaces.iter().for_each(|&interface| writer.interface(interface));
        writer.c.finish();

        let fill = |template: &str| {
            (template.replace("@NAME@", name).replace("@TEXT@", &text).replace("@TARGET@", target.name))
                .replace("@WORD_BYTES@", &(target.model.word_bits / 8).to_string())
        };
        let declarations = [writer.c.forward, writer.c.definitions, writer.declarations];
        let (before, after) = HEADER.split_once("@DECLARATIONS@\n").expect("the template has a place for them");
        let header = fill(before) + &declarations.concat() + &fill(after);
        Self { header, glue: fill(GLUE) + &writer.glue, symbols: writer.symbols, omissions: writer.omissions }
    }
}

impl<'a> Writer<'a> {
    fn interface(&mut self, id: UnitId) {
        let (program, interface) = (&self.world.program, &self.world.program.units[id]);
        let _ = writeln!(self.declarations, "\n/* INTERFACE {} */\n", interface.name);
        let mut decls: Vec<_> = interface.names.values().map(|&decl| &program.decls[decl]).collect();
        // The types come first, so that all else can use their names.
        decls.sort_by_key(|decl| !matches!(decl.entity, Entity::Type(_)));
        for decl in decls.iter().filter(|decl| !matches!(decl.entity, Entity::Exception(_) | Entity::Interface(_))) {
            let name = format!("{}.{}", interface.name, decl.name);
            match (self.declaration(id, decl), &decl.entity) {
                (Ok(()), _) => {}
                (Err(reason), Entity::Proc(..) | Entity::Var(_)) => self.omit(decl.span, name, reason),
                (Err(reason), _) => self.note_absence(&name, &reason),
            }
        }
        for decl in decls {
            if let Entity::Type(ty) = decl.entity {
                self.object_members(interface.name, decl.name, ty);
            }
        }
    }

    fn declaration(&mut self, interface: UnitId, decl: &Decl) -> Expressed<()> {
        let (program, unit) = (&self.world.program, &self.world.program.units[interface]);
        let (name, symbol) =
            (format!("{}_{}", unit.name, decl.name), self.world.interface_symbol(interface, decl.name));
        match &decl.entity {
            &Entity::Type(ty) => {
                let name = self.c.declare(interface, decl.name, ty)?;
                self.enumerators(&name, ty);
            }
            Entity::Const(ty, value) => {
                let value = literal::constant(&program.types, *ty, value).ok_or("C has no such literal")?;
                let _ = writeln!(self.declarations, "#define {} {value}", self.c.names.fresh(&name));
            }
            &Entity::Proc(proc, _) if program.procs[proc].external.is_some() => {}
            &Entity::Proc(_, ty) => {
                self.function(&call(name, None, program.types.signature(ty), Action::Call(symbol)))?
            }
            &Entity::Var(var) if matches!(program.vars[var].home, Home::Global { .. }) => {
                self.accessors(&unit.name, decl.name, None, program.vars[var].ty, Variable::Global(symbol))?
            }
            _ => {}
        }
        Ok(())
    }

    fn enumerators(&mut self, type_name: &str, ty: TypeId) {
        let types = &self.world.program.types;
        let values: Vec<_> = match types.kind(types.unpacked(ty)) {
            TypeKind::Enum(names) if !types.same(ty, TypeId::BOOLEAN) => names.iter().copied().zip(0..).collect(),
            TypeKind::Union(union) if !union.is_boxed => union.variants.iter().map(|v| (v.name, v.tag)).collect(),
            _ => Vec::new(),
        };
        let line = |&(name, value): &(Name, usize)| {
            format!("  {} = {value},\n", self.c.names.fresh(&format!("{type_name}_{name}")))
        };
        let lines: String = values.iter().map(line).collect();
        if !lines.is_empty() {
            let _ = writeln!(self.c.definitions, "enum {{\n{lines}}};");
        }
    }

    /// For a traced object type: NEW, and the fields and methods that its declaration shows.
    fn object_members(&mut self, interface: Name, name: Name, ty: TypeId) {
        let (world, types) = (self.world, &self.world.program.types);
        let concrete = world.concrete(ty);
        if !matches!(types.kind(concrete), TypeKind::Object(object) if object.is_traced) || types.same(ty, TypeId::TEXT)
        {
            return;
        }
        let (prefix, mut seen) = (format!("{interface}_{name}"), FxHashSet::default());
        let _ = writeln!(self.declarations, "\n/* The objects of {interface}.{name} */\n");
        let typecode = world.runtime_types().iter().position(|other| types.same(other.ty, concrete));
        let (action, raises) =
            (Action::New { typecode: typecode.expect("an object type has one") }, &Raises::default());
        let new = Function { name: format!("{prefix}_new"), formals: Vec::new(), result: Some(ty), raises, action };
        self.function(&new).expect("a reference is a pointer");

        let supertype = |&level: &TypeId| match types.kind(level) {
            TypeKind::Object(object) => Some(object.supertype),
            TypeKind::Opaque { supertype, .. } => Some(*supertype),
            _ => None,
        };
        for owner in std::iter::successors(Some(types.unpacked(ty)), supertype) {
            let TypeKind::Object(object) = types.kind(owner) else { continue };
            for (index, field) in object.fields.iter().enumerate().filter(|(_, field)| seen.insert(field.name)) {
                let offset = world.field_offset(FieldRef { owner, index });
                let outcome = match offset % types.layout(field.ty).alignment == 0 && self.c.is_whole(field.ty) {
                    true => self.accessors(&prefix, field.name, Some(ty), field.ty, Variable::Field(offset / 8)),
                    false => Err("it is packed".into()),
                };
                outcome
                    .unwrap_or_else(|reason| self.note_absence(&format!("{interface}.{name}.{}", field.name), &reason));
            }
            for (index, method) in object.methods.iter().enumerate().filter(|(_, method)| seen.insert(method.name)) {
                let action = Action::Dispatch(self.method_offset(MethodRef { owner, index }));
                let function =
                    call(format!("{prefix}_{}", method.name), Some(ty), types.signature(method.signature), action);
                if let Err(reason) = self.function(&function) {
                    self.omit(method.span, format!("{interface}.{name}.{}", method.name), reason);
                }
            }
        }
    }

    fn method_offset(&self, method: MethodRef) -> u64 {
        let program = &self.world.program;
        let descriptor = self.world.library_interface("RT0").and_then(|rt0| program.lookup(rt0, "TypeDescriptor"));
        let Some(&Entity::Type(descriptor)) = descriptor else { panic!("the runtime lacks RT0.TypeDescriptor") };
        let word_bytes = u64::from(program.types.model().word_bits / 8);
        program.types.layout(descriptor).bytes() + self.world.method_slot(method) as u64 * word_bytes
    }

    fn accessors(
        &mut self,
        prefix: &str,
        name: Name,
        object: Option<TypeId>,
        ty: TypeId,
        at: Variable,
    ) -> Expressed<()> {
        let (mut formals, raises) = (receiver(object), &Raises::default());
        let (getter, action) = (format!("{prefix}_get_{name}"), Action::Read(at.clone()));
        self.function(&Function { name: getter, formals: formals.clone(), result: Some(ty), raises, action })?;
        // Only Modula-3 may store a reference in the heap, since the collector may have to know.
        if object.is_some() && self.world.program.types.is_traced(ty) {
            return Ok(());
        }
        formals.push(("value", Mode::Value, ty));
        self.function(&Function {
            name: format!("{prefix}_set_{name}"),
            formals,
            result: None,
            raises,
            action: Action::Write(at),
        })
    }

    fn omit(&mut self, span: Span, name: String, reason: Reason) {
        self.note_absence(&name, &reason);
        self.omissions.push(Omission { span, name, reason });
    }

    fn note_absence(&mut self, name: &str, reason: &str) {
        let reason = reason.replace("*/", "* /").replace("/*", "/ *");
        let _ = writeln!(self.declarations, "/* {name} is left out: {reason}. */");
    }
}

fn receiver(object: Option<TypeId>) -> Vec<(&'static str, Mode, TypeId)> {
    object.into_iter().map(|ty| ("self", Mode::Value, ty)).collect()
}

fn call(name: String, object: Option<TypeId>, signature: &Signature, action: Action) -> Function<'_> {
    let mut formals = receiver(object);
    formals.extend(signature.formals.iter().map(|formal| (formal.field.name.as_str(), formal.mode, formal.field.ty)));
    Function { name, formals, result: signature.result, raises: &signature.raises, action }
}
