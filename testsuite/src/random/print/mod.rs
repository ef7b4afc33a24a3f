//! Writing a program as an interface, and two modules that share its procedures between them.

mod code;
mod show;

use super::classes::{ClassId, ROOT};
use super::tree::{Binding, Mode, ProcedureId, Program, Signature, Storage};
use super::types::{Base, COLOURS, Component, Range, Type};

pub fn units(program: &Program) -> Vec<(&'static str, String)> {
    let printer = Printer(program);
    let procedures = |half| {
        let ids = program.top_level.iter().skip(half).step_by(2);
        join(ids, "", |&id| printer.procedure(id))
    };
    let imports = "IMPORT IO, Fmt, Word, Long, Text, RuntimeError;";
    let say = show::procedures(&program.hierarchy);
    let allocations = join(&program.globals, "", |(storage, global)| printer.allocation(*storage, global));
    let body = printer.statements(&program.body);
    vec![
        ("Shared.i3", printer.interface()),
        ("Shared.m3", format!("MODULE Shared;\n{imports}\n{say}{}BEGIN\n{allocations}END Shared.\n", procedures(0))),
        ("Main.m3", format!("MODULE Main EXPORTS Main, Shared;\n{imports}\n{}BEGIN{body}END Main.\n", procedures(1))),
    ]
}

fn join<T>(items: impl IntoIterator<Item = T>, separator: &str, show: impl FnMut(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(separator)
}

fn literal(base: Base, number: i128) -> String {
    let suffix = if base == Base::Longint { "L" } else { "" };
    match base {
        Base::Char => format!("'\\{number:03o}'"),
        Base::Boolean => (number == 1).to_string().to_uppercase(),
        Base::Colour => format!("Colour.{}", COLOURS[number as usize]),
        _ if number == base.whole().first => format!("FIRST({})", range(base.whole())),
        _ if number < 0 => format!("({number}{suffix})"),
        _ => format!("{number}{suffix}"),
    }
}

/// With enough digits to tell any two apart.
fn real_literal(number: f64) -> String {
    format!("({number:.16e})").replace('e', "D")
}

fn bounds(range: Range) -> String {
    format!("{}..{}", literal(range.base, range.first), literal(range.base, range.last))
}

fn range(range: Range) -> String {
    match range.base {
        _ if range != range.base.whole() => format!("[{}]", bounds(range)),
        Base::Integer { .. } => "INTEGER".into(),
        Base::Longint => "LONGINT".into(),
        Base::Char => "CHAR".into(),
        Base::Boolean => "BOOLEAN".into(),
        Base::Colour => "Colour".into(),
    }
}

fn conversion(operand: &str, from: Base, to: Range) -> String {
    let to = range(to);
    if from.is_integer() { format!("VAL({operand}, {to})") } else { format!("VAL(ORD({operand}), {to})") }
}

fn class_name(class: ClassId) -> String {
    if class == ROOT { "ROOT".into() } else { format!("C{class}") }
}

struct Printer<'p>(&'p Program);

