//! The generated parser, and the few ways in which its pairs are read.

use pest::Parser;
use pest::iterators::Pairs;

use crate::source::{FileId, Span};

/// Runs `parse` on several times the stack that the deepest legal nesting needs. pest gives up when its stack runs out.
pub fn with_stack<R>(parse: impl FnOnce() -> R) -> R {
    stacker::grow(32 << 20, parse)
}

#[derive(pest_derive::Parser)]
#[grammar = "syntax/grammar.pest"]
struct Grammar;

pub type Pair<'a> = pest::iterators::Pair<'a, Rule>;

/// A stretch of a file as `scan` leaves it: ASCII, with every token at the offset that it has in the file.
#[derive(Clone, Copy)]
pub struct Code<'a> {
    pub file: FileId,
    pub text: &'a str,
    /// Where `text` starts in the file.
    pub base: usize,
}

impl<'a> Code<'a> {
    /// The pair that `rule` matches. If there is none, the offset in `text` at which pest stopped.
    pub fn parse(self, rule: Rule) -> Result<Pair<'a>, usize> {
        match Grammar::parse(rule, self.text) {
            Ok(mut pairs) => Ok(pairs.next().expect("a start rule yields a pair")),
            Err(error) => match error.location {
                pest::error::InputLocation::Pos(offset) | pest::error::InputLocation::Span((offset, _)) => Err(offset),
            },
        }
    }

    pub fn span(self, range: std::ops::Range<usize>) -> Span {
        Span { file: self.file, start: (self.base + range.start) as u32, end: (self.base + range.end) as u32 }
    }

    /// The span of `pair` without the gap after its last token.
    pub fn span_of(self, pair: &Pair) -> Span {
        let span = pair.as_span();
        self.span(span.start()..span.start() + span.as_str().trim_ascii_end().len())
    }
}

/// The children of a pair, read from left to right.
pub struct Parts<'a> {
    next: Option<Pair<'a>>,
    rest: Pairs<'a, Rule>,
}

impl<'a> Parts<'a> {
    pub fn of(pair: Pair<'a>) -> Self {
        let mut parts = Self { next: None, rest: pair.into_inner() };
        parts.next();
        parts
    }

    pub fn peek(&self) -> Option<Rule> {
        self.next.as_ref().map(Pair::as_rule)
    }

    pub fn peek_text(&self) -> Option<&'a str> {
        self.next.as_ref().map(Pair::as_str)
    }

    /// The next child, if it is a `rule`.
    pub fn optional(&mut self, rule: Rule) -> Option<Pair<'a>> {
        if self.peek() == Some(rule) { self.next() } else { None }
    }

    /// The next child, which the grammar promises.
    pub fn required(&mut self) -> Pair<'a> {
        self.next().expect("the grammar yields this part")
    }
}

impl<'a> Iterator for Parts<'a> {
    type Item = Pair<'a>;

    /// A missing semicolon leaves the tree whole, so its mark is passed over.
    fn next(&mut self) -> Option<Pair<'a>> {
        std::mem::replace(&mut self.next, self.rest.find(|pair| pair.as_rule() != Rule::no_semicolon))
    }
}
