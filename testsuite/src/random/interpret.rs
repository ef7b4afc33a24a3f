//! Running a program as the language definition says, to learn what it must print.

use std::collections::{BTreeSet, HashMap};

use super::classes::ClassId;
use super::memory::{Location, Memory, Step};
use super::operators::{self, Operator};
use super::show;
use super::tree::{
    Binding, Callee, Expr, ExprKind, Mode, Place, ProcedureId, Program, Selector, Statement, Storage, VariableId,
};
use super::types::{Base, Type, Value};

/// Far more blocks of statements than the generator lets a program run.
const FUEL: usize = 1_000_000;

/// `None` if the program does not end, uses an undeclared variable, or lets an exception out. Only shrinking leads there.
pub fn output(program: &Program) -> Option<String> {
    let memory = Memory::new(program.target);
    let mut machine = Machine { program, memory, bindings: HashMap::new(), output: String::new(), fuel: FUEL };
    let outcome = (program.globals.iter())
        .try_for_each(|(storage, global)| machine.declare_global(*storage, global))
        .and_then(|()| machine.run_all(&program.body));
    (outcome.is_ok() && machine.fuel > 0).then_some(machine.output)
}

/// The ways for a statement to end other than normally.
enum Exception {
    RuntimeError,
    Signal(Value),
    Return(Option<Value>),
    Exit,
    /// The program has no output to compare with.
    Invalid,
}

type Outcome<T = ()> = Result<T, Exception>;

struct Machine<'p> {
    program: &'p Program,
    memory: Memory,
    bindings: HashMap<VariableId, Location>,
    output: String,
    /// How many more blocks of statements may run. It is zero once the program is found invalid.
    fuel: usize,
}

fn check(holds: bool) -> Outcome {
    if holds { Ok(()) } else { Err(Exception::RuntimeError) }
}

