//! Writing programs as Modula-3.
//!
//! Each has an interface that declares everything, two safe modules that share its procedures, and an unsafe one that
//! makes its views. They are named after its seed, so that any number of programs can be linked together.

mod code;
mod declarations;
mod show;

use std::cell::RefCell;

use super::classes::{ClassId, MethodId, ROOT};
use super::tree::{ProcedureId, Program};
use super::types::{Base, COLOURS, Range, Type};
use declarations::Sections;

/// Texts, by file name.
pub type Files = Vec<(String, String)>;

/// A program that stands alone.
pub fn program(program: &Program) -> Files {
    [common_units(&[program]), own_units(program, |body| body)].concat()
}

/// An executable that runs the program which its [`argument`] names.
pub fn batch(programs: &[&Program]) -> Files {
    let units = programs.iter().flat_map(|program| {
        own_units(program, |body| format!("\nIF RTParams.IsPresent(\"{}\") THEN{body}END\n", name(program)))
    });
    common_units(programs).into_iter().chain(units).collect()
}

/// Whether it has an unsafe module.
pub fn has_views(program: &Program) -> bool {
    own_units(program, |body| body).iter().any(|(_, text)| text.starts_with("UNSAFE"))
}

pub fn argument(program: &Program) -> String {
    format!("@M3{}", name(program))
}

fn name(program: &Program) -> String {
    format!("Seed{}", program.seed)
}

fn common_units(programs: &[&Program]) -> Files {
    let imports = join(programs, "", |program| format!("IMPORT {};\n", name(program)));
    vec![
        ("Main.m3".into(), format!("MODULE Main;\n{imports}BEGIN\nEND Main.\n")),
        ("Support.i3".into(), include_str!("Support.i3").into()),
        ("Support.m3".into(), include_str!("Support.m3").into()),
    ]
}

fn own_units(program: &Program, enclose: impl FnOnce(String) -> String) -> Files {
    let printer = Printer { program, needed: RefCell::default() };
    let (name, body) = (name(program), printer.statements(&program.body));
    let Sections { interface, near, far, views, start } = printer.declarations();
    let body = enclose(join(start.values(), "", |line| format!("\n  {line};")) + &body);
    let unit = |file: &str, heading: String, text: String| {
        let (name, _) = file.split_once('.').expect("a file has an extension");
        (file.to_owned(), format!("{heading};\n{}{text}END {name}.\n", imports(&text)))
    };
    let mut files = vec![
        unit(&format!("{name}.i3"), format!("INTERFACE {name}"), interface),
        unit(&format!("{name}.m3"), format!("MODULE {name}"), format!("{near}BEGIN{body}")),
    ];
    for (suffix, kind, procedures) in [("Far", "MODULE", far), ("Views", "UNSAFE MODULE", views)] {
        if !procedures.is_empty() {
            let heading = format!("{kind} {name}{suffix} EXPORTS {name}");
            files.push(unit(&format!("{name}{suffix}.m3"), heading, format!("{procedures}BEGIN\n")));
        }
    }
    files
}

fn imports(text: &str) -> String {
    let mut interfaces = vec!["Long", "RTParams", "RuntimeError", "Support", "Text", "Word"];
    interfaces.retain(|interface| text.contains(&format!("{interface}.")));
    if interfaces.is_empty() { String::new() } else { format!("IMPORT {};\n", interfaces.join(", ")) }
}

/// What is declared at the top level, if anything that is printed names it.
#[derive(Clone, PartialEq)]
enum Declaration {
    Type(Type),
    /// A constant NIL of the type.
    Nil(Type),
    Class(ClassId),
    Method(MethodId),
    /// By its position in `Program::globals`.
    Global(usize),
    Procedure(ProcedureId),
    /// A text whose methods call the procedure.
    WatchedText(ProcedureId),
    View {
        from: Type,
        to: Type,
    },
    /// A procedure that prints a value of the type.
    Say(Type),
    SayClass,
    SayObject,
}

struct Printer<'p> {
    program: &'p Program,
    needed: RefCell<Vec<Declaration>>,
}

impl Printer<'_> {
    /// Returns a number that no other declaration has.
    fn need(&self, declaration: Declaration) -> usize {
        let mut needed = self.needed.borrow_mut();
        needed.iter().position(|known| *known == declaration).unwrap_or_else(|| {
            needed.push(declaration);
            needed.len() - 1
        })
    }

    fn is_needed(&self, declaration: &Declaration) -> bool {
        self.needed.borrow().contains(declaration)
    }

    fn name(&self, ty: &Type) -> String {
        match ty {
            Type::Ordinal(ordinal) => range(*ordinal),
            Type::Real => "LONGREAL".into(),
            Type::Text => "TEXT".into(),
            Type::Object(class) => self.class_name(*class),
            _ => format!("T{}", self.need(Declaration::Type(ty.clone()))),
        }
    }

    fn class_name(&self, class: ClassId) -> String {
        if class == ROOT {
            return "ROOT".into();
        }
        self.need(Declaration::Class(class));
        format!("C{class}")
    }

    fn method_name(&self, method: MethodId) -> String {
        self.need(Declaration::Method(method));
        format!("m{method}")
    }

    fn procedure_name(&self, procedure: ProcedureId) -> String {
        self.need(Declaration::Procedure(procedure));
        format!("P{procedure}")
    }
}

fn join<T>(items: impl IntoIterator<Item = T>, separator: &str, show: impl FnMut(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(separator)
}

fn literal(base: Base, number: i128) -> String {
    let suffix = if base == Base::Longint { "L" } else { "" };
    match base {
        Base::Char => format!("'\\{number:03o}'"),
        Base::Boolean => (number == 1).to_string().to_uppercase(),
        Base::Colour => format!("Support.Colour.{}", COLOURS[number as usize]),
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
        Base::Colour => "Support.Colour".into(),
    }
}

fn conversion(operand: &str, from: Base, to: Range) -> String {
    let to = range(to);
    if from.is_integer() { format!("VAL({operand}, {to})") } else { format!("VAL(ORD({operand}), {to})") }
}
