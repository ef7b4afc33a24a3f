//! Writing statements and expressions.

use super::{Printer, bounds, class_name, conversion, join, literal, range, real_literal, show};
use crate::random::operators::Operator;
use crate::random::tree::{
    Binding, Callee, Expr, ExprKind, Place, Selector, Statement, Storage, TypecaseArm, VariableId,
};
use crate::random::types::{Base, Type};

impl Printer<'_> {
    /// On indented lines of their own.
    pub(super) fn statements(&self, statements: &[Statement]) -> String {
        let text = join(statements, ";\n", |statement| self.statement(statement));
        format!("\n{}", join(text.lines(), "", |line| format!("  {line}\n")))
    }

    pub(super) fn statement(&self, statement: &Statement) -> String {
        let (expr, nested) = (|expr| self.expr(expr), |body: &[Statement]| self.statements(body));
        match statement {
            Statement::Show { tag, value } => {
                let leaves = show::statement("it", &value.ty);
                format!("WITH it = {} DO IO.Put(\"{tag}:\"); {leaves}; IO.Put(\"\\n\") END", expr(value))
            }
            Statement::Assign(place, value) => format!("{} := {}", self.place(place), expr(value)),
            Statement::Inc(place, amount) => format!("INC({}, {})", self.place(place), expr(amount)),
            Statement::Slide { to, from, count } => join([to, from], " := ", |(array, start)| {
                format!("SUBARRAY({}, {}, {})", self.place(array), expr(start), expr(count))
            }),
            Statement::Call { callee, arguments, result } => self.call(*callee, arguments, *result),
            Statement::Block { locals, procedures, body } => {
                let locals = join(locals, "", |Binding { variable, ty, initial }| {
                    format!("VAR v{variable}: {} := {};\n", self.name(ty), expr(initial))
                });
                format!("{locals}{}BEGIN{}END", join(procedures, "", |&id| self.procedure(id)), nested(body))
            }
            Statement::With { variable, value, body } => {
                format!("WITH v{variable} = {} DO{}END", expr(value), nested(body))
            }
            Statement::If { condition, then, otherwise } => {
                format!("IF {} THEN{}ELSE{}END", expr(condition), nested(then), nested(otherwise))
            }
            Statement::Case { selector, arms, otherwise } => {
                let arms = join(arms, "", |(labels, body)| format!("| {} =>{}", bounds(*labels), nested(body)));
                let otherwise = join(otherwise, "", |body| format!("ELSE{}", nested(body)));
                format!("CASE {} OF\n{arms}{otherwise}END", expr(selector))
            }
            Statement::Typecase { selector, arms, otherwise } => {
                let arms = join(arms, "", |TypecaseArm { class, variable, body }| {
                    let variable = join(variable, "", |variable| format!("(v{variable})"));
                    format!("| {}{variable} =>{}", class_name(*class), nested(body))
                });
                let otherwise = join(otherwise, "", |body| format!("ELSE{}", nested(body)));
                format!("TYPECASE {} OF\n{arms}{otherwise}END", expr(selector))
            }
            Statement::While { condition, body } => format!("WHILE {} DO{}END", expr(condition), nested(body)),
            Statement::For { index, first, last, step, body } => {
                format!("FOR v{index} := {} TO {} BY {} DO{}END", expr(first), expr(last), expr(step), nested(body))
            }
            Statement::Except { body, on_error, argument, on_signal } => {
                let handlers =
                    format!("RuntimeError.E =>{}| Signal(v{argument}) =>{}", nested(on_error), nested(on_signal));
                format!("TRY{}EXCEPT {handlers}END", nested(body))
            }
            Statement::Finally { body, cleanup } => format!("TRY{}FINALLY{}END", nested(body), nested(cleanup)),
            Statement::Raise(argument) => format!("RAISE Signal({})", expr(argument)),
            Statement::Return(result) => format!("RETURN {}", join(result, "", |(_, value)| expr(value))),
            Statement::Exit => "EXIT".into(),
        }
    }

    fn call(&self, callee: Callee, arguments: &[Expr], result: Option<VariableId>) -> String {
        let (procedures, methods) = (&self.0.procedures, &self.0.hierarchy.methods);
        let (name, signature, arguments) = match callee {
            Callee::Procedure(id) => (format!("P{id}"), &procedures[id].signature, arguments),
            Callee::Method(id) => {
                (format!("{}.m{id}", self.expr(&arguments[0])), &methods[id].signature, &arguments[1..])
            }
            Callee::MethodOf(class, id) => (format!("{}.m{id}", class_name(class)), &methods[id].signature, arguments),
        };
        let prefix = match (result, &signature.result) {
            (Some(variable), _) => format!("{} := ", self.variable(variable)),
            (None, Some(_)) => "EVAL ".into(),
            (None, None) => String::new(),
        };
        format!("{prefix}{name}({})", join(arguments, ", ", |argument| self.expr(argument)))
    }

    pub(super) fn expr(&self, expr: &Expr) -> String {
        let list = |exprs: &[Expr]| join(exprs, ", ", |expr| self.expr(expr));
        match &expr.kind {
            ExprKind::Literal(number) => literal(expr.ty.range().base, *number),
            ExprKind::Real(number) => real_literal(*number),
            ExprKind::Text(characters) => text_literal(characters),
            // NIL itself would have the type NULL.
            ExprKind::Nil => format!("No{}", self.name(&expr.ty)),
            ExprKind::Load(place) => self.place(place),
            ExprKind::New(class, bindings) => {
                let bindings = join(bindings, "", |(position, value)| format!(", a{position} := {}", self.expr(value)));
                format!("NEW({}{bindings})", class_name(*class))
            }
            ExprKind::IsType(object, class) => format!("ISTYPE({}, {})", self.expr(object), class_name(*class)),
            ExprKind::Convert(object) if let Type::Object(class) = expr.ty => {
                format!("NARROW({}, {})", self.expr(object), class_name(class))
            }
            ExprKind::Convert(operand) if expr.ty == Type::Real => format!("FLOAT({}, LONGREAL)", self.expr(operand)),
            ExprKind::Round(name, operand) => format!("{name}({}, {})", self.expr(operand), range(expr.ty.range())),
            ExprKind::Convert(operand) => conversion(&self.expr(operand), operand.ty.range().base, expr.ty.range()),
            ExprKind::Apply(Operator::Symbol(symbol), operands) => match operands.as_slice() {
                [operand] => format!("({symbol} {})", self.expr(operand)),
                _ => format!("({})", join(operands, &format!(" {symbol} "), |operand| self.expr(operand))),
            },
            ExprKind::Apply(Operator::Builtin(name), operands) => format!("{name}({})", list(operands)),
            ExprKind::Apply(Operator::Text(name), operands) => format!("Text.{name}({})", list(operands)),
            ExprKind::Apply(Operator::Word(name), operands) => {
                let interface = if operands[0].ty.range().base == Base::Longint { "Long" } else { "Word" };
                format!("{interface}.{name}({})", list(operands))
            }
            ExprKind::Set(parts) => {
                let parts =
                    join(parts, ", ", |(first, last)| join([first].into_iter().chain(last), "..", |e| self.expr(e)));
                format!("{}{{{parts}}}", self.name(&expr.ty))
            }
            ExprKind::Aggregate(parts) => {
                let rest = if parts.len() < expr.ty.component_count() { ", .." } else { "" };
                format!("{}{{{}{rest}}}", self.name(&expr.ty), list(parts))
            }
        }
    }

    fn place(&self, place: &Place) -> String {
        let selectors = join(&place.selectors, "", |selector| match selector {
            Selector::Field(position) => format!(".f{position}"),
            Selector::Member(position) => format!(".a{position}"),
            Selector::Index(_, index) => format!("[{}]", self.expr(index)),
        });
        self.variable(place.variable) + &selectors
    }

    fn variable(&self, variable: VariableId) -> String {
        match self.0.globals.iter().find(|(_, global)| global.variable == variable) {
            Some((Storage::Referent, _)) => format!("v{variable}^"),
            Some((Storage::ObjectField, _)) => format!("v{variable}.it"),
            _ => format!("v{variable}"),
        }
    }
}

fn text_literal(characters: &[u16]) -> String {
    let is_wide = characters.iter().any(|&code| code > 255);
    let body = join(characters, "", |&code| match u8::try_from(code) {
        Ok(byte) if byte.is_ascii_alphabetic() => char::from(byte).into(),
        _ if is_wide => format!("\\x{code:04x}"),
        _ => format!("\\{code:03o}"),
    });
    format!("{}\"{body}\"", if is_wide { "W" } else { "" })
}
