//! Running a program as the language definition says, to learn what it must print.

use std::collections::{BTreeSet, HashMap};

use super::operators::Operator;
use super::tree::{Expr, ExprKind, Mode, Place, ProcedureId, Program, Selector, Statement, VariableId};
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

fn member(ty: &Type, value: Value) -> Outcome<Value> {
    check(!matches!(ty, Type::Ordinal(range) if !range.contains(value.number())))?;
    Ok(value)
}

impl Machine<'_> {
    fn run_all(&mut self, statements: &[Statement]) -> Outcome {
        statements.iter().try_for_each(|statement| self.run(statement))
    }

    fn run(&mut self, statement: &Statement) -> Outcome {
        match statement {
            Statement::Show { tag, value } => {
                let leaves: Vec<_> = self.evaluate(value)?.leaves().iter().map(|leaf| format!(" {leaf}")).collect();
                self.output += &format!("{tag}:{}\n", leaves.concat());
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
            Statement::Call { procedure, arguments, result } => {
                if let (Some(value), Some(variable)) = (self.call(*procedure, arguments)?, result) {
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

    fn call(&mut self, procedure: ProcedureId, arguments: &[Expr]) -> Outcome<Option<Value>> {
        let procedure = &self.program.procedures[procedure];
        for (formal, argument) in procedure.formals.iter().zip(arguments) {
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
            ExprKind::Load(place) => self.load(place),
            ExprKind::Convert(operand) => self.evaluate_as(&expr.ty, operand),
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
        }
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
        member(ty, self.evaluate(expr)?)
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
            location.path.push(match selector {
                Selector::Field(position) => *position,
                Selector::Index(range, index) => {
                    (self.evaluate_as(&Type::Ordinal(*range), index)?.number() - range.first) as usize
                }
            });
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
        *self.at(&location) = member(&place.ty, value)?;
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
