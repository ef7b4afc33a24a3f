//! quake's values. Numbers and truth values are texts: the empty text is false.

use std::cell::RefCell;
use std::path::PathBuf;
use std::rc::Rc;

use m3_frontend::Name;

use super::ast::Procedure;
use super::builtins::Builtin;
use super::collection::{Array, Table};
use super::{Fault, Result};

/// Copies of an array or a table share its contents.
#[derive(Clone)]
pub enum Value {
    Text(Rc<str>),
    Array(Rc<RefCell<Array>>),
    Table(Rc<RefCell<Table>>),
    Procedure(Name, Callee),
}

#[derive(Clone)]
pub enum Callee {
    Script(Rc<Procedure>),
    Builtin(&'static Builtin),
    /// The host knows it by this number.
    Host(usize),
}

impl Value {
    /// An array of the elements of `values`.
    pub fn array<V: Into<Value>>(values: impl IntoIterator<Item = V>) -> Self {
        let mut array = Array::default();
        values.into_iter().for_each(|value| array.extend(value.into().elements()));
        Self::Array(Rc::new(array.into()))
    }

    pub fn table(entries: impl IntoIterator<Item = (Rc<str>, Value)>) -> Self {
        let mut table = Table::default();
        entries.into_iter().for_each(|(key, value)| table.insert(key, value));
        Self::Table(Rc::new(table.into()))
    }

    /// An array's elements, a table's keys, or else the value itself.
    pub fn elements(&self) -> Vec<Value> {
        match self {
            Self::Array(array) => array.borrow().elements().to_vec(),
            Self::Table(table) => table.borrow().keys().cloned().map(Self::Text).collect(),
            _ => vec![self.clone()],
        }
    }

    pub fn texts(&self) -> Vec<Rc<str>> {
        self.elements().iter().map(Self::text).collect()
    }

    /// A procedure gives its name, so that `module(List)` means what it seems to.
    pub fn text(&self) -> Rc<str> {
        match self {
            Self::Text(text) => text.clone(),
            Self::Procedure(name, _) => name.as_str().into(),
            Self::Array(_) | Self::Table(_) => self.texts().join(" ").into(),
        }
    }

    pub fn integer(&self) -> Result<i64> {
        self.text().trim().parse().map_err(|_| self.mismatch("a number").into())
    }

    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Array(array) => array.borrow().elements().len(),
            Self::Table(table) => table.borrow().keys().len(),
            _ => self.text().chars().count(),
        }
    }

    /// In bytes. A text counts each time that it occurs, so this bounds the value's [text](Self::text) too.
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::Array(array) => array.borrow().size(),
            Self::Table(table) => table.borrow().size(),
            Self::Procedure(name, _) => name.len(),
        }
    }

    pub fn is_true(&self) -> bool {
        self.len() > 0
    }

    pub fn equals(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Array(a), Self::Array(b)) => Rc::ptr_eq(a, b),
            (Self::Table(a), Self::Table(b)) => Rc::ptr_eq(a, b),
            _ => self.text() == other.text(),
        }
    }

    pub fn mismatch(&self, expected: &'static str) -> Fault {
        let found = match self {
            Self::Text(text) => format!("the text \"{}\"", &text[..text.floor_char_boundary(60)]),
            Self::Array(_) => "an array".into(),
            Self::Table(_) => "a table".into(),
            Self::Procedure(name, _) => format!("the procedure `{name}`"),
        };
        Fault::WrongValue { expected, found }
    }
}

impl From<Rc<str>> for Value {
    fn from(text: Rc<str>) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl From<PathBuf> for Value {
    fn from(path: PathBuf) -> Self {
        path.display().to_string().into()
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        if truth { "TRUE" } else { "" }.into()
    }
}

impl From<i64> for Value {
    fn from(number: i64) -> Self {
        number.to_string().into()
    }
}

/// The result of a procedure that has none.
impl From<()> for Value {
    fn from((): ()) -> Self {
        "".into()
    }
}
