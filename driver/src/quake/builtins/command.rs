//! Running shell commands.

use std::io::{Read, Seek, Write};
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use super::{Builtin, Call, fixed, variadic};
use crate::failure::IoContext;
use crate::quake::{Fault, Machine, Result, Value};

pub const ALL: &[Builtin] = &[
    variadic("exec", 1, |machine, call| exec(machine, call, false)),
    variadic("cm3_exec", 1, |machine, call| exec(machine, call, false)),
    variadic("try_exec", 1, |machine, call| exec(machine, call, true)),
    variadic("try_cm3_exec", 1, |machine, call| exec(machine, call, true)),
    fixed("q_exec", 1, |machine, call| Ok(run(&mut quiet_command(machine, call)?)?.into())),
    fixed("q_exec_put", 2, |machine, call| {
        let mut input = scratch_file()?;
        input.write_all(call.text(1).as_bytes()).and_then(|()| input.rewind()).doing("write in", &env::temp_dir())?;
        Ok(run(quiet_command(machine, call)?.stdin(input))?.into())
    }),
    fixed("q_exec_get", 1, |machine, call| {
        let (mut file, mut output) = (scratch_file()?, Vec::new());
        let handle = || file.try_clone().doing("write in", &env::temp_dir());
        let status = run(quiet_command(machine, call)?.stdout(handle()?).stderr(handle()?))?;
        file.rewind().and_then(|()| file.read_to_end(&mut output)).doing("read in", &env::temp_dir())?;
        Ok(Value::array([status.to_string(), String::from_utf8_lossy(&output).into_owned()]))
    }),
];

/// A leading `@` hides the command, and a leading `-` forgives its failure.
fn exec(machine: &Machine, call: &Call, may_fail: bool) -> Result<Value> {
    let words = call.words().join(" ");
    let line = words.trim_start_matches(['@', '-']);
    let has_prefix = |prefix| words[..words.len() - line.len()].contains(prefix);
    let merge = if call.name.contains("cm3") { "exec 2>&1; " } else { "" };
    let status = run(&mut machine.host.command(&format!("{merge}{line}"), &machine.folder, !has_prefix('@'))?)?;
    if status != 0 && !may_fail && !has_prefix('-') {
        return Err(Fault::CommandFailed { command: line.trim().into(), status }.into());
    }
    Ok(status.into())
}

fn quiet_command(machine: &Machine, call: &Call) -> Result<Command> {
    machine.host.command(&spell_out_redirections(call.text(0).trim_start_matches('@')), &machine.folder, false)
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

fn run(command: &mut Command) -> Result<i64> {
    let status = command.status().doing("run", Path::new(command.get_program()))?;
    Ok(status.code().or(status.signal().map(|signal| 128 + signal)).unwrap_or(1).into())
}

fn scratch_file() -> Result<fs::File> {
    Ok(tempfile::tempfile().doing("write in", &env::temp_dir())?)
}
