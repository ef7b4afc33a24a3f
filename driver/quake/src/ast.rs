//! The syntax tree of a script.

use std::rc::Rc;

use m3_frontend::Name;
use m3_frontend::source::Span;

pub type Block = Vec<Statement>;

pub enum Statement {
    Define {
        procedure: Rc<Procedure>,
        modifiers: Modifiers,
    },
    Assign {
        target: Expression,
        value: Expression,
        modifiers: Modifiers,
    },
    /// `target += value`.
    Append {
        target: Expression,
        value: Expression,
    },
    Call(Expression),
    If {
        condition: Expression,
        then: Block,
        otherwise: Block,
    },
    Foreach {
        name: Name,
        collection: Expression,
        body: Block,
    },
    Return(Option<Expression>),
    Redirect {
        file: Expression,
        appends: bool,
        body: Block,
    },
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Modifiers {
    pub is_local: bool,
    pub is_readonly: bool,
}

pub struct Procedure {
    pub name: Name,
    pub span: Span,
    pub formals: Vec<Name>,
    pub body: Block,
}

pub struct Expression {
    pub kind: Kind,
    pub span: Span,
}

pub enum Kind {
    Text(Rc<str>),
    Name(Name),
    /// `$NAME`.
    Environment(Name),
    Array(Vec<Expression>),
    Table(Vec<(Expression, Option<Expression>)>),
    Call(Box<Expression>, Vec<Expression>),
    /// `array[index]`.
    Element(Box<Expression>, Box<Expression>),
    /// `table{key}`.
    Entry(Box<Expression>, Box<Expression>),
    Join(Vec<Expression>),
    Contains(Box<Expression>, Box<Expression>),
    Not(Box<Expression>),
    And(Vec<Expression>),
    Or(Vec<Expression>),
}