impl Machine<'_> {
    fn run_all(&mut self, statements: &[Statement]) -> Outcome {
        self.fuel = self.fuel.checked_sub(1).ok_or(Exception::Invalid)?;
        statements.iter().try_for_each(|statement| self.run(statement))
    }

    fn run(&mut self, statement: &Statement) -> Outcome {
        match statement {
            Statement::Show { tag, value } => {
                let numbers = show::numbers(&self.evaluate(value)?, &self.memory);
                let words: Vec<_> = numbers.iter().map(|number| format!("{number} ")).collect();
                self.output += &format!("{}#{tag}\n", words.concat());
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
                let count = self.number(count)?;
                let (source, target) = (self.locate(&from.0)?, self.locate(&to.0)?);
                let (source, target) = (self.subarray(source, &from.1, count)?, self.subarray(target, &to.1, count)?);
                self.memory.write(&target, self.memory.read(&source));
                Ok(())
            }
            Statement::Call { callee, arguments, result } => {
                if let (Some(value), Some(variable)) = (self.call(*callee, arguments)?, result) {
                    let location = self.location_of(*variable)?;
                    self.memory.write(&location, value);
                }
                Ok(())
            }
            Statement::UseText(_, procedure) => self.invoke(*procedure, &[]).map(drop),
            Statement::Litter(_) => Ok(()),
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
        self.invoke(procedure.ok_or(Exception::RuntimeError)?, arguments)
    }

    fn invoke(&mut self, procedure: ProcedureId, arguments: &[Expr]) -> Outcome<Option<Value>> {
        let procedure = &self.program.procedures[procedure];
        // An argument may call the same procedure, so no formal is bound until all are known.
        let mut formals = Vec::new();
        for (formal, argument) in procedure.signature.formals.iter().zip(arguments) {
            let fits = |place: &Place| place.ty == formal.ty || matches!(place.ty, Type::Array(..));
            let location = match &argument.kind {
                ExprKind::Load(place) if formal.mode != Mode::Value && fits(place) && !place.is_packed => {
                    self.locate(place)?
                }
                _ => {
                    let value = self.evaluate_as(&formal.ty, argument)?;
                    Location::of_cell(self.memory.allocate(value))
                }
            };
            formals.push((formal.variable, location));
        }
        self.bindings.extend(formals);
        match self.run(&procedure.body) {
            Err(Exception::Return(result)) => Ok(result),
            Ok(()) if procedure.signature.result.is_some() => Err(self.give_up()),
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
            ExprKind::NewReferent => {
                let Type::Ref { target, .. } = &expr.ty else { unreachable!("the program is well typed") };
                Ok(Value::Ref(self.memory.allocate(target.default_value())))
            }
            ExprKind::Last(array) => {
                let Type::Array(index, _) = array.ty else { unreachable!("the program is well typed") };
                self.locate(array).map(|_| Value::Ordinal(index.last))
            }
            ExprKind::Call(procedure, arguments) => self.invoke(*procedure, arguments)?.ok_or_else(|| self.give_up()),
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
        Ok(Value::Object(class, self.memory.allocate(Value::Aggregate(values))))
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

    fn subarray(&mut self, array: Location, start: &Expr, count: i128) -> Outcome<Location> {
        let (start, length) = (self.number(start)?, self.memory.read(&array).components().len());
        check(start >= 0 && count >= 0 && start + count <= length as i128)?;
        Ok(array.then(Step::Elements(start as usize..(start + count) as usize)))
    }

    fn locate(&mut self, place: &Place) -> Outcome<Location> {
        let mut location = self.location_of(place.variable)?;
        for selector in &place.selectors {
            location = match selector {
                Selector::Field(position) => location.then(Step::Component(*position)),
                Selector::Member(position) => self.referent(&location)?.then(Step::Component(*position)),
                Selector::Referent => self.referent(&location)?,
                Selector::Index(range, index) => {
                    let index = self.evaluate_as(&Type::Ordinal(*range), index)?.number();
                    location.then(Step::Component((index - range.first) as usize))
                }
                Selector::Subarray(start, count) => self.subarray(location, start, *count as i128)?,
                Selector::View { from, to } if from == to => location,
                Selector::View { from, to } => location.then(Step::Pun { from: from.clone(), to: to.clone() }),
            };
        }
        Ok(location)
    }

    fn referent(&self, reference: &Location) -> Outcome<Location> {
        match self.memory.read(reference) {
            Value::Object(_, cell) | Value::Ref(cell) => Ok(Location::of_cell(cell)),
            _ => Err(Exception::RuntimeError),
        }
    }

    fn location_of(&mut self, variable: VariableId) -> Outcome<Location> {
        self.bindings.get(&variable).cloned().ok_or_else(|| self.give_up())
    }

    fn give_up(&mut self) -> Exception {
        self.fuel = 0;
        Exception::Invalid
    }

    fn load(&mut self, place: &Place) -> Outcome<Value> {
        let location = self.locate(place)?;
        Ok(self.memory.read(&location))
    }

    fn store(&mut self, place: &Place, value: Value) -> Outcome {
        let (location, value) = (self.locate(place)?, self.member(&place.ty, value)?);
        self.memory.write(&location, value);
        Ok(())
    }

    fn declare_global(&mut self, storage: Storage, Binding { variable, ty, initial }: &Binding) -> Outcome {
        match &initial.kind {
            ExprKind::Load(view) if storage == Storage::Untraced => self.alias(*variable, view),
            _ => self.declare(*variable, ty, initial),
        }
    }

    fn declare(&mut self, variable: VariableId, ty: &Type, initial: &Expr) -> Outcome {
        let value = self.evaluate_as(ty, initial)?;
        self.bind(variable, value);
        Ok(())
    }

    fn bind(&mut self, variable: VariableId, value: Value) {
        self.bindings.insert(variable, Location::of_cell(self.memory.allocate(value)));
    }

    fn alias(&mut self, variable: VariableId, place: &Place) -> Outcome {
        let location = self.locate(place)?;
        self.bindings.insert(variable, location);
        Ok(())
    }
}
