//! Running shell commands.

use super::{Builtin, Call, fixed, variadic};
use crate::{Fault, Machine, Result, Streams, Value};

pub const ALL: &[Builtin] = &[
    variadic("exec", 1, |machine, call| exec(machine, call, false)),
    variadic("cm3_exec", 1, |machine, call| exec(machine, call, false)),
    variadic("try_exec", 1, |machine, call| exec(machine, call, true)),
    variadic("try_cm3_exec", 1, |machine, call| exec(machine, call, true)),
    fixed("q_exec", 1, |machine, call| Ok(run_quietly(machine, call, Streams::Inherited)?.into())),
    fixed("q_exec_put", 2, |machine, call| Ok(run_quietly(machine, call, Streams::Input(&call.text(1)))?.into())),
    fixed("q_exec_get", 1, |machine, call| {
        let mut output = Vec::new();
        let status = run_quietly(machine, call, Streams::Output(&mut output))?;
        Ok(Value::array([status.to_string(), String::from_utf8_lossy(&output).into_owned()]))
    }),
];

/// A leading `@` hides the command, and a leading `-` forgives its failure.
fn exec(machine: &Machine, call: &Call, may_fail: bool) -> Result<Value> {
    let words = call.words().join(" ");
    let line = words.trim_start_matches(['@', '-']);
    let has_prefix = |prefix| words[..words.len() - line.len()].contains(prefix);
    let merge = if call.name.contains("cm3") { "exec 2>&1; " } else { "" };
    let command = machine.host.command(&format!("{merge}{line}"), &machine.folder, !has_prefix('@'))?;
    let status = machine.system.run(command, Streams::Inherited)?;
    if status != 0 && !may_fail && !has_prefix('-') {
        return Err(Fault::CommandFailed { command: line.trim().into(), status }.into());
    }
    Ok(status.into())
}

fn run_quietly(machine: &Machine, call: &Call, streams: Streams) -> Result<i64> {
    let line = spell_out_redirections(call.text(0).trim_start_matches('@'));
    machine.system.run(machine.host.command(&line, &machine.folder, false)?, streams)
}

/// Turns `&> file` into `> file 2>&1`, since a plain shell would read it as "in the background".
fn spell_out_redirections(line: &str) -> String {
    let (mut result, mut quote, mut is_pending) = (String::new(), None, false);
    for (at, c) in line.char_indices().chain([(line.len(), ' ')]) {
        let ends_file_name = " \t;|&".contains(c) && !result.trim_end().ends_with('>');
        if quote.is_none() && is_pending && ends_file_name {
            result += " 2>&1";
            is_pending = false;
        }
        match quote {
            None if line[at..].starts_with("&>") => {
                is_pending = true;
                continue;
            }
            None if c == '"' || c == '\'' => quote = Some(c),
            Some(open) if c == open => quote = None,
            _ => {}
        }
        result.push(c);
    }
    result
}
