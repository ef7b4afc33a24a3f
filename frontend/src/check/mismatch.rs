//! Explaining why two types do not fit, and what would.

use super::report::{Reported, count, enumerate};
use super::{Checker, StaticError};
use crate::Diagnostic;
use crate::hir::{ExprId, Mode};
use crate::source::Span;
use crate::types::{FloatKind, Raises, Signature, TypeId, TypeKind};

impl Checker<'_> {
    /// Reports that the expression at `span` has the type `found`.
    pub(super) fn mismatch(&mut self, span: Span, expected: TypeId, found: TypeId) -> &mut Diagnostic {
        let help = self.conversion_advice(span, expected, found).or_else(|| self.difference(expected, found));
        let (expected, found) = self.show_both(expected, found);
        let error = self.error(span, StaticError::TypeMismatch { expected, found });
        error.help = help;
        error
    }

    pub(super) fn bad_operands(&mut self, operator: &str, left: ExprId, right: ExprId, span: Span) -> Reported {
        let (a, b) = (self.type_of(left), self.type_of(right));
        let help = self.operator_advice(operator, left, right);
        let operands = if self.types().same(a, b) {
            format!("operands of type `{}`", self.show(a))
        } else {
            let (first, second) = self.show_both(a, b);
            format!("`{first}` and `{second}`")
        };
        self.error(span, StaticError::BadOperands { operator: operator.into(), operands }).help = help;
        Reported
    }

    fn operator_advice(&self, operator: &str, left: ExprId, right: ExprId) -> Option<String> {
        let (types, a, b) = (self.types(), self.type_of(left), self.type_of(right));
        let is_text = |ty| types.same(ty, TypeId::TEXT);
        let is_number = |ty| types.is_integer(ty) || types.is_float(ty);
        let is_ordering = matches!(operator, "<" | "<=" | ">" | ">=");
        let [first, second] = [left, right].map(|operand| self.snippet(self.span_of(operand)).unwrap_or("..."));
        Some(match (operator, types.base_kind(a)) {
            ("/", _) if types.is_integer(a) && types.is_integer(b) => "use DIV, or convert both with FLOAT".into(),
            ("DIV", _) if types.is_float(a) || types.is_float(b) => "use `/` on floating-point values".into(),
            ("+", _) if is_text(a) => "`&` joins texts".into(),
            ("+" | "-", TypeKind::Char | TypeKind::WideChar | TypeKind::Enum(_)) if types.is_integer(b) => {
                format!("write `VAL(ORD({first}) {operator} {second}, {})`, or use INC and DEC", self.show(a))
            }
            ("+" | "-", TypeKind::Set { element }) if self.is_assignable(b, *element) => {
                format!("put the element in a set: `{}{{{second}}}`", self.show(a))
            }
            _ if is_ordering && is_text(a) && is_text(b) => "`Text.Compare` orders texts".into(),
            _ if is_ordering && types.same(a, TypeId::BOOLEAN) && is_number(b) => {
                "comparisons do not chain: join two with AND".into()
            }
            _ if is_number(a) && is_number(b) && !self.have_common_base(a, b) => {
                // Convert a constant, or else the operand that loses nothing by it.
                let rank = |operand, ty| {
                    (types.is_float(ty), self.known(operand).is_none(), types.layout(types.base(ty)).bits)
                };
                let (weaker, wanted) = if rank(left, a) < rank(right, b) { (left, b) } else { (right, a) };
                self.conversion_advice(self.span_of(weaker), wanted, self.type_of(weaker))?
            }
            _ if matches!(operator, "=" | "#") => self
                .conversion_advice(self.span_of(right), a, b)
                .filter(|_| !is_text(a))
                .or_else(|| self.difference(a, b))?,
            _ => return None,
        })
    }

    /// Qualifies the names if that is what it takes to tell them apart.
    pub(super) fn show_both(&self, a: TypeId, b: TypeId) -> (String, String) {
        let (first, second) = (self.show(a), self.show(b));
        if first != second {
            (first, second)
        } else {
            (self.program.show_type(a, None), self.program.show_type(b, None))
        }
    }

    /// `Digit = [0..9]`.
    pub(super) fn show_with_definition(&self, ty: TypeId) -> String {
        self.definition(ty).map_or_else(|| self.show(ty), |definition| format!("{} = {definition}", self.show(ty)))
    }

    /// What a declared name stands for.
    fn definition(&self, ty: TypeId) -> Option<String> {
        self.types().name(ty)?.unit?;
        Some(self.program.show_definition(ty, Some(self.unit().name))).filter(|definition| *definition != self.show(ty))
    }

    /// The call or the literal that turns the expression at `span` into what is expected.
    pub(super) fn conversion_advice(&self, span: Span, expected: TypeId, found: TypeId) -> Option<String> {
        use TypeKind::{Char, Enum, Float, Integer, Longint};
        let types = self.types();
        let text = self.snippet(span).unwrap_or("...");
        let number = text.strip_prefix('-').unwrap_or(text);
        let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let is_text = |ty| types.same(ty, TypeId::TEXT);
        let target = self.show(types.base(expected));
        let rewritten = match (types.base_kind(expected), types.base_kind(found)) {
            (Float(kind), Integer) if is_digits(number) => float_literal(&format!("{text}.0"), *kind),
            (Float(kind), Float(_)) if is_float_literal(number) => float_literal(text, *kind),
            (Float(_), Float(_)) if text.starts_with("FLOAT") && text.ends_with(')') && !text.contains(',') => {
                format!("{}, {target})", &text[..text.len() - 1])
            }
            (Float(FloatKind::Real), Integer | Longint | Float(_)) => format!("FLOAT({text})"),
            (Float(_), Integer | Longint | Float(_)) => format!("FLOAT({text}, {target})"),
            (Integer, Float(_)) => {
                return Some(format!("say how to round it: `ROUND({text})`, or TRUNC, FLOOR or CEILING"));
            }
            (Longint, Integer) if is_digits(number) => format!("{text}L"),
            (Longint, Integer) | (Integer, Longint) => format!("VAL({text}, {target})"),
            (Enum(_), Integer) if types.same(expected, TypeId::BOOLEAN) => format!("{text} # 0"),
            (Enum(_) | Char, Integer) => format!("VAL({text}, {target})"),
            (Integer, Enum(_) | Char) => format!("ORD({text})"),
            (TypeKind::Union(_), TypeKind::Union(_)) if types.share_base_declaration(expected, found) => {
                format!("COERCE({text}, {target})")
            }
            (Char, _) if is_text(found) && text.len() == 3 && text.starts_with('"') => text.replace('"', "'"),
            (_, Char) if is_text(expected) && text.starts_with('\'') => text.replace('\'', "\""),
            (_, Char) if is_text(expected) => format!("Text.FromChar({text})"),
            (_, Integer) if is_text(expected) => format!("Fmt.Int({text})"),
            (_, Longint) if is_text(expected) => format!("Fmt.LongInt({text})"),
            (_, Float(kind)) if is_text(expected) => format!("Fmt.{kind:?}({text})"),
            _ if is_text(expected) && types.same(found, TypeId::BOOLEAN) => format!("Fmt.Bool({text})"),
            (_, TypeKind::Ref { referent, .. })
                if types.same(*referent, expected) || self.is_array_for(*referent, expected) =>
            {
                format!("{text}^")
            }
            (TypeKind::Ref { referent, .. }, _) if self.is_array_for(found, *referent) => {
                return Some("to copy into the array that a reference refers to, write `^` after the reference".into());
            }
            (_, TypeKind::Procedure(Signature { result: Some(result), .. }))
                if self.is_assignable(*result, expected) =>
            {
                return Some(format!("to call the procedure, write `{text}(...)`"));
            }
            _ => return None,
        };
        Some(format!("write `{rewritten}`"))
    }

    fn is_array_for(&self, array: TypeId, expected: TypeId) -> bool {
        self.types().element(array).is_some() && self.is_assignable(array, expected)
    }

    /// Why two types that look related are not.
    fn difference(&self, expected: TypeId, found: TypeId) -> Option<String> {
        let types = self.types();
        if let (TypeKind::Procedure(covering), TypeKind::Procedure(covered)) =
            (types.base_kind(expected), types.base_kind(found))
        {
            return self.why_not_covered(covering, covered);
        }
        if types.range(expected).is_some() && self.have_common_base(expected, found) {
            let (expected, found) = (self.show_with_definition(expected), self.show_with_definition(found));
            return Some(format!("`{expected}` and `{found}` have no value in common"));
        }
        if matches!(types.base_kind(found), TypeKind::Address) && self.is_subtype(expected, found) {
            return Some("an ADDRESS cannot be checked, so only an UNSAFE unit may narrow one".into());
        }
        let revelation = self.revelation_advice(found, |widened| widened.is_subtype(types, found, expected));
        revelation.or_else(|| {
            let (first, second) = (self.definition(expected), self.definition(found));
            if first.clone().unwrap_or_else(|| self.show(expected))
                == second.clone().unwrap_or_else(|| self.show(found))
            {
                return Some("the two differ in a brand, a default, or a type that they mention".into());
            }
            let explained = [(expected, first), (found, second)].into_iter();
            let lines =
                explained.filter_map(|(ty, definition)| Some(format!("`{}` is `{}`", self.show(ty), definition?)));
            Some(enumerate(lines.collect())).filter(|text| !text.is_empty())
        })
    }

    /// None if `covering` covers `covered`.
    pub(super) fn why_not_covered(&self, covering: &Signature, covered: &Signature) -> Option<String> {
        let types = self.types();
        if types.covers(covering, covered) {
            return None;
        }
        if covering.formals.len() != covered.formals.len() {
            return Some(format!(
                "it has {}, not {}",
                count(covered.formals.len() as u64, "parameter"),
                covering.formals.len()
            ));
        }
        for (wanted, actual) in covering.formals.iter().zip(&covered.formals) {
            let name = actual.field.name;
            if wanted.mode != actual.mode {
                return Some(format!("the mode of `{name}` is {}, not {}", keyword(actual.mode), keyword(wanted.mode)));
            }
            if !types.same_or_error(wanted.field.ty, actual.field.ty) {
                let (actual, wanted) = self.show_both(actual.field.ty, wanted.field.ty);
                return Some(format!("the type of `{name}` is `{actual}`, not `{wanted}`"));
            }
        }
        let insts = covering.formals.iter().zip(&covered.formals).map(|(wanted, actual)| (wanted.inst, actual.inst));
        if insts
            .chain([(covering.result_inst, covered.result_inst)])
            .any(|(wanted, actual)| !types.same_inst(wanted, actual))
        {
            return Some("its insts are not the same".into());
        }
        let result = |result: Option<TypeId>| result.map_or("nothing".into(), |ty| format!("`{}`", self.show(ty)));
        match (covering.result, covered.result, &covered.raises) {
            (None, Some(_), _) | (Some(_), None, _) => {}
            (Some(wanted), Some(actual), _) if !types.same_or_error(wanted, actual) => {}
            (_, _, Raises::Any) => return Some("it has RAISES ANY, which is more than is allowed".into()),
            (_, _, Raises::Listed(listed)) => {
                let extra = listed.iter().filter(|&&exception| !covering.raises.contains(exception));
                let names = enumerate(extra.map(|&exception| self.quote_exception(exception)).collect());
                return Some(format!("it may raise {names}, which the expected RAISES clause lacks"));
            }
        }
        Some(format!("it returns {}, but should return {}", result(covered.result), result(covering.result)))
    }
}

fn keyword(mode: Mode) -> &'static str {
    match mode {
        Mode::Value => "VALUE",
        Mode::Var => "VAR",
        Mode::Readonly => "READONLY",
    }
}

fn is_float_literal(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
        && text.replace(['D', 'd', 'X', 'x'], "e").parse::<f64>().is_ok()
}

/// The literal `text` with the exponent letter of `kind`.
fn float_literal(text: &str, kind: FloatKind) -> String {
    let (digits, exponent) = text.split_once(char::is_alphabetic).unwrap_or((text, "0"));
    match kind {
        FloatKind::Real if exponent == "0" => digits.into(),
        FloatKind::Real => format!("{digits}E{exponent}"),
        FloatKind::LongReal => format!("{digits}D{exponent}"),
        FloatKind::Extended => format!("{digits}X{exponent}"),
    }
}
