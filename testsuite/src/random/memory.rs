//! The interpreter's memory: a cell for each variable and referent, and the ways to name a part of one.

use std::ops::Range;

use super::flat;
use super::target::Target;
use super::types::{Type, Value};

pub struct Memory {
    target: Target,
    cells: Vec<Value>,
}

#[derive(Clone)]
pub struct Location {
    cell: usize,
    path: Vec<Step>,
}

#[derive(Clone)]
pub enum Step {
    Component(usize),
    Elements(Range<usize>),
    /// The bytes of one flat type, taken for another.
    Pun {
        from: Type,
        to: Type,
    },
}

impl Location {
    pub fn of_cell(cell: usize) -> Self {
        Self { cell, path: Vec::new() }
    }

    pub fn then(mut self, step: Step) -> Self {
        self.path.push(step);
        self
    }
}

impl Memory {
    pub fn new(target: Target) -> Self {
        Self { target, cells: Vec::new() }
    }

    /// Returns the new cell.
    pub fn allocate(&mut self, value: Value) -> usize {
        self.cells.push(value);
        self.cells.len() - 1
    }

    pub fn cell(&self, cell: usize) -> &Value {
        &self.cells[cell]
    }

    pub fn read(&self, location: &Location) -> Value {
        read(&self.cells[location.cell], &location.path, self.target)
    }

    pub fn write(&mut self, location: &Location, value: Value) {
        write(&mut self.cells[location.cell], &location.path, value, self.target);
    }
}

fn read(whole: &Value, path: &[Step], target: Target) -> Value {
    match path {
        [] => whole.clone(),
        [Step::Component(position), rest @ ..] => read(&whole.components()[*position], rest, target),
        [Step::Elements(range), rest @ ..] => {
            read(&Value::Aggregate(whole.components()[range.clone()].to_vec()), rest, target)
        }
        [Step::Pun { from, to }, rest @ ..] => read(&flat::pun(whole, from, to, target), rest, target),
    }
}

fn write(whole: &mut Value, path: &[Step], value: Value, target: Target) {
    match path {
        [] => *whole = value,
        [Step::Component(position), rest @ ..] => write(&mut whole.components_mut()[*position], rest, value, target),
        [Step::Elements(range), rest @ ..] => {
            let mut part = read(whole, &path[..1], target);
            write(&mut part, rest, value, target);
            whole.components_mut()[range.clone()].clone_from_slice(part.components());
        }
        [Step::Pun { from, to }, rest @ ..] => {
            let mut view = flat::pun(whole, from, to, target);
            write(&mut view, rest, value, target);
            *whole = flat::pun(&view, to, from, target);
        }
    }
}
