//! The generated parser, and the few ways in which its pairs are read.

use std::ops::Range;

use pest::error::InputLocation;
use pest::{Parser, Token};

use super::outline::Outline;
use crate::source::{FileId, Span};

/// Runs `parse` on several times the stack that the deepest legal nesting needs. pest gives up when its stack runs out.
pub fn with_stack<R>(parse: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(24 << 20, 32 << 20, parse)
}

#[derive(pest_derive::Parser)]
#[grammar = "syntax/grammar.pest"]
struct Grammar;

/// A stretch of a file as `scan` leaves it: ASCII, with every token at the offset that it has in the file.
#[derive(Clone, Copy)]
pub struct Code<'a> {
    pub file: FileId,
    pub text: &'a str,
    /// Where `text` starts in the file.
    pub base: usize,
}

impl<'a> Code<'a> {
    /// What `rule` matches. If it does not, the offset in `text` at which pest stopped.
    pub fn parse(self, rule: Rule) -> Result<Tree<'a>, usize> {
        let outline = Outline::of(self.text);
        let pairs = Grammar::parse(rule, &outline.text).map_err(|error| match error.location {
            InputLocation::Pos(offset) | InputLocation::Span((offset, _)) => outline.origin(offset) as usize,
        })?;
        let tokens = pairs.tokens();
        let (mut nodes, mut open) = (Vec::with_capacity(tokens.len() / 2), Vec::new());
        for token in tokens {
            match token {
                Token::Start { rule, pos } => {
                    open.push(nodes.len());
                    nodes.push(Node { rule, start: outline.origin(pos.pos()), end: 0, size: 0 });
                }
                Token::End { pos, .. } => {
                    let index = open.pop().expect("pest's tokens are balanced");
                    (nodes[index].end, nodes[index].size) = (outline.origin(pos.pos()), (nodes.len() - index) as u32);
                }
            }
        }
        Ok(Tree { text: self.text, nodes })
    }

    pub fn span(self, range: Range<usize>) -> Span {
        Span { file: self.file, start: (self.base + range.start) as u32, end: (self.base + range.end) as u32 }
    }

    /// The span of `pair` without the gap after its last token.
    pub fn span_of(self, pair: &Pair) -> Span {
        self.span(pair.start()..pair.start() + pair.as_str().len())
    }
}

/// pest's pairs, moved from the outline back to the code.
pub struct Tree<'a> {
    text: &'a str,
    /// In pre-order.
    nodes: Vec<Node>,
}

struct Node {
    rule: Rule,
    start: u32,
    end: u32,
    /// How many nodes its subtree has.
    size: u32,
}

impl Tree<'_> {
    pub fn root(&self) -> Pair<'_> {
        Pair { text: self.text, subtree: &self.nodes }
    }
}

/// A rule, and the code that it matched.
#[derive(Clone, Copy)]
pub struct Pair<'a> {
    text: &'a str,
    subtree: &'a [Node],
}

impl<'a> Pair<'a> {
    pub fn as_rule(&self) -> Rule {
        self.subtree[0].rule
    }

    /// From its first token to its last.
    pub fn as_str(&self) -> &'a str {
        self.text[self.start()..self.end()].trim_ascii_end()
    }

    pub fn start(&self) -> usize {
        self.subtree[0].start as usize
    }

    /// Where the next token starts.
    pub fn end(&self) -> usize {
        self.subtree[0].end as usize
    }

    pub fn children(self) -> Children<'a> {
        Children { text: self.text, nodes: &self.subtree[1..] }
    }

    /// Whether there is such a rule at any depth below this one.
    pub fn holds(self, is_wanted: impl Fn(Rule) -> bool) -> bool {
        self.subtree[1..].iter().any(|node| is_wanted(node.rule))
    }
}

#[derive(Clone)]
pub struct Children<'a> {
    text: &'a str,
    nodes: &'a [Node],
}

impl<'a> Iterator for Children<'a> {
    type Item = Pair<'a>;

    fn next(&mut self) -> Option<Pair<'a>> {
        let size = self.nodes.first()?.size as usize;
        Some(Pair { text: self.text, subtree: self.nodes.split_off(..size)? })
    }
}

/// The children of a pair, read from left to right.
pub struct Parts<'a> {
    next: Option<Pair<'a>>,
    rest: Children<'a>,
}

impl<'a> Parts<'a> {
    pub fn of(pair: Pair<'a>) -> Self {
        let mut parts = Self { next: None, rest: pair.children() };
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
