//! Writing the code that prints a value, as the numbers that `random::show` gives it.

use super::{Declaration, Printer, conversion, join, range};
use crate::random::classes::{ClassId, ROOT};
use crate::random::types::{Base, Range, Type};

impl Printer<'_> {
    pub(super) fn show(&self, value: &str, ty: &Type) -> String {
        if let Type::Object(_) = ty {
            self.need(Declaration::SayObject);
            return format!("SayObject({value})");
        }
        self.say(value, ty)
    }

    /// Of an object, this prints only the class.
    fn say(&self, value: &str, ty: &Type) -> String {
        match ty {
            Type::Ordinal(range) => format!("Support.Say({})", conversion(value, range.base, Base::Longint.whole())),
            Type::Real => format!("Support.SayReal({value})"),
            Type::Text => format!("Support.SayText({value})"),
            Type::Object(_) => {
                self.need(Declaration::SayClass);
                format!("SayClass({value})")
            }
            _ => format!("Say{}({value})", self.need(Declaration::Say(ty.clone()))),
        }
    }

    /// The block of a procedure that prints `it`.
    pub(super) fn say_parts(&self, ty: &Type) -> String {
        let each = |over: &Range, body| format!("FOR i := FIRST({0}) TO LAST({0}) DO {body} END", range(*over));
        let body = match ty {
            Type::Set(range) => each(range, format!("IF i IN it THEN {} END", self.say("i", &Type::Ordinal(*range)))),
            Type::Array(range, element) => each(range, self.say("it[i]", &element.ty)),
            Type::Record(fields) => join(fields.iter().zip(0..), "; ", |(f, at)| self.say(&format!("it.f{at}"), &f.ty)),
            Type::Ref { target, .. } => {
                format!("IF it = NIL THEN Support.Say(-1L) ELSE {} END", self.say("it^", target))
            }
            _ => self.say("it", ty),
        };
        format!("BEGIN {body} END")
    }

    pub(super) fn say_class(&self) -> String {
        let arms = join(self.subtypes_first(), "", |id| format!("  | {} => Support.Say({id}L)\n", self.class_name(id)));
        format!("BEGIN\n  TYPECASE o OF NULL => Support.Say(-1L)\n{arms}  END\nEND")
    }

    pub(super) fn say_object(&self) -> String {
        let arms = join(self.subtypes_first(), "", |id| {
            let fields = self.program.hierarchy.classes[id].fields.iter().enumerate();
            let fields = join(fields, "; ", |(at, field)| self.say(&format!("it.a{at}"), &field.component.ty));
            format!("  | {}(it) => {fields}\n", self.class_name(id))
        });
        format!("BEGIN\n  {};\n  TYPECASE o OF NULL =>\n{arms}  END\nEND", self.say("o", &Type::Object(ROOT)))
    }

    fn subtypes_first(&self) -> impl Iterator<Item = ClassId> {
        let classes = (0..self.program.hierarchy.classes.len()).rev();
        classes.filter(|&class| class == ROOT || self.is_needed(&Declaration::Class(class)))
    }
}
