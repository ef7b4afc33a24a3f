//! Writing a program as an interface, and two modules that share its procedures between them.

use super::operators::Operator;
use super::tree::{
    Binding, Expr, ExprKind, Mode, Place, ProcedureId, Program, Selector, Statement, Storage, VariableId,
};
use super::types::{Base, COLOURS, Component, Range, Type};

pub fn units(program: &Program) -> Vec<(&'static str, String)> {
    let printer = Printer(program);
    let procedures = |half| {
        let ids = program.top_level.iter().skip(half).step_by(2);
        join(ids, "", |&id| printer.procedure(id))
    };
    let imports = "IMPORT IO, Fmt, Word, Long, RuntimeError;";
    let say = "PROCEDURE Say(n: LONGINT) = BEGIN IO.Put(\" \" & Fmt.LongInt(n)) END Say;";
    let allocations = join(&program.globals, "", |(storage, global)| printer.allocation(*storage, global));
    let body = printer.statements(&program.body);
    vec![
        ("Shared.i3", printer.interface()),
        ("Shared.m3", format!("MODULE Shared;\n{imports}\n{say}\n{}BEGIN\n{allocations}END Shared.\n", procedures(0))),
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

/// A statement that prints every ordinal inside `value`.
fn say_leaves(value: &str, ty: &Type) -> String {
    let say = |value: &str, range: &Range| format!("Say({})", conversion(value, range.base, Base::Longint.whole()));
    let index = format!("i{}", ty.depth());
    let each = |over: &Range, body| format!("FOR {index} := FIRST({0}) TO LAST({0}) DO {body} END", range(*over));
    match ty {
        Type::Ordinal(range) => say(value, range),
        Type::Set(range) => each(range, format!("IF {index} IN {value} THEN {} END", say(&index, range))),
        Type::Array(range, element) => each(range, say_leaves(&format!("{value}[{index}]"), &element.ty)),
        Type::Record(fields) if fields.is_empty() => format!("EVAL {value}"),
        Type::Record(fields) => {
            join(fields.iter().zip(0..), "; ", |(f, at)| say_leaves(&format!("{value}.f{at}"), &f.ty))
        }
    }
}

struct Printer<'p>(&'p Program);

impl Printer<'_> {
    fn interface(&self) -> String {
        let Program { types, globals, top_level, .. } = self.0;
        let types = join(types, "", |ty| format!("TYPE {} = {};\n", self.name(ty), self.definition(ty)));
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
        format!("INTERFACE Shared;\n{fixed}{types}{globals}PROCEDURE Say(n: LONGINT);\n{headings}END Shared.\n")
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
        let procedure = &self.0.procedures[id];
        let formals = join(&procedure.formals, "; ", |formal| {
            let mode = match formal.mode {
                Mode::Value => "",
                Mode::Var => "VAR ",
                Mode::Readonly => "READONLY ",
            };
            let open = || format!("ARRAY OF {}", self.component(formal.ty.component(0)));
            format!("{mode}v{}: {}", formal.variable, if formal.is_open { open() } else { self.name(&formal.ty) })
        });
        let result = procedure.result.as_ref().map_or_else(String::new, |ty| format!(": {}", self.name(ty)));
        format!("PROCEDURE P{id}({formals}){result} RAISES {{Signal}}")
    }

    fn procedure(&self, id: ProcedureId) -> String {
        format!("{} =\n{} P{id};\n", self.heading(id), self.statement(&self.0.procedures[id].body))
    }

    /// On indented lines of their own.
    fn statements(&self, statements: &[Statement]) -> String {
        let text = join(statements, ";\n", |statement| self.statement(statement));
        format!("\n{}", join(text.lines(), "", |line| format!("  {line}\n")))
    }

    fn statement(&self, statement: &Statement) -> String {
        let (expr, nested) = (|expr| self.expr(expr), |body: &[Statement]| self.statements(body));
        match statement {
            Statement::Show { tag, value } => {
                let leaves = say_leaves("it", &value.ty);
                format!("WITH it = {} DO IO.Put(\"{tag}:\"); {leaves}; IO.Put(\"\\n\") END", expr(value))
            }
            Statement::Assign(place, value) => format!("{} := {}", self.place(place), expr(value)),
            Statement::Inc(place, amount) => format!("INC({}, {})", self.place(place), expr(amount)),
            Statement::Slide { to, from, count } => join([to, from], " := ", |(array, start)| {
                format!("SUBARRAY({}, {}, {})", self.place(array), expr(start), expr(count))
            }),
            Statement::Call { procedure, arguments, result } => {
                let prefix = match (result, &self.0.procedures[*procedure].result) {
                    (Some(variable), _) => format!("{} := ", self.variable(*variable)),
                    (None, Some(_)) => "EVAL ".into(),
                    (None, None) => String::new(),
                };
                format!("{prefix}P{procedure}({})", join(arguments, ", ", expr))
            }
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

    fn expr(&self, expr: &Expr) -> String {
        let list = |exprs: &[Expr]| join(exprs, ", ", |expr| self.expr(expr));
        match &expr.kind {
            ExprKind::Literal(number) => literal(expr.ty.range().base, *number),
            ExprKind::Load(place) => self.place(place),
            ExprKind::Convert(operand) => conversion(&self.expr(operand), operand.ty.range().base, expr.ty.range()),
            ExprKind::Apply(Operator::Symbol(symbol), operands) => match operands.as_slice() {
                [operand] => format!("({symbol} {})", self.expr(operand)),
                _ => format!("({})", join(operands, &format!(" {symbol} "), |operand| self.expr(operand))),
            },
            ExprKind::Apply(Operator::Builtin(name), operands) => format!("{name}({})", list(operands)),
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
