//! The HIR as text, for `--emit hir`. Each statement is a line, and each expression a term `Operation(operands)`.

use super::{
    Argument, Block, Body, Call, Callee, Const, Entity, ExprId, ExprKind, New, PlaceId, PlaceKind, Program, Range,
    Stmt, StmtKind, UnitId, VarId,
};
use crate::Name;
use crate::types::{FieldRef, TypeId};

impl Program {
    pub fn show_constant(&self, value: &Const, ty: TypeId, within: Option<Name>) -> String {
        Names { program: self, within }.constant(value, ty)
    }

    pub fn dump_unit(&self, id: UnitId) -> String {
        let unit = &self.units[id];
        let names = Names { program: self, within: Some(unit.name) };
        let mut out = format!("{:?} {}\n", unit.kind, unit.name);
        for (name, &decl) in &unit.names {
            out += &match &self.decls[decl].entity {
                Entity::Const(ty, value) => {
                    format!("const {name}: {} = {}\n", names.ty(*ty), names.constant(value, *ty))
                }
                Entity::Type(ty) => format!("type {name} = {}\n", self.show_definition(*ty, names.within)),
                Entity::Var(var) => format!("var {}\n", names.declaration(*var)),
                Entity::Proc(_, ty) => format!("procedure {name}: {}\n", names.ty(*ty)),
                Entity::Exception(_) => format!("exception {name}\n"),
                Entity::Inst(_) => format!("inst {name}\n"),
                Entity::Interface(_) | Entity::Unknown => continue,
            };
        }
        for proc in unit.procs.iter().map(|&proc| &self.procs[proc]) {
            let Some(body) = &proc.body else { continue };
            let mut writer = Writer { names, body, out, depth: 0 };
            writer.line(format!(
                "\nbody {}({})",
                proc.name,
                join(body.formals.iter().map(|&var| names.declaration(var)))
            ));
            body.locals.iter().for_each(|&var| writer.line(format!("  var {}", names.declaration(var))));
            writer.block(&body.stmts);
            out = writer.out;
        }
        out
    }
}

#[derive(Clone, Copy)]
struct Names<'a> {
    program: &'a Program,
    within: Option<Name>,
}

impl Names<'_> {
    fn ty(self, ty: TypeId) -> String {
        self.program.show_type(ty, self.within)
    }

    fn var(self, var: VarId) -> Name {
        self.program.vars[var].name
    }

    fn declaration(self, var: VarId) -> String {
        format!("{}: {}", self.var(var), self.ty(self.program.vars[var].ty))
    }

    fn constant(self, value: &Const, ty: TypeId) -> String {
        let types = &self.program.types;
        let parts = match value {
            Const::Ordinal(value) => return self.program.show_ordinal(ty, *value, self.within),
            Const::Float(value) => return format!("{value:?}"),
            Const::Nil => return "NIL".into(),
            Const::Text(text) => return text.to_string(),
            Const::Proc(proc) => return self.program.procs[*proc].name.to_string(),
            Const::Method { object, method } => return format!("{}.{}", self.ty(*object), types.method(*method).name),
            Const::Variant { tag, fields } => {
                let Some(variant) = types.union(ty).and_then(|union| union.variant(*tag)) else {
                    return tag.to_string();
                };
                let values = join(
                    fields
                        .iter()
                        .zip(&variant.fields)
                        .map(|(value, field)| crate::deep(|| self.constant(value, field.ty))),
                );
                return format!("{}.{}({values})", self.ty(ty), variant.name).replace("()", "");
            }
            Const::Set(ranges) => join(ranges.iter().copied().map(range)),
            Const::Record(values) => {
                join(values.iter().zip(types.fields(ty)).map(|(value, field)| self.constant(value, field.ty)))
            }
            Const::Array(array) => {
                let items =
                    array.items.iter().map(|item| self.constant(item, types.element(ty).unwrap_or(TypeId::ERROR)));
                join(items.chain((array.len > array.items.len() as u64).then(|| "..".into())))
            }
        };
        format!("{{{parts}}}")
    }
}

struct Writer<'a> {
    names: Names<'a>,
    body: &'a Body,
    out: String,
    depth: usize,
}

