//! Texts. Positions count characters, from 0.

use std::env;

use super::{Builtin, Call, fixed, variadic};
use crate::{Fault, Machine, Result, Value};

pub const ALL: &[Builtin] = &[
    variadic("format", 1, format),
    fixed("escape", 1, |_, call| Ok(call.text(0).replace('\\', "\\\\").into())),
    fixed("encode", 1, |_, call| Ok(format!("{:?}", call.text(0)).into())),
    fixed("split", 2, |_, call| {
        let separators = call.text(1);
        Ok(Value::array(call.text(0).split(|c| separators.contains(c)).filter(|part| !part.is_empty())))
    }),
    fixed("sub", 3, |_, call| {
        Ok(call.text(0).chars().skip(count(call, 1)?).take(count(call, 2)?).collect::<String>().into())
    }),
    fixed("skipl", 1, |_, call| Ok(call.text(0).trim_ascii_start().into())),
    fixed("skipr", 1, |_, call| Ok(call.text(0).trim_ascii_end().into())),
    fixed("compress", 1, |_, call| Ok(call.text(0).trim_ascii().into())),
    fixed("squeeze", 1, |_, call| Ok(squeeze(&call.text(0)).into())),
    fixed("pos", 2, |_, call| {
        let text = call.text(0);
        Ok(text.find(&*call.text(1)).map_or(-1, |start| text[..start].chars().count() as i64).into())
    }),
    fixed("tcontains", 2, |_, call| Ok(call.text(0).contains(&*call.text(1)).into())),
    fixed("bool", 1, |_, call| {
        Ok(["true", "t", "yes", "y", "on", "1"].contains(&call.text(0).trim().to_lowercase().as_str()).into())
    }),
    fixed("subst_chars", 3, substitute_characters),
    fixed("del_chars", 2, |_, call| {
        let unwanted = call.text(1);
        Ok(call.text(0).replace(|c| unwanted.contains(c), "").into())
    }),
    fixed("subst", 4, |machine, call| {
        let (text, old, new, limit) = (call.text(0), call.text(1), call.text(2), count(call, 3)?);
        machine.check_size(text.matches(&*old).take(limit).count().saturating_mul(new.len()))?;
        Ok(text.replacen(&*old, &new, limit).into())
    }),
    fixed("subst_env", 1, |machine, call| substitute_variables(machine, &call.text(0))),
    fixed("add_prefix", 2, |machine, call| surround(machine, &call.text(1), &call.arguments[0], "")),
    fixed("add_suffix", 2, |machine, call| surround(machine, "", &call.arguments[0], &call.text(1))),
];

fn count(call: &Call, position: usize) -> Result<usize> {
    Ok(call.arguments[position].integer()?.try_into().unwrap_or(0))
}

fn format(_: &mut Machine, call: &Call) -> Result<Value> {
    let pattern = call.text(0);
    let pieces: Vec<_> = pattern.split("%s").collect();
    let (expected, found) = (pieces.len(), call.arguments.len());
    if expected != found {
        return Err(Fault::ArgumentCount { name: call.name, expected, found }.into());
    }
    let mut text = pieces[0].to_owned();
    for (argument, piece) in call.arguments.iter().zip(pieces).skip(1) {
        text.extend([&argument.text(), piece]);
    }
    Ok(text.into())
}

/// Leaves one of each run of empty lines.
fn squeeze(text: &str) -> String {
    let mut lines: Vec<_> = text.split_inclusive('\n').collect();
    lines.dedup_by(|a, b| a.trim().is_empty() && b.trim().is_empty());
    lines.concat()
}

fn substitute_characters(_: &mut Machine, call: &Call) -> Result<Value> {
    let (old, new) = (call.text(1), call.text(2));
    if old.chars().count() != new.chars().count() {
        return Err(Fault::BadCall("the two lists of characters differ in length".into()).into());
    }
    let substitute = |c| old.chars().zip(new.chars()).find(|&(old, _)| old == c).map_or(c, |(_, new)| new);
    Ok(call.text(0).chars().map(substitute).collect::<String>().into())
}

fn substitute_variables(machine: &Machine, text: &str) -> Result<Value> {
    let mut pieces = text.split('$');
    let mut result = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let bare = piece.split_at(piece.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(piece.len()));
        let (name, rest) = piece.strip_prefix('{').and_then(|braced| braced.split_once('}')).unwrap_or(bare);
        result += &if name.is_empty() { "$".into() } else { env::var(name).unwrap_or_default() };
        result += rest;
        machine.check_size(result.len())?;
    }
    Ok(result.into())
}

fn surround(machine: &Machine, prefix: &str, texts: &Value, suffix: &str) -> Result<Value> {
    let texts = texts.texts();
    machine.check_size(texts.len().saturating_mul(prefix.len() + suffix.len()))?;
    Ok(Value::array(texts.iter().map(|text| format!("{prefix}{text}{suffix}"))))
}
