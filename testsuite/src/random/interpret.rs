//! Running a program as the language definition says, to learn what it must print.

use std::collections::{BTreeSet, HashMap};

use super::classes::ClassId;
use super::operators::{self, Operator};
use super::show;
use super::tree::{Callee, Expr, ExprKind, Mode, Place, Program, Selector, Statement, VariableId};
use super::types::{Base, Type, Value};

pub fn output(program: &Program) -> String {
    let mut machine = Machine { program, cells: Vec::new(), bindings: HashMap::new(), output: String::new() };
    let outcome = (program.globals.iter())
        .try_for_each(|(_, global)| machine.declare(global.variable, &global.ty, &global.initial))
        .and_then(|()| machine.run_all(&program.body));
    assert!(outcome.is_ok(), "the module's body handles every exception");
    machine.output
}

/// The ways for a statement to end other than normally.
enum Exception {
    RuntimeError,
    Signal(Value),
    Return(Option<Value>),
    Exit,
}

type Outcome<T = ()> = Result<T, Exception>;

#[derive(Clone)]
struct Location {
    cell: usize,
    path: Vec<usize>,
}

struct Machine<'p> {
    program: &'p Program,
    cells: Vec<Value>,
    bindings: HashMap<VariableId, Location>,
    output: String,
}

fn check(holds: bool) -> Outcome {
    if holds { Ok(()) } else { Err(Exception::RuntimeError) }
}

