//! Running statements and evaluating expressions.
//!
//! Every value is held to the host's limit as it is made or changed, and so are the operands of an operation together.
//! Only an operation whose result can be more than a few times their size needs to check beforehand.

use std::ops::ControlFlow::{self, Break, Continue};
use std::path::PathBuf;
use std::{env, mem};

use m3_frontend::source::Span;
use m3_frontend::{Name, deep};

use super::ast::{Block, Expression, Kind, Modifiers, Procedure, Statement};
use super::scopes::scope;
use super::{Arity, Call, Callee, EntryKind, Fault, Machine, Result, Value};

const MAX_CALL_DEPTH: usize = 2000;

/// A `return` breaks, with its value.
type Flow = ControlFlow<Value>;

impl Machine<'_> {
    pub(super) fn execute(&mut self, block: &Block) -> Result<Flow> {
        for statement in block {
            if let Break(value) = deep(|| self.statement(statement))? {
                return Ok(Break(value));
            }
        }
        Ok(Continue(()))
    }

    fn statement(&mut self, statement: &Statement) -> Result<Flow> {
        match statement {
            Statement::Define { procedure, modifiers } => {
                let value = Value::Procedure(procedure.name, Callee::Script(procedure.clone()));
                let defined = self.scopes.assign_global(procedure.name, value, modifiers.is_readonly);
                defined.map_err(|fault| self.place(procedure.span, fault))?;
            }
            Statement::Assign { target, value, modifiers } => {
                let value = self.evaluate(value)?;
                self.assign(target, value, *modifiers).map_err(|stop| self.place(target.span, stop))?;
            }
            Statement::Append { target, value } => {
                let value = self.evaluate(value)?;
                self.append(target, &value).map_err(|stop| self.place(target.span, stop))?;
            }
            Statement::Call(call) => drop(self.evaluate(call)?),
            Statement::If { condition, then, otherwise } => {
                let branch = if self.evaluate(condition)?.is_true() { then } else { otherwise };
                return self.execute(branch);
            }
            Statement::Foreach { name, collection, body } => return self.foreach(*name, collection, body),
            Statement::Return(None) => return Ok(Break(().into())),
            Statement::Return(Some(value)) => return self.evaluate(value).map(Break),
            Statement::Redirect { file, appends, body } => {
                return self.redirect(file, *appends, body).map_err(|stop| self.place(file.span, stop));
            }
        }
        Ok(Continue(()))
    }

    fn assign(&mut self, target: &Expression, value: Value, modifiers: Modifiers) -> Result<()> {
        match &target.kind {
            Kind::Name(name) => self.scopes.assign(*name, value, modifiers)?,
            Kind::Entry(table, key) => match self.evaluate(table)? {
                Value::Table(table) => {
                    let key = self.evaluate(key)?.text();
                    table.borrow_mut().insert(key, value);
                    self.check_size(table.borrow().size())?;
                }
                other => return Err(other.mismatch("a table").into()),
            },
            Kind::Element(array, index) => match self.evaluate(array)? {
                Value::Array(array) => {
                    let (index, new) = (self.evaluate(index)?, value.elements());
                    let index = position(&index, array.borrow().elements().len())?;
                    array.borrow_mut().replace(index, new);
                    self.check_size(array.borrow().size())?;
                }
                other => return Err(other.mismatch("an array").into()),
            },
            _ => unreachable!("the parser admits no other target"),
        }
        Ok(())
    }

    fn append(&mut self, target: &Expression, value: &Value) -> Result<()> {
        if let Kind::Name(name) = target.kind {
            self.scopes.check_writable(name)?;
            if self.scopes.get(name).is_none() {
                return self.assign(target, Value::array([value.clone()]), Modifiers::default());
            }
        }
        match self.evaluate(target)? {
            Value::Array(array) => {
                let new = value.elements();
                array.borrow_mut().extend(new);
                self.check_size(array.borrow().size())
            }
            other => Err(other.mismatch("an array").into()),
        }
    }

    fn foreach(&mut self, name: Name, collection: &Expression, body: &Block) -> Result<Flow> {
        for element in self.evaluate(collection)?.elements() {
            self.scopes.local.push(scope([(name, element)]));
            let flow = self.execute(body)?;
            self.scopes.local.pop();
            if flow.is_break() {
                return Ok(flow);
            }
        }
        Ok(Continue(()))
    }

    fn redirect(&mut self, file: &Expression, appends: bool, body: &Block) -> Result<Flow> {
        let name = self.evaluate(file)?.text();
        let path = self.path(&name);
        self.redirections.push(String::new());
        let flow = self.execute(body)?;
        let written = self.redirections.pop().expect("the body closes what it opens");
        match &*name {
            "_stdout" => self.host.print(&written)?,
            "_stderr" => self.system.print_error(&written),
            _ => {
                let is_kept = appends && self.kind_of(&path) == Some(EntryKind::File);
                let old = if is_kept { self.system.read(&path)? } else { Vec::new() };
                self.write_file(&path, &[old, written.into_bytes()].concat())?;
            }
        }
        Ok(flow)
    }

    fn evaluate(&mut self, expression: &Expression) -> Result<Value> {
        let value = self.host.step().and_then(|()| deep(|| self.value_of(expression)));
        let checked = value.and_then(|value| self.check_size(value.size()).map(|()| value));
        checked.map_err(|stop| self.place(expression.span, stop))
    }

    fn evaluate_all(&mut self, expressions: &[Expression]) -> Result<Vec<Value>> {
        let (mut values, mut size) = (Vec::new(), 0);
        for expression in expressions {
            let value = self.evaluate(expression)?;
            size += value.size();
            self.check_size(size)?;
            values.push(value);
        }
        Ok(values)
    }

    fn value_of(&mut self, expression: &Expression) -> Result<Value> {
        Ok(match &expression.kind {
            Kind::Text(text) => text.clone().into(),
            Kind::Name(name) => self.name(*name)?,
            Kind::Environment(name) => env::var(name.as_str()).unwrap_or_default().into(),
            Kind::Array(elements) => Value::array(self.evaluate_all(elements)?),
            Kind::Table(entries) => {
                let entries = entries.iter().map(|(key, value)| {
                    let key = self.evaluate(key)?.text();
                    Ok((key, value.as_ref().map_or(Ok("".into()), |value| self.evaluate(value))?))
                });
                Value::table(entries.collect::<Result<Vec<_>>>()?)
            }
            Kind::Call(procedure, arguments) => self.call(procedure, arguments, expression.span)?,
            Kind::Element(array, index) => match (self.evaluate(array)?, self.evaluate(index)?) {
                (Value::Array(array), index) => {
                    let array = array.borrow();
                    array.elements()[position(&index, array.elements().len())?].clone()
                }
                (other, _) => return Err(other.mismatch("an array").into()),
            },
            Kind::Entry(table, key) => self.entry(table, key)?.unwrap_or_else(|| "".into()),
            Kind::Contains(table, key) => self.entry(table, key)?.is_some().into(),
            Kind::Join(operands) => {
                self.evaluate_all(operands)?.iter().map(Value::text).collect::<Vec<_>>().concat().into()
            }
            Kind::Not(operand) => (!self.evaluate(operand)?.is_true()).into(),
            // Both evaluate all their operands.
            Kind::And(operands) => self.evaluate_all(operands)?.iter().all(Value::is_true).into(),
            Kind::Or(operands) => self.evaluate_all(operands)?.iter().any(Value::is_true).into(),
        })
    }

    /// An undefined name becomes a variable that holds its own text.
    fn name(&mut self, name: Name) -> Result<Value> {
        if let Some(value) = self.scopes.get(name) {
            return Ok(value);
        }
        self.scopes.assign(name, name.as_str().into(), Modifiers { is_local: true, is_readonly: false })?;
        Ok(name.as_str().into())
    }

    fn entry(&mut self, table: &Expression, key: &Expression) -> Result<Option<Value>> {
        match (self.evaluate(table)?, self.evaluate(key)?.text()) {
            (Value::Table(table), key) => Ok(table.borrow().get(&key).cloned()),
            (other, _) => Err(self.place(table.span, other.mismatch("a table"))),
        }
    }

    fn call(&mut self, procedure: &Expression, arguments: &[Expression], span: Span) -> Result<Value> {
        let (name, callee) = match procedure.kind {
            Kind::Name(name) if self.scopes.get(name).is_none() => {
                let near = self.scopes.procedure_near(name);
                return Err(self.place(procedure.span, Fault::UnknownProcedure { name, near }));
            }
            _ => match self.evaluate(procedure)? {
                Value::Procedure(name, callee) => (name, callee),
                other => return Err(self.place(procedure.span, other.mismatch("a procedure"))),
            },
        };
        let call = Call { name, arguments: self.evaluate_all(arguments)? };
        if self.scripts.calls.borrow().len() >= MAX_CALL_DEPTH {
            return Err(Fault::RecursionTooDeep(MAX_CALL_DEPTH).into());
        }
        self.scripts.calls.borrow_mut().push(span);
        let result = match callee {
            Callee::Script(procedure) => self.enter(&procedure, call),
            Callee::Builtin(builtin) => call.check(builtin.arity).and_then(|()| (builtin.run)(self, &call)),
            Callee::Host(number) => self.host.call(number, self, &call),
        };
        self.scripts.calls.borrow_mut().pop();
        result
    }

    fn enter(&mut self, procedure: &Procedure, call: Call) -> Result<Value> {
        call.check(Arity::Exactly(procedure.formals.len()))?;
        let formals = scope(procedure.formals.iter().copied().zip(call.arguments));
        let callers = mem::replace(&mut self.scopes.local, vec![formals]);
        let flow = self.execute(&procedure.body)?;
        self.scopes.local = callers;
        Ok(flow.break_value().unwrap_or_else(|| ().into()))
    }

    /// Includes a file as if from the top level, so that what it defines outlives the procedure that asked for it.
    pub fn include_globally(&mut self, path: PathBuf) -> Result<()> {
        let callers = mem::take(&mut self.scopes.local);
        let outcome = self.include(path);
        self.scopes.local = callers;
        outcome
    }
}

fn position(index: &Value, length: usize) -> Result<usize> {
    let index = index.integer()?;
    usize::try_from(index).ok().filter(|&index| index < length).ok_or(Fault::IndexOutOfRange { index, length }.into())
}