impl Printer<'_> {
    fn interface(&self) -> String {
        let Program { types, hierarchy, globals, top_level, .. } = self.0;
        let types = join(types, "", |ty| format!("TYPE {} = {};\n", self.name(ty), self.definition(ty)));
        let classes = join(1..hierarchy.classes.len(), "", |class| self.class(class));
        let references = (0..hierarchy.classes.len()).map(Type::Object).chain([Type::Text]);
        let nils = join(references, "", |ty| format!("CONST No{0}: {0} = NIL;\n", self.name(&ty)));
        let globals = join(globals, "", |(storage, Binding { variable, ty, initial })| {
            let (ty, initial) = (self.name(ty), self.expr(initial));
            match storage {
                Storage::Constant => format!("CONST v{variable}: {ty} = {initial};\n"),
                Storage::Static => format!("VAR v{variable}: {ty} := {initial};\n"),
                Storage::Referent => format!("VAR v{variable}: REF {ty};\n"),
                Storage::ObjectField => format!(
                    "TYPE O{variable} = OBJECT c: CHAR; it: {ty} := {initial} END;\nVAR v{variable}: O{variable};\n"
                ),
            }
        });
        let headings = join(top_level, "", |&id| format!("{};\n", self.heading(id)));
        let fixed = format!("TYPE Colour = {{{}}};\nEXCEPTION Signal(LONGINT);\n", COLOURS.join(", "));
        format!("INTERFACE Shared;\n{fixed}{types}{classes}{nils}{globals}{}{headings}END Shared.\n", show::HEADINGS)
    }

    fn class(&self, id: ClassId) -> String {
        let hierarchy = &self.0.hierarchy;
        let (class, methods) = (&hierarchy.classes[id], &hierarchy.methods);
        let parent = class.parent.expect("ROOT is not declared");
        let fields = class.fields.iter().enumerate().skip(hierarchy.classes[parent].fields.len());
        let fields = join(fields, "", |(at, field)| {
            format!("  a{at}: {} := {};\n", self.component(&field.component), self.expr(&field.default))
        });
        let own = join((0..methods.len()).filter(|&method| methods[method].owner == id), "", |method| {
            let default = join(hierarchy.body(id, method), "", |procedure| format!(" := P{procedure}"));
            format!("  m{method}{}{default};\n", self.signature(&methods[method].signature))
        });
        let overrides = class.bodies.iter().filter(|(method, _)| methods[*method].owner != id);
        let overrides = join(overrides, "", |(method, procedure)| format!("  m{method} := P{procedure};\n"));
        format!(
            "TYPE C{id} = {} BRANDED OBJECT\n{fields}METHODS\n{own}OVERRIDES\n{overrides}END;\n",
            class_name(parent)
        )
    }

    fn allocation(&self, storage: Storage, Binding { variable, ty, initial }: &Binding) -> String {
        match storage {
            Storage::Constant | Storage::Static => String::new(),
            Storage::Referent => {
                format!("  v{variable} := NEW(REF {}); v{variable}^ := {};\n", self.name(ty), self.expr(initial))
            }
            Storage::ObjectField => format!("  v{variable} := NEW(O{variable});\n"),
        }
    }

    fn name(&self, ty: &Type) -> String {
        self.0.types.iter().position(|named| named == ty).map_or_else(|| self.definition(ty), |at| format!("T{at}"))
    }

    fn definition(&self, ty: &Type) -> String {
        match ty {
            Type::Ordinal(ordinal) => range(*ordinal),
            Type::Real => "LONGREAL".into(),
            Type::Text => "TEXT".into(),
            Type::Object(class) => class_name(*class),
            Type::Set(element) => format!("SET OF {}", range(*element)),
            Type::Array(index, element) => format!("ARRAY {} OF {}", range(*index), self.component(element)),
            Type::Record(fields) => {
                format!(
                    "RECORD {} END",
                    join(fields.iter().zip(0..), "; ", |(f, at)| format!("f{at}: {}", self.component(f)))
                )
            }
        }
    }

    fn component(&self, Component { ty, bits }: &Component) -> String {
        bits.map_or_else(String::new, |bits| format!("BITS {bits} FOR ")) + &self.name(ty)
    }

    fn heading(&self, id: ProcedureId) -> String {
        format!("PROCEDURE P{id}{}", self.signature(&self.0.procedures[id].signature))
    }

    fn signature(&self, signature: &Signature) -> String {
        let formals = join(&signature.formals, "; ", |formal| {
            let mode = match formal.mode {
                Mode::Value => "",
                Mode::Var => "VAR ",
                Mode::Readonly => "READONLY ",
            };
            let open = || format!("ARRAY OF {}", self.component(formal.ty.component(0)));
            format!("{mode}v{}: {}", formal.variable, if formal.is_open { open() } else { self.name(&formal.ty) })
        });
        let result = signature.result.as_ref().map_or_else(String::new, |ty| format!(": {}", self.name(ty)));
        format!("({formals}){result} RAISES {{Signal}}")
    }

    fn procedure(&self, id: ProcedureId) -> String {
        format!("{} =\n{} P{id};\n", self.heading(id), self.statement(&self.0.procedures[id].body))
    }
}
