//! Script text to syntax tree.

use std::rc::Rc;

use m3_frontend::source::{FileId, Span};
use m3_frontend::{Diagnostic, deep};
use pest::Parser;
use pest::error::{ErrorVariant, InputLocation};

use super::Fault;
use super::ast::{Block, Expression, Kind, Modifiers, Procedure, Statement};

/// How deep statements and expressions may nest.
const MAX_NESTING: usize = 500;

#[derive(pest_derive::Parser)]
#[grammar = "quake.pest"]
struct Grammar;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;
type Result<T> = std::result::Result<T, Box<Diagnostic>>;

pub fn parse(file: FileId, text: &str) -> Result<Block> {
    let parsed = Grammar::parse(Rule::script, text).map_err(|error| syntax_error(file, text, &error));
    let block = parsed?.flat_map(Pair::into_inner).next().expect("a script holds a block");
    Builder { file, depth: 0 }.block(block)
}

fn syntax_error(file: FileId, text: &str, error: &pest::error::Error<Rule>) -> Box<Diagnostic> {
    let (InputLocation::Pos(start) | InputLocation::Span((start, _))) = error.location;
    let quote = Grammar::parse(Rule::before_long_string, text).map_or(text.len(), |before| before.as_str().len());
    if quote <= start && quote < text.len() {
        let span = Span { file, start: quote as u32, end: quote as u32 + 1 };
        return Diagnostic::error(span, Fault::Syntax("this text has no closing `\"` on its line".into())).into();
    }
    let rest = &text[start..];
    let word = rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(rest.len());
    let found = &rest[..rest.ceil_char_boundary(word.max(1))];
    let fault = match &error.variant {
        ErrorVariant::CustomError { .. } => Fault::NestingTooDeep(MAX_NESTING),
        _ if rest.starts_with("/*") => Fault::Syntax("this comment has no closing `*/`".into()),
        ErrorVariant::ParsingError { positives, .. } => Fault::Syntax(match found {
            "" => format!("expected {}, but the file ends", expectation(positives)),
            _ if found.is_ascii() => format!("expected {}, found `{found}`", expectation(positives)),
            _ => format!("expected {}, found `{found}` ({})", expectation(positives), found.escape_unicode()),
        }),
    };
    Diagnostic::error(Span { file, start: start as u32, end: (start + found.len()) as u32 }, fault).into()
}

/// The most telling of the things that could have come next.
fn expectation(rules: &[Rule]) -> &'static str {
    let by_priority = [
        (Rule::close, "`)`"),
        (Rule::close_bracket, "`]`"),
        (Rule::close_brace, "`}`"),
        (Rule::IS, "`is`"),
        (Rule::IN, "`in`"),
        (Rule::open, "`(`"),
        (Rule::END, "a statement or `end`"),
        (Rule::EOI, "a statement"),
        (Rule::script, "a statement"),
    ];
    let fallback = if rules == [Rule::name] { "a name" } else { "a value" };
    by_priority.into_iter().find(|(rule, _)| rules.contains(rule)).map_or(fallback, |(_, text)| text)
}

/// The children of a pair that carry meaning.
fn parts(pair: Pair) -> impl Iterator<Item = Pair> {
    use Rule::*;
    let tokens = [open, close, close_bracket, close_brace, comma];
    let keywords = [AND, CONTAINS, ELSE, END, FOREACH, IF, IN, IS, OR, PROC, RETURN];
    pair.into_inner().filter(move |part| !tokens.contains(&part.as_rule()) && !keywords.contains(&part.as_rule()))
}

fn required<'a>(parts: &mut impl Iterator<Item = Pair<'a>>) -> Pair<'a> {
    parts.next().expect("the grammar requires this part")
}

#[derive(Clone, Copy)]
struct Builder {
    file: FileId,
    depth: usize,
}

impl Builder {
    fn span(self, pair: &Pair) -> Span {
        Span { file: self.file, start: pair.as_span().start() as u32, end: pair.as_span().end() as u32 }
    }

    fn deeper(self, span: Span) -> Result<Self> {
        match self.depth < MAX_NESTING {
            true => Ok(Self { depth: self.depth + 1, ..self }),
            false => Err(Diagnostic::error(span, Fault::NestingTooDeep(MAX_NESTING)).into()),
        }
    }

    fn block(self, block: Pair) -> Result<Block> {
        let inner = self.deeper(self.span(&block))?;
        parts(block).map(|statement| deep(|| inner.statement(statement))).collect()
    }

    fn statement(self, statement: Pair) -> Result<Statement> {
        let rule = statement.as_rule();
        let parts = &mut parts(statement);
        Ok(match rule {
            Rule::procedure => {
                let (modifiers, name) = (modifiers(required(parts)), required(parts));
                let formals = self::parts(required(parts)).map(|formal| formal.as_str().into()).collect();
                let body = self.block(required(parts))?;
                let procedure =
                    Rc::new(Procedure { name: name.as_str().into(), span: self.span(&name), formals, body });
                Statement::Define { procedure, modifiers }
            }
            Rule::if_else => Statement::If {
                condition: self.expression(required(parts))?,
                then: self.block(required(parts))?,
                otherwise: parts.next().map(|block| self.block(block)).transpose()?.unwrap_or_default(),
            },
            Rule::foreach => Statement::Foreach {
                name: required(parts).as_str().into(),
                collection: self.expression(required(parts))?,
                body: self.block(required(parts))?,
            },
            Rule::return_with => Statement::Return(parts.next().map(|value| self.expression(value)).transpose()?),
            Rule::redirection => Statement::Redirect {
                appends: required(parts).as_str() == ">>",
                file: self.expression(required(parts))?,
                body: self.block(required(parts))?,
            },
            _ => {
                let (modifiers, target) = (modifiers(required(parts)), self.expression(required(parts))?);
                let assignment = parts.next().zip(parts.next());
                self.simple_statement(modifiers, target, assignment)?
            }
        })
    }

