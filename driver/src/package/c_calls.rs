//! The calls with which an m3makefile builds programs in C. They count as commands, but pass through no shell.

use std::ffi::OsString;
use std::mem;

use super::calls::{Context, Procedure, function, procedure};
use crate::native::Toolchain;
use crate::quake::{Result, Value};

pub const ALL: &[Procedure] = &[
    // The arguments are the sources, the object, options, and whether to optimize and to add debugging information.
    function("compile_c", 5, |it| {
        let output = it.call.arguments[1].is_true().then(|| ["-o".into(), (*it.text(1)).into()]);
        let switches =
            [(3, "-O2"), (4, "-g")].into_iter().filter(|&(position, _)| it.call.arguments[position].is_true());
        let flags = switches.map(|(_, flag)| flag).chain(["-c"]).map(Into::into).chain(output.into_iter().flatten());
        run(it, flags.chain(options(it, 2)).chain(paths(it, 0)))
    }),
    // The arguments are the program, options, objects, libraries, and whether to link dynamically.
    function("m3_link", 5, |it| {
        let output = ["-o".into(), (*it.text(0)).into()];
        run(it, output.into_iter().chain(options(it, 1)).chain(paths(it, 2)).chain(options(it, 3)))
    }),
    procedure("c_program C_program", 1, |it| {
        it.evaluation.gather_files()?;
        let (program, native) = (it.derived(""), mem::take(&mut it.evaluation.package().native));
        let folders = native.header_folders.into_iter().flat_map(|folder| ["-I".into(), folder]);
        let inputs = folders.chain(native.sources).map(Into::into).chain(native.link_arguments);
        run(it, ["-O2".into(), "-o".into(), program.clone().into()].into_iter().chain(inputs).chain(["-lm".into()]))?;
        it.evaluation.package().exports.extend(it.is_capitalized().then(|| (program, "bin".into())));
        Ok(())
    }),
];

fn paths(it: &Context, position: usize) -> Vec<OsString> {
    it.call.arguments[position].texts().iter().map(|path| it.machine.path(path).into()).collect()
}

/// Options are written as for a shell.
fn options(it: &Context, position: usize) -> Vec<OsString> {
    shlex::Shlex::new(&it.text(position)).map(Into::into).collect()
}

/// Gives the status, which is 0 since a failure stops the m3makefile.
fn run(it: &Context, arguments: impl IntoIterator<Item = OsString>) -> Result<Value> {
    let evaluation = it.evaluation;
    evaluation.refuse(|| format!("run the C compiler for `{}`", it.call.name))?;
    evaluation.folder.borrow_mut().begin_commands()?;
    Toolchain::find(evaluation.target, None)?.run(
        arguments,
        &it.machine.path("."),
        &evaluation.packages.session.reporter,
    )?;
    Ok(0.into())
}
