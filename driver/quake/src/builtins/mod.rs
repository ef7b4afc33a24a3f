//! The procedures of the language itself.

mod command;
mod file;
mod pathname;
mod text;

use std::rc::Rc;

use m3_frontend::Name;
use m3_frontend::source::SourceFile;

use super::scopes::Scopes;
use super::{Callee, Fault, Machine, Result, Value};

#[derive(Clone, Copy)]
pub enum Arity {
    Exactly(usize),
    AtLeast(usize),
}

pub struct Call {
    pub name: Name,
    pub arguments: Vec<Value>,
}

impl Call {
    pub fn check(&self, arity: Arity) -> Result<()> {
        let (name, found) = (self.name, self.arguments.len());
        match arity {
            Arity::Exactly(expected) if found != expected => Err(Fault::ArgumentCount { name, expected, found }.into()),
            Arity::AtLeast(expected) if found < expected => Err(Fault::ArgumentCount { name, expected, found }.into()),
            _ => Ok(()),
        }
    }

    pub fn text(&self, position: usize) -> Rc<str> {
        self.arguments[position].text()
    }

    /// The elements of all the arguments.
    pub fn words(&self) -> Vec<Rc<str>> {
        self.arguments.iter().flat_map(Value::texts).collect()
    }
}

type Run = fn(&mut Machine, &Call) -> Result<Value>;

pub struct Builtin {
    name: &'static str,
    pub arity: Arity,
    pub run: Run,
}

const fn fixed(name: &'static str, count: usize, run: Run) -> Builtin {
    Builtin { name, arity: Arity::Exactly(count), run }
}

const fn variadic(name: &'static str, least: usize, run: Run) -> Builtin {
    Builtin { name, arity: Arity::AtLeast(least), run }
}

pub fn define(scopes: &mut Scopes) {
    for builtin in [GENERAL, command::ALL, file::ALL, pathname::ALL, text::ALL].into_iter().flatten() {
        let name = builtin.name.into();
        scopes.predefine(name, Value::Procedure(name, Callee::Builtin(builtin)), true);
    }
}

const GENERAL: &[Builtin] = &[
    variadic("write", 0, |machine, call| machine.write(&call.words().concat()).map(Into::into)),
    variadic("error", 0, |_, call| Err(Fault::Error(call.words().concat().trim().to_owned()).into())),
    fixed("include", 1, |machine, call| machine.include(machine.source_path(&call.text(0))).map(Into::into)),
    fixed("quake", 1, |machine, call| {
        machine.interpret(SourceFile::decode("<quake>".into(), call.text(0).as_bytes())).map(Into::into)
    }),
    fixed("path", 0, |machine, _| Ok(machine.source_folder().to_owned().into())),
    fixed("defined", 1, |machine, call| Ok(machine.variable(&call.text(0)).is_some().into())),
    fixed("empty", 1, |_, call| Ok((!call.arguments[0].is_true()).into())),
    fixed("equal", 2, |_, call| Ok(call.arguments[0].equals(&call.arguments[1]).into())),
    fixed("len", 1, |_, call| Ok((call.arguments[0].len() as i64).into())),
    // It may move a long list into a file, but need not.
    fixed("arglist", 2, |_, call| Ok(call.arguments[1].clone())),
    fixed("hostname", 0, |_, _| Ok(rustix::system::uname().nodename().to_string_lossy().into_owned().into())),
    fixed("date", 0, |_, _| Ok(now("%F"))),
    fixed("datetime", 0, |_, _| Ok(now("%F %T"))),
    fixed("datestamp", 0, |_, _| Ok(now("%F-%H-%M-%S"))),
];

/// In UTC. Those who want reproducible builds fix the time with SOURCE_DATE_EPOCH.
fn now(format: &str) -> Value {
    let seconds = std::env::var("SOURCE_DATE_EPOCH").ok().and_then(|seconds| seconds.parse().ok());
    let fixed = seconds.and_then(|seconds| jiff::Timestamp::from_second(seconds).ok());
    fixed.unwrap_or_else(jiff::Timestamp::now).strftime(format).to_string().into()
}