    fn simple_statement(
        self,
        modifiers: Modifiers,
        target: Expression,
        rest: Option<(Pair, Pair)>,
    ) -> Result<Statement> {
        let is_call = matches!(target.kind, Kind::Call(..));
        let mistake = match rest {
            None if is_call && modifiers == Modifiers::default() => return Ok(Statement::Call(target)),
            None => "expected `=` or a list of arguments after this",
            Some(_) if is_call => "the result of a call cannot be assigned to",
            Some((operator, value)) => {
                let value = self.expression(value)?;
                return Ok(match operator.as_str() {
                    "=" => Statement::Assign { target, value, modifiers },
                    _ => Statement::Append { target, value },
                });
            }
        };
        Err(Diagnostic::error(target.span, Fault::Syntax(mistake.into())).into())
    }

    fn expression(self, pair: Pair) -> Result<Expression> {
        let (rule, span, text) = (pair.as_rule(), self.span(&pair), pair.as_str());
        let mut parts: Vec<_> = parts(pair).collect();
        let is_operator = [Rule::or, Rule::and, Rule::not, Rule::contains, Rule::join, Rule::postfix].contains(&rule);
        if is_operator && parts.len() == 1 {
            let inner = if rule == Rule::or { self.deeper(span)? } else { self };
            return deep(|| inner.expression(parts.remove(0)));
        }
        let inner = self.deeper(span)?;
        let kind = match rule {
            Rule::or => Kind::Or(inner.expressions(parts)?),
            Rule::and => Kind::And(inner.expressions(parts)?),
            Rule::join => Kind::Join(inner.expressions(parts)?),
            Rule::array => Kind::Array(inner.expressions(parts)?),
            Rule::contains => Kind::Contains(inner.boxed(parts.remove(0))?, inner.boxed(parts.remove(0))?),
            Rule::not => {
                let negated = Kind::Not(inner.boxed(parts.pop().expect("`not` has an operand"))?);
                if parts.len() % 2 == 1 { negated } else { Kind::Not(Expression { kind: negated, span }.into()) }
            }
            Rule::postfix => return inner.postfix(parts),
            Rule::table => Kind::Table(parts.into_iter().map(|entry| inner.entry(entry)).collect::<Result<_>>()?),
            Rule::string => Kind::Text(unescape(parts[0].as_str()).into()),
            Rule::integer => Kind::Text(text.into()),
            Rule::variable => Kind::Environment(text[1..].into()),
            _ => Kind::Name(text.into()),
        };
        Ok(Expression { kind, span })
    }

    fn boxed(self, pair: Pair) -> Result<Box<Expression>> {
        self.expression(pair).map(Box::new)
    }

    fn expressions<'a>(self, pairs: impl IntoIterator<Item = Pair<'a>>) -> Result<Vec<Expression>> {
        pairs.into_iter().map(|pair| deep(|| self.expression(pair))).collect()
    }

    fn entry(self, entry: Pair) -> Result<(Expression, Option<Expression>)> {
        let mut parts = self.expressions(parts(entry))?.into_iter();
        Ok((parts.next().expect("an entry has a key"), parts.next()))
    }

    fn postfix(mut self, pairs: Vec<Pair>) -> Result<Expression> {
        let mut pairs = pairs.into_iter();
        let mut operand = self.expression(required(&mut pairs))?;
        for suffix in pairs {
            let (rule, span) = (suffix.as_rule(), operand.span.to(self.span(&suffix)));
            self = self.deeper(span)?;
            let kind = match rule {
                Rule::arguments => Kind::Call(operand.into(), self.expressions(parts(suffix))?),
                Rule::index => Kind::Element(operand.into(), self.boxed(required(&mut parts(suffix)))?),
                _ => Kind::Entry(operand.into(), self.boxed(required(&mut parts(suffix)))?),
            };
            operand = Expression { kind, span };
        }
        Ok(operand)
    }
}

fn modifiers(pair: Pair) -> Modifiers {
    let has = |rule| pair.clone().into_inner().any(|word| word.as_rule() == rule);
    Modifiers { is_local: has(Rule::LOCAL), is_readonly: has(Rule::READONLY) }
}

fn unescape(content: &str) -> String {
    let (mut text, mut characters) = (String::new(), content.chars());
    while let Some(c) = characters.next() {
        text.extend(match (c == '\\').then(|| characters.next()).flatten() {
            None => Some(c),
            Some('\n') => None,
            Some('n') => Some('\n'),
            Some('r') => Some('\r'),
            Some('t') => Some('\t'),
            Some('b') => Some('\u{8}'),
            Some('f') => Some('\u{c}'),
            other => other,
        });
    }
    text
}
