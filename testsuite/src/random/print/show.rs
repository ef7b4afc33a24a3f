//! Writing the code that prints a value, as the numbers that `random::show` gives it.

use super::{class_name, conversion, join, range, real_literal};
use crate::random::classes::Hierarchy;
use crate::random::show::{CHECKSUM_FACTOR, CHECKSUM_MODULUS, EXPONENTS};
use crate::random::types::{Base, Range, Type};

pub const HEADINGS: &str = "\
PROCEDURE Say(n: LONGINT);
PROCEDURE SayReal(x: LONGREAL);
PROCEDURE SayText(t: TEXT);
PROCEDURE SayObject(o: ROOT);
";

pub fn procedures(hierarchy: &Hierarchy) -> String {
    let subtypes_first = || hierarchy.classes.iter().enumerate().rev();
    let numbers = join(subtypes_first(), "", |(id, _)| format!("  | {} => Say({id}L)\n", class_name(id)));
    let fields = join(subtypes_first(), "", |(id, class)| {
        let fields = join(class.fields.iter().enumerate(), "; ", |(at, field)| {
            say(&format!("it.a{at}"), &field.component.ty, "SayClass")
        });
        format!("  | {}(it) => {fields}\n", class_name(id))
    });
    let scales = join(EXPONENTS, ", ", |exponent| real_literal(2f64.powi(exponent)));
    format!(
        r#"PROCEDURE Say(n: LONGINT) = BEGIN IO.Put(" " & Fmt.LongInt(n)) END Say;
PROCEDURE SayReal(x: LONGREAL) =
CONST Scales = ARRAY OF LONGREAL{{{scales}}};
BEGIN
  FOR i := 0 TO LAST(Scales) DO Say(TRUNC(x * Scales[i], LONGINT)) END
END SayReal;
PROCEDURE SayText(t: TEXT) =
VAR sum := 0;
BEGIN
  IF t = NIL THEN Say(-1L); RETURN END;
  FOR i := 0 TO Text.Length(t) - 1 DO
    sum := (sum * {CHECKSUM_FACTOR} + ORD(Text.GetWideChar(t, i))) MOD {CHECKSUM_MODULUS}
  END;
  Say(VAL(Text.Length(t), LONGINT)); Say(VAL(sum, LONGINT))
END SayText;
PROCEDURE SayClass(o: ROOT) =
BEGIN
  TYPECASE o OF NULL => Say(-1L)
{numbers}  END
END SayClass;
PROCEDURE SayObject(o: ROOT) =
BEGIN
  SayClass(o);
  TYPECASE o OF NULL =>
{fields}  END
END SayObject;
"#
    )
}

pub fn statement(value: &str, ty: &Type) -> String {
    say(value, ty, "SayObject")
}

/// `for_objects` names the procedure that prints each object inside the value.
fn say(value: &str, ty: &Type, for_objects: &str) -> String {
    let ordinal = |value: &str, range: &Range| format!("Say({})", conversion(value, range.base, Base::Longint.whole()));
    let index = format!("i{}", ty.depth());
    let each = |over: &Range, body| format!("FOR {index} := FIRST({0}) TO LAST({0}) DO {body} END", range(*over));
    match ty {
        Type::Ordinal(range) => ordinal(value, range),
        Type::Set(range) => each(range, format!("IF {index} IN {value} THEN {} END", ordinal(&index, range))),
        Type::Array(range, element) => each(range, say(&format!("{value}[{index}]"), &element.ty, for_objects)),
        Type::Record(fields) if fields.is_empty() => format!("EVAL {value}"),
        Type::Record(fields) => {
            join(fields.iter().zip(0..), "; ", |(f, at)| say(&format!("{value}.f{at}"), &f.ty, for_objects))
        }
        Type::Real => format!("SayReal({value})"),
        Type::Text => format!("SayText({value})"),
        Type::Object(_) => format!("{for_objects}({value})"),
    }
}