impl Writer<'_> {
    fn line(&mut self, text: String) {
        self.out.extend([&"  ".repeat(self.depth), &text, "\n"]);
    }

    fn block(&mut self, block: &Block) {
        self.depth += 1;
        block.iter().for_each(|stmt| crate::deep(|| self.statement(stmt)));
        self.depth -= 1;
    }

    fn clause(&mut self, heading: String, block: &Block) {
        self.line(heading);
        self.block(block);
    }

    fn statement(&mut self, stmt: &Stmt) {
        let names = self.names;
        let exception = |&exception| names.program.show_exception(exception, names.within);
        let binding = |var: &Option<VarId>| var.map(|var| format!(" ({})", names.var(var))).unwrap_or_default();
        match &stmt.kind {
            StmtKind::Initialize(var) => self.line(format!("initialize {}", names.var(*var))),
            StmtKind::Assign { target, value } => {
                self.line(format!("{} := {}", self.place(*target), self.expr(*value)))
            }
            StmtKind::Call(call) => self.line(self.call(call)),
            StmtKind::Eval(value) => self.line(format!("eval {}", self.expr(*value))),
            StmtKind::Fail { fault, message } => {
                self.line(format!("fail {}", self.term(format!("{fault:?}"), message)))
            }
            StmtKind::Exit => self.line("exit".into()),
            StmtKind::Return(value) => self.line(self.term("return", value)),
            StmtKind::Bind { var, to } => self.line(format!("bind {} = {}", names.var(*var), self.argument(*to))),
            StmtKind::Dispose(place) => self.line(format!("dispose {}", self.place(*place))),
            StmtKind::Raise { exception: raised, argument } => {
                self.line(format!("raise {}", self.term(exception(raised), argument)))
            }
            StmtKind::Loop(body) => self.clause("loop".into(), body),
            StmtKind::Lock { mutex, body } => self.clause(format!("lock {}", self.expr(*mutex)), body),
            StmtKind::For { index, first, last, step, body } => {
                self.clause(self.term(format!("for {} in ", names.var(*index)), [first, last, step]), body);
            }
            StmtKind::If { arms, otherwise } => {
                for (position, (condition, body)) in arms.iter().enumerate() {
                    self.clause(
                        format!("{} {}", if position == 0 { "if" } else { "elsif" }, self.expr(*condition)),
                        body,
                    );
                }
                self.otherwise(Some(otherwise).filter(|block| !block.is_empty()));
            }
            StmtKind::Case { selector, arms, otherwise } => {
                self.line(format!("case {}", self.expr(*selector)));
                arms.iter().for_each(|arm| {
                    self.clause(format!("| {}", join(arm.labels.iter().copied().map(range))), &arm.body)
                });
                self.otherwise(Some(otherwise));
            }
            StmtKind::Typecase { selector, arms, otherwise } => {
                self.line(format!("typecase {}", self.expr(*selector)));
                for arm in arms {
                    self.clause(
                        format!("| {}{}", join(arm.types.iter().map(|&ty| names.ty(ty))), binding(&arm.binding)),
                        &arm.body,
                    );
                }
                self.otherwise(Some(otherwise));
            }
            StmtKind::TryExcept { body, handlers, otherwise } => {
                self.clause("try".into(), body);
                for arm in handlers {
                    self.clause(
                        format!("except {}{}", join(arm.exceptions.iter().map(exception)), binding(&arm.binding)),
                        &arm.body,
                    );
                }
                self.otherwise(otherwise.as_ref());
            }
            StmtKind::TryFinally { body, finally } => {
                self.clause("try".into(), body);
                self.clause("finally".into(), finally);
            }
        }
    }

    fn otherwise(&mut self, block: Option<&Block>) {
        block.into_iter().for_each(|block| self.clause("else".into(), block));
    }

    fn term<'e>(&self, operation: impl std::fmt::Display, operands: impl IntoIterator<Item = &'e ExprId>) -> String {
        format!("{operation}({})", join(operands.into_iter().map(|&operand| crate::deep(|| self.expr(operand)))))
    }

    fn expr(&self, id: ExprId) -> String {
        let (expr, names) = (&self.body.exprs[id], self.names);
        let typed = |operation: &str| format!("{operation}<{}>", names.ty(expr.ty));
        match &expr.kind {
            ExprKind::Const(value) => names.constant(value, expr.ty),
            ExprKind::Load(place) => self.place(*place),
            ExprKind::Call(call) => self.call(call),
            ExprKind::Closure(proc) => format!("Closure({})", names.program.procs[*proc].name),
            ExprKind::Ordinal { value, check: Some(check) } => self.term(format!("Check<{}>", range(*check)), [value]),
            ExprKind::Ordinal { value, check: None } => self.term(typed("Ordinal"), [value]),
            ExprKind::Narrow(value) => self.term(typed("Narrow"), [value]),
            ExprKind::TopLevel(value) => self.term("TopLevel", [value]),
            ExprKind::Loophole(value) => self.term(typed("Loophole"), [value]),
            ExprKind::Unary(operator, value) => self.term(format!("{operator:?}"), [value]),
            ExprKind::Binary(operator, a, b) => self.term(format!("{operator:?}"), [a, b]),
            ExprKind::Compare(comparison, a, b) => self.term(format!("{comparison:?}"), [a, b]),
            ExprKind::And(a, b) => self.term("And", [a, b]),
            ExprKind::Or(a, b) => self.term("Or", [a, b]),
            ExprKind::In { element, set } => self.term("In", [element, set]),
            ExprKind::Concat(parts) => self.term("Concat", parts),
            ExprKind::Word(operation, operands) => self.term(format!("Word.{operation:?}"), operands),
            ExprKind::Float(value) => self.term(typed("Float"), [value]),
            ExprKind::Round(rounding, value) => self.term(typed(&format!("{rounding:?}")), [value]),
            ExprKind::Set(members) => {
                let member = |&(first, last): &(ExprId, Option<ExprId>)| {
                    last.map_or(self.expr(first), |last| self.term("Range", [&first, &last]))
                };
                format!("{}({})", typed("Set"), join(members.iter().map(member)))
            }
            ExprKind::Array(items) => self.term(typed("Array"), items),
            ExprKind::Record(fields) => self.term(typed("Record"), fields),
            ExprKind::New(New::Array(lengths)) => self.term(typed("New"), lengths),
            ExprKind::New(New::Fixed(fields)) => {
                format!(
                    "{}({})",
                    typed("New"),
                    join(fields.iter().map(|&(index, value)| format!("#{index} := {}", self.expr(value))))
                )
            }
            ExprKind::New(New::Object(fields)) => {
                let name = |field: FieldRef| names.program.types.fields(field.owner)[field.index].name;
                format!(
                    "{}({})",
                    typed("New"),
                    join(fields.iter().map(|&(field, value)| format!("{} := {}", name(field), self.expr(value))))
                )
            }
            ExprKind::Length(array) => format!("Length({})", self.place(*array)),
            ExprKind::Size { array, unit_bits } => format!("Size<{unit_bits}>({})", self.place(*array)),
            ExprKind::Address(place) => format!("Address({})", self.place(*place)),
            ExprKind::IsType(value, ty) => self.term(format!("IsType<{}>", names.ty(*ty)), [value]),
            ExprKind::TypecodeOfValue(value) => self.term("Typecode", [value]),
            ExprKind::TypecodeOfType(ty) => format!("Typecode<{}>", names.ty(*ty)),
            ExprKind::Error => "Error".into(),
        }
    }

    fn place(&self, id: PlaceId) -> String {
        let (place, types) = (&self.body.places[id], &self.names.program.types);
        let inner = |place: &PlaceId| crate::deep(|| self.place(*place));
        match &place.kind {
            PlaceKind::Var(var) => self.names.var(*var).to_string(),
            PlaceKind::Temporary(value) => self.term("Temporary", [value]),
            PlaceKind::Deref(reference) => format!("{}^", self.expr(*reference)),
            PlaceKind::Field { record, index } => {
                format!("{}.{}", inner(record), types.fields(self.body.places[*record].ty)[*index].name)
            }
            PlaceKind::ObjectField { object, field } => {
                format!("{}.{}", crate::deep(|| self.expr(*object)), types.fields(field.owner)[field.index].name)
            }
            PlaceKind::Element { array, index } => format!("{}[{}]", inner(array), self.expr(*index)),
            PlaceKind::Subarray { array, from, count } => {
                self.term(format!("{}.Subarray", inner(array)), [from, count])
            }
            PlaceKind::Narrow(variable) => format!("Narrow<{}>({})", self.names.ty(place.ty), inner(variable)),
            PlaceKind::Reshape(array) => format!("Reshape<{}>({})", self.names.ty(place.ty), inner(array)),
            PlaceKind::Loophole(bits) => format!("Loophole<{}>({})", self.names.ty(place.ty), inner(bits)),
        }
    }

    fn call(&self, call: &Call) -> String {
        let program = self.names.program;
        let callee = match call.callee {
            Callee::Direct(proc) => {
                format!("{}.{}", program.units[program.procs[proc].unit].name, program.procs[proc].name)
            }
            Callee::Indirect(value) => self.term("Indirect", [&value]),
            Callee::Method { receiver, method } => {
                self.term(format!("Method<{}>", program.types.method(method).name), [&receiver])
            }
        };
        format!("{callee}({})", join(call.arguments.iter().map(|&argument| self.argument(argument))))
    }

    fn argument(&self, argument: Argument) -> String {
        match argument {
            Argument::Value(value) => crate::deep(|| self.expr(value)),
            Argument::Place(place) => format!("&{}", self.place(place)),
        }
    }
}

fn range(Range { first, last }: Range) -> String {
    if first == last { first.to_string() } else { format!("{first}..{last}") }
}

fn join(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}