impl Machine<'_> {
    fn run_all(&mut self, statements: &[Statement]) -> Outcome {
        statements.iter().try_for_each(|statement| self.run(statement))
    }

    fn run(&mut self, statement: &Statement) -> Outcome {
        match statement {
            Statement::Show { tag, value } => {
                let numbers = show::numbers(&self.evaluate(value)?, &self.cells);
                let words: Vec<_> = numbers.iter().map(|number| format!(" {number}")).collect();
                self.output += &format!("{tag}:{}\n", words.concat());
                Ok(())
            }
            Statement::Assign(place, value) => {
                let value = self.evaluate(value)?;
                self.store(place, value)
            }
            Statement::Inc(place, amount) => {
                let sum = self.load(place)?.number() + self.number(amount)?;
                self.store(place, Value::Ordinal(amount.ty.range().base.wrap(sum)))
            }
            Statement::Slide { to, from, count } => {
                let (source, target) = (self.subarray(from, count)?, self.subarray(to, count)?);
                let elements = self.load(&from.0)?.components()[source].to_vec();
                let location = self.locate(&to.0)?;
                self.at(&location).components()[target].clone_from_slice(&elements);
                Ok(())
            }
            Statement::Call { callee, arguments, result } => {
                if let (Some(value), Some(variable)) = (self.call(*callee, arguments)?, result) {
                    *self.at(&self.bindings[variable].clone()) = value;
                }
                Ok(())
            }
            Statement::Block { locals, body, .. } => {
                locals.iter().try_for_each(|local| self.declare(local.variable, &local.ty, &local.initial))?;
                self.run_all(body)
            }
            Statement::With { variable, value, body } => {
                match &value.kind {
                    ExprKind::Load(place) => self.alias(*variable, place)?,
                    _ => self.declare(*variable, &value.ty, value)?,
                }
                self.run_all(body)
            }
            Statement::If { condition, then, otherwise } => {
                let holds = self.number(condition)? == 1;
                self.run_all(if holds { then } else { otherwise })
            }
            Statement::Case { selector, arms, otherwise } => {
                let number = self.number(selector)?;
                let arm = arms.iter().find(|(labels, _)| labels.contains(number)).map(|(_, body)| body);
                self.run_all(arm.or(otherwise.as_ref()).ok_or(Exception::RuntimeError)?)
            }
            Statement::Typecase { selector, arms, otherwise } => {
                let object = self.evaluate(selector)?;
                let Some(arm) = arms.iter().find(|arm| self.is_type(&object, arm.class)) else {
                    return self.run_all(otherwise.as_ref().ok_or(Exception::RuntimeError)?);
                };
                if let Some(variable) = arm.variable {
                    self.bind(variable, object);
                }
                self.run_all(&arm.body)
            }
            Statement::While { condition, body } => {
                while self.number(condition)? == 1 {
                    match self.run_all(body) {
                        Err(Exception::Exit) => break,
                        outcome => outcome?,
                    }
                }
                Ok(())
            }
            Statement::For { index, first, last, step, body } => {
                let (mut at, last, step) = (self.number(first)?, self.number(last)?, self.number(step)?);
                while if step < 0 { at >= last } else { at <= last } {
                    self.bind(*index, Value::Ordinal(at));
                    match self.run_all(body) {
                        Err(Exception::Exit) => break,
                        outcome => outcome?,
                    }
                    at += step;
                }
                Ok(())
            }
            Statement::Except { body, on_error, argument, on_signal } => match self.run_all(body) {
                Err(Exception::RuntimeError) => self.run_all(on_error),
                Err(Exception::Signal(value)) => {
                    self.bind(*argument, value);
                    self.run_all(on_signal)
                }
                outcome => outcome,
            },
            Statement::Finally { body, cleanup } => {
                let outcome = self.run_all(body);
                self.run_all(cleanup).and(outcome)
            }
            Statement::Raise(argument) => Err(Exception::Signal(self.evaluate(argument)?)),
            Statement::Return(None) => Err(Exception::Return(None)),
            Statement::Return(Some((ty, value))) => Err(Exception::Return(Some(self.evaluate_as(ty, value)?))),
            Statement::Exit => Err(Exception::Exit),
        }
    }

    fn call(&mut self, callee: Callee, arguments: &[Expr]) -> Outcome<Option<Value>> {
        let procedure = match callee {
            Callee::Procedure(procedure) => Some(procedure),
            Callee::MethodOf(class, method) => self.program.hierarchy.body(class, method),
            Callee::Method(method) => match self.evaluate(&arguments[0])? {
                Value::Object(class, _) => self.program.hierarchy.body(class, method),
                _ => None,
            },
        };
        let procedure = &self.program.procedures[procedure.ok_or(Exception::RuntimeError)?];
        for (formal, argument) in procedure.signature.formals.iter().zip(arguments) {
            match &argument.kind {
                ExprKind::Load(place) if formal.mode != Mode::Value && place.ty == formal.ty && !place.is_packed => {
                    self.alias(formal.variable, place)?;
                }
                _ => self.declare(formal.variable, &formal.ty, argument)?,
            }
        }
        match self.run(&procedure.body) {
            Err(Exception::Return(result)) => Ok(result),
            outcome => outcome.map(|()| None),
        }
    }

    fn evaluate(&mut self, expr: &Expr) -> Outcome<Value> {
        match &expr.kind {
            ExprKind::Literal(number) => Ok(Value::Ordinal(*number)),
            ExprKind::Real(number) => Ok(Value::Real(*number)),
            ExprKind::Text(characters) => Ok(Value::Text(characters.clone())),
            ExprKind::Nil => Ok(Value::Nil),
            ExprKind::Load(place) => self.load(place),
            ExprKind::Convert(operand) if expr.ty == Type::Real => Ok(Value::Real(self.number(operand)? as f64)),
            ExprKind::Convert(operand) => self.evaluate_as(&expr.ty, operand),
            ExprKind::Round(name, operand) => {
                let Value::Real(number) = self.evaluate(operand)? else { unreachable!("the program is well typed") };
                Ok(Value::Ordinal(operators::round(name, number, expr.ty.range())))
            }
            ExprKind::Apply(operator, operands) => self.apply(*operator, operands),
            ExprKind::Set(parts) => {
                let Type::Set(range) = expr.ty else { unreachable!("the program is well typed") };
                let mut members = BTreeSet::new();
                for (first, last) in parts {
                    let (first, last) = (self.number(first)?, self.number(last.as_ref().unwrap_or(first))?);
                    check(range.contains(first) && range.contains(last))?;
                    members.extend(first..=last);
                }
                Ok(Value::Set(members))
            }
            ExprKind::Aggregate(parts) => (0..expr.ty.component_count())
                .map(|at| self.evaluate_as(&expr.ty.component(at).ty, &parts[at.min(parts.len() - 1)]))
                .collect::<Outcome<_>>()
                .map(Value::Aggregate),
            ExprKind::New(class, bindings) => self.allocate(*class, bindings),
            ExprKind::IsType(object, class) => {
                let object = self.evaluate(object)?;
                Ok(Value::Ordinal(self.is_type(&object, *class).into()))
            }
        }
    }

    fn allocate(&mut self, class: ClassId, bindings: &[(usize, Expr)]) -> Outcome<Value> {
        let mut values = Vec::new();
        for (position, field) in self.program.hierarchy.classes[class].fields.iter().enumerate() {
            let binding = bindings.iter().find(|(bound, _)| *bound == position);
            values.push(self.evaluate_as(&field.component.ty, binding.map_or(&field.default, |(_, value)| value))?);
        }
        self.cells.push(Value::Aggregate(values));
        Ok(Value::Object(class, self.cells.len() - 1))
    }

    /// NIL is a member of every object type.
    fn is_type(&self, object: &Value, class: ClassId) -> bool {
        !matches!(object, Value::Object(allocated, _) if !self.program.hierarchy.is_subtype(*allocated, class))
    }

    fn member(&self, ty: &Type, value: Value) -> Outcome<Value> {
        check(match ty {
            Type::Ordinal(range) => range.contains(value.number()),
            Type::Object(class) => self.is_type(&value, *class),
            _ => true,
        })?;
        Ok(value)
    }

    fn apply(&mut self, operator: Operator, operands: &[Expr]) -> Outcome<Value> {
        let mut values = Vec::new();
        for operand in operands {
            match (operator, values.as_slice()) {
                (Operator::Symbol("AND"), [Value::Ordinal(0)]) | (Operator::Symbol("OR"), [Value::Ordinal(1)]) => {
                    return Ok(values.remove(0));
                }
                _ => values.push(self.evaluate(operand)?),
            }
        }
        let base = if let Type::Ordinal(range) = operands[0].ty { range.base } else { Base::Boolean };
        operator.apply(base, &values).ok_or(Exception::RuntimeError)
    }

    fn evaluate_as(&mut self, ty: &Type, expr: &Expr) -> Outcome<Value> {
        let value = self.evaluate(expr)?;
        self.member(ty, value)
    }

    fn number(&mut self, expr: &Expr) -> Outcome<i128> {
        Ok(self.evaluate(expr)?.number())
    }

    fn subarray(&mut self, (array, start): &(Place, Expr), count: &Expr) -> Outcome<std::ops::Range<usize>> {
        let (start, count) = (self.number(start)?, self.number(count)?);
        check(start >= 0 && count >= 0 && start + count <= array.ty.component_count() as i128)?;
        Ok(start as usize..(start + count) as usize)
    }

    fn locate(&mut self, place: &Place) -> Outcome<Location> {
        let mut location = self.bindings[&place.variable].clone();
        for selector in &place.selectors {
            let position = match selector {
                Selector::Field(position) => *position,
                Selector::Member(position) => {
                    let &mut Value::Object(_, cell) = self.at(&location) else { return Err(Exception::RuntimeError) };
                    location = Location { cell, path: Vec::new() };
                    *position
                }
                Selector::Index(range, index) => {
                    (self.evaluate_as(&Type::Ordinal(*range), index)?.number() - range.first) as usize
                }
            };
            location.path.push(position);
        }
        Ok(location)
    }

    fn at(&mut self, location: &Location) -> &mut Value {
        location.path.iter().fold(&mut self.cells[location.cell], |value, &position| &mut value.components()[position])
    }

    fn load(&mut self, place: &Place) -> Outcome<Value> {
        let location = self.locate(place)?;
        Ok(self.at(&location).clone())
    }

    fn store(&mut self, place: &Place, value: Value) -> Outcome {
        let location = self.locate(place)?;
        *self.at(&location) = self.member(&place.ty, value)?;
        Ok(())
    }

    fn declare(&mut self, variable: VariableId, ty: &Type, initial: &Expr) -> Outcome {
        let value = self.evaluate_as(ty, initial)?;
        self.bind(variable, value);
        Ok(())
    }

    fn bind(&mut self, variable: VariableId, value: Value) {
        self.bindings.insert(variable, Location { cell: self.cells.len(), path: Vec::new() });
        self.cells.push(value);
    }

    fn alias(&mut self, variable: VariableId, place: &Place) -> Outcome {
        let location = self.locate(place)?;
        self.bindings.insert(variable, location);
        Ok(())
    }
}
