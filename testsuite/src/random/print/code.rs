//! Writing statements and expressions.

use super::{Declaration, Printer, bounds, conversion, join, literal, range, real_literal};
use crate::random::operators::Operator;
use crate::random::tree::{
    Binding, Callee, Expr, ExprKind, Place, Selector, Statement, Storage, TextUse, TypecaseArm, VariableId,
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
                format!("{}; Support.EndLine({tag})", self.show(&expr(value), &value.ty))
            }
            Statement::Assign(place, value) => format!("{} := {}", self.place(place), expr(value)),
            Statement::Inc(place, amount) => format!("INC({}, {})", self.place(place), expr(amount)),
            Statement::Slide { to, from, count } => join([to, from], " := ", |(array, start)| {
                format!("SUBARRAY({}, {}, {})", self.place(array), expr(start), expr(count))
            }),
            Statement::Call { callee, arguments, result } => self.call(*callee, arguments, *result),
            Statement::UseText(how, procedure) => {
                self.need(Declaration::WatchedText(*procedure));
                match how {
                    TextUse::Append => format!("EVAL t{procedure} & \"x\""),
                    TextUse::Prepend => format!("EVAL \"x\" & t{procedure}"),
                    TextUse::Length => format!("EVAL Text.Length(t{procedure})"),
                    TextUse::GetChar => format!("EVAL Text.GetChar(t{procedure}, 0)"),
                }
            }
            Statement::Litter(count) => format!("Support.Litter({count})"),
            Statement::Block { locals, procedures, body } => {
                let locals = join(locals, "", |Binding { variable, ty, initial }| {
                    format!("VAR v{variable}: {} := {};\n", self.name(ty), expr(initial))
                });
                format!("{locals}{}BEGIN{}END", join(procedures, "", |&id| self.local_procedure(id)), nested(body))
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
                    format!("| {}{variable} =>{}", self.class_name(*class), nested(body))
                });
                let otherwise = join(otherwise, "", |body| format!("ELSE{}", nested(body)));
                format!("TYPECASE {} OF\n{arms}{otherwise}END", expr(selector))
            }
            Statement::While { condition, body } => format!("WHILE {} DO{}END", expr(condition), nested(body)),
            Statement::For { index, first, last, step, body } => {
                format!("FOR v{index} := {} TO {} BY {} DO{}END", expr(first), expr(last), expr(step), nested(body))
            }
            Statement::Except { body, on_error, argument, on_signal } => {
                let handlers = format!(
                    "RuntimeError.E =>{}| Support.Signal(v{argument}) =>{}",
                    nested(on_error),
                    nested(on_signal)
                );
                format!("TRY{}EXCEPT {handlers}END", nested(body))
            }
            Statement::Finally { body, cleanup } => format!("TRY{}FINALLY{}END", nested(body), nested(cleanup)),
            Statement::Raise(argument) => format!("RAISE Support.Signal({})", expr(argument)),
            Statement::Return(result) => format!("RETURN {}", join(result, "", |(_, value)| expr(value))),
            Statement::Exit => "EXIT".into(),
        }
    }

    fn call(&self, callee: Callee, arguments: &[Expr], result: Option<VariableId>) -> String {
        let (procedures, methods) = (&self.program.procedures, &self.program.hierarchy.methods);
        let (name, signature, arguments) = match callee {
            Callee::Procedure(id) => (self.procedure_name(id), &procedures[id].signature, arguments),
            Callee::Method(id) => (
                format!("{}.{}", self.expr(&arguments[0]), self.method_name(id)),
                &methods[id].signature,
                &arguments[1..],
            ),
            Callee::MethodOf(class, id) => {
                (format!("{}.{}", self.class_name(class), self.method_name(id)), &methods[id].signature, arguments)
            }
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
            ExprKind::Nil => {
                self.need(Declaration::Nil(expr.ty.clone()));
                format!("No{}", self.name(&expr.ty))
            }
            ExprKind::Load(place) => self.place(place),
            ExprKind::New(class, bindings) => {
                let bindings = join(bindings, "", |(position, value)| format!(", a{position} := {}", self.expr(value)));
                format!("NEW({}{bindings})", self.class_name(*class))
            }
            ExprKind::NewReferent => match &expr.ty {
                Type::Ref { target, is_open: true } => {
                    format!("NEW({}, {})", self.name(&expr.ty), target.component_count())
                }
                ty => format!("NEW({})", self.name(ty)),
            },
            ExprKind::Last(array) => format!("LAST({})", self.place(array)),
            ExprKind::Call(procedure, arguments) => format!("{}({})", self.procedure_name(*procedure), list(arguments)),
            ExprKind::IsType(object, class) => format!("ISTYPE({}, {})", self.expr(object), self.class_name(*class)),
            ExprKind::Convert(object) if let Type::Object(class) = expr.ty => {
                format!("NARROW({}, {})", self.expr(object), self.class_name(class))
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

    pub(super) fn place(&self, place: &Place) -> String {
        place.selectors.iter().fold(self.variable(place.variable), |whole, selector| match selector {
            Selector::Field(position) => format!("{whole}.f{position}"),
            Selector::Member(position) => format!("{whole}.a{position}"),
            Selector::Index(_, index) => format!("{whole}[{}]", self.expr(index)),
            Selector::Referent => format!("{whole}^"),
            Selector::Subarray(start, count) => format!("SUBARRAY({whole}, {}, {count})", self.expr(start)),
            Selector::View { from, to } => {
                format!("View{}({whole})^", self.need(Declaration::View { from: from.clone(), to: to.clone() }))
            }
        })
    }

    fn variable(&self, variable: VariableId) -> String {
        let Some(position) = self.program.globals.iter().position(|(_, global)| global.variable == variable) else {
            return format!("v{variable}");
        };
        self.need(Declaration::Global(position));
        match self.program.globals[position].0 {
            Storage::Constant | Storage::Static => format!("v{variable}"),
            Storage::Referent | Storage::Untraced => format!("v{variable}^"),
            Storage::ObjectField => format!("v{variable}.it"),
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
