//! Writing the declarations that a program needs.

use std::collections::BTreeMap;

use super::{Declaration, Printer, join, range};
use crate::random::classes::ClassId;
use crate::random::tree::{Binding, Mode, Module, ProcedureId, Signature, Storage};
use crate::random::types::{Component, Type};

#[derive(Default)]
pub struct Sections {
    pub interface: String,
    pub near: String,
    pub far: String,
    pub views: String,
    /// The statements that come before the program's body. Those of globals are in their order of declaration.
    pub start: BTreeMap<usize, String>,
}

impl Printer<'_> {
    /// One declaration needs others, and a class's text depends on which methods are needed. So this goes on until a
    /// whole round has found nothing new.
    pub(super) fn declarations(&self) -> Sections {
        loop {
            let (mut sections, mut done) = (Sections::default(), 0);
            let known = self.needed.borrow().len();
            let nth = |position: usize| self.needed.borrow().get(position).cloned();
            while let Some(declaration) = nth(done) {
                self.declare(&declaration, done, &mut sections);
                done += 1;
            }
            if done == known {
                return sections;
            }
        }
    }

    fn declare(&self, declaration: &Declaration, number: usize, out: &mut Sections) {
        let mut define = |module: &mut String, name: &str, signature: &str, block: String| {
            out.interface += &format!("PROCEDURE {name}{signature};\n");
            *module += &format!("PROCEDURE {name}{signature} =\n{block} {name};\n");
        };
        // Unrolled and inlined, the code that prints would take much of the time that a build has.
        if matches!(declaration, Declaration::Say(_) | Declaration::SayClass | Declaration::SayObject) {
            out.far += "<*COLD*> ";
        }
        match declaration {
            Declaration::Type(ty) => out.interface += &format!("TYPE T{number} = {};\n", self.definition(ty)),
            Declaration::Nil(ty) => out.interface += &format!("CONST No{0}: {0} = NIL;\n", self.name(ty)),
            Declaration::Class(class) => out.interface += &self.class(*class),
            Declaration::Method(_) => {}
            Declaration::Global(position) => self.global(*position, out),
            Declaration::Procedure(id) => {
                let procedure = &self.program.procedures[*id];
                let module = match procedure.module {
                    Some(Module::Near) => &mut out.near,
                    Some(Module::Far) => &mut out.far,
                    None => return,
                };
                define(
                    module,
                    &format!("P{id}"),
                    &self.signature(&procedure.signature),
                    self.statement(&procedure.body),
                );
            }
            Declaration::WatchedText(id) => {
                out.interface += &format!("VAR t{id}: TEXT;\n");
                let creation = format!("t{id} := Support.WatchedText({})", self.procedure_name(*id));
                out.start.insert(self.program.globals.len() + id, creation);
            }
            Declaration::View { from, to } => {
                let pointer = format!("UNTRACED REF {}", self.name(to));
                let block = format!("BEGIN RETURN LOOPHOLE(ADR(it), {pointer}) END");
                define(
                    &mut out.views,
                    &format!("View{number}"),
                    &format!("(VAR it: {}): {pointer}", self.name(from)),
                    block,
                );
            }
            Declaration::Say(ty) => {
                define(
                    &mut out.far,
                    &format!("Say{number}"),
                    &format!("(READONLY it: {})", self.name(ty)),
                    self.say_parts(ty),
                );
            }
            Declaration::SayClass => define(&mut out.far, "SayClass", "(o: ROOT)", self.say_class()),
            Declaration::SayObject => define(&mut out.far, "SayObject", "(o: ROOT)", self.say_object()),
        }
    }

    fn global(&self, position: usize, out: &mut Sections) {
        let (storage, Binding { variable, ty, initial }) = &self.program.globals[position];
        let (name, ty, initial) = (format!("v{variable}"), self.name(ty), self.expr(initial));
        let (declaration, start) = match storage {
            Storage::Constant => (format!("CONST {name}: {ty} = {initial}"), None),
            Storage::Static => (format!("VAR {name}: {ty} := {initial}"), None),
            Storage::Referent => {
                (format!("VAR {name}: REF {ty}"), Some(format!("{name} := NEW(REF {ty}); {name}^ := {initial}")))
            }
            Storage::ObjectField => (
                format!("TYPE O{variable} = OBJECT c: CHAR; it: {ty} := {initial} END;\nVAR {name}: O{variable}"),
                Some(format!("{name} := NEW(O{variable})")),
            ),
            Storage::Untraced => {
                (format!("VAR {name}: UNTRACED REF {ty}"), Some(format!("{name} := {}", initial.trim_end_matches('^'))))
            }
        };
        out.interface += &format!("{declaration};\n");
        out.start.extend(start.map(|statement| (position, statement)));
    }

    fn class(&self, id: ClassId) -> String {
        let hierarchy = &self.program.hierarchy;
        let (class, methods) = (&hierarchy.classes[id], &hierarchy.methods);
        let parent = class.parent.expect("ROOT is not declared");
        let fields = class.fields.iter().enumerate().skip(hierarchy.classes[parent].fields.len());
        let fields = join(fields, "", |(at, field)| {
            format!("  a{at}: {} := {};\n", self.component(&field.component), self.expr(&field.default))
        });
        let is_called = |method: usize| self.is_needed(&Declaration::Method(method));
        let own =
            join((0..methods.len()).filter(|&method| methods[method].owner == id && is_called(method)), "", |method| {
                let default = join(hierarchy.body(id, method), "", |body| format!(" := {}", self.procedure_name(body)));
                format!("  m{method}{}{default};\n", self.signature(&methods[method].signature))
            });
        let overrides = class.bodies.iter().filter(|(method, _)| methods[*method].owner != id && is_called(*method));
        let overrides =
            join(overrides, "", |(method, body)| format!("  m{method} := {};\n", self.procedure_name(*body)));
        let parent = self.class_name(parent);
        format!("TYPE C{id} = {parent} BRANDED OBJECT\n{fields}METHODS\n{own}OVERRIDES\n{overrides}END;\n")
    }

    fn definition(&self, ty: &Type) -> String {
        match ty {
            Type::Ordinal(_) | Type::Real | Type::Text | Type::Object(_) => self.name(ty),
            Type::Set(element) => format!("SET OF {}", range(*element)),
            Type::Array(index, element) => format!("ARRAY {} OF {}", range(*index), self.component(element)),
            Type::Record(fields) => {
                let fields =
                    join(fields.iter().zip(0..), "; ", |(field, at)| format!("f{at}: {}", self.component(field)));
                format!("RECORD {fields} END")
            }
            Type::Ref { target, is_open } => format!("REF {}", self.perhaps_open(target, *is_open)),
        }
    }

    fn perhaps_open(&self, ty: &Type, is_open: bool) -> String {
        if is_open { format!("ARRAY OF {}", self.component(ty.component(0))) } else { self.name(ty) }
    }

    fn component(&self, Component { ty, bits }: &Component) -> String {
        bits.map_or_else(String::new, |bits| format!("BITS {bits} FOR ")) + &self.name(ty)
    }

    fn signature(&self, signature: &Signature) -> String {
        let formals = join(&signature.formals, "; ", |formal| {
            let mode = match formal.mode {
                Mode::Value => "",
                Mode::Var => "VAR ",
                Mode::Readonly => "READONLY ",
            };
            format!("{mode}v{}: {}", formal.variable, self.perhaps_open(&formal.ty, formal.is_open))
        });
        let result = signature.result.as_ref().map_or_else(String::new, |ty| format!(": {}", self.name(ty)));
        format!("({formals}){result} RAISES {{Support.Signal}}")
    }

    pub(super) fn local_procedure(&self, id: ProcedureId) -> String {
        let procedure = &self.program.procedures[id];
        format!(
            "PROCEDURE P{id}{} =\n{} P{id};\n",
            self.signature(&procedure.signature),
            self.statement(&procedure.body)
        )
    }
}
