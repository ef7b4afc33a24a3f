//! Clean builds of a large program, with the library's objects already cached.

use std::time::Instant;
use std::{fs, io};

use m3_testsuite::bench::Cost;
use m3_testsuite::{Sandbox, Twins};
use rayon::prelude::*;

use crate::{Options, cost, print_pairs};

const WARNINGS: [&str; 3] = ["-Wall", "-Wextra", "-Werror"];

pub fn against_c(options: &Options) -> io::Result<()> {
    let (twins, library) = (Twins { module_count: 80 }, cached_library(options)?);
    let lines = twins.write(&library);
    compile_c(&library, &twins, options, &[&["-fsyntax-only"], &WARNINGS[..]].concat())?;
    println!("| {} lines, {} in C | Seconds | clang's | Ratio |\n| --- | --- | --- | --- |", lines.modula3, lines.c);

    let check = |_| {
        let ours = cost(library.m3_command().arg("check"))?.seconds;
        Ok([ours, compile_c(&library, &twins, options, &["-fsyntax-only"])?])
    };
    print_pairs("`m3 check`", &(0..options.runs).map(check).collect::<io::Result<Vec<_>>>()?);

    for level in ["-O0", "-O2"] {
        let build = |_| {
            let sandbox = options.sandbox_like(&library);
            twins.write(&sandbox);
            let pair = [build_modula3(&sandbox, level)?.seconds, build_c(&sandbox, &twins, options, level)?];
            agree(&sandbox, "ours", "twin").map(|()| pair)
        };
        print_pairs(&format!("`m3 build {level}`"), &(0..options.runs).map(build).collect::<io::Result<Vec<_>>>()?);
    }
    Ok(())
}

pub fn whole_program(options: &Options) -> io::Result<()> {
    let (twins, library) = (Twins { module_count: 208 }, cached_library(options)?);
    println!("| {} lines | Seconds | At `-O2` | Ratio |\n| --- | --- | --- | --- |", twins.write(&library).modula3);
    let build = |_| {
        let sandbox = options.sandbox_like(&library);
        twins.write(&sandbox);
        let separate = build_modula3(&sandbox, "-O2")?;
        fs::rename(sandbox.path("ours"), sandbox.path("separate"))?;
        let whole = build_modula3(&sandbox, "--release")?;
        agree(&sandbox, "ours", "separate").map(|()| [whole.seconds, separate.seconds])
    };
    print_pairs("`m3 build --release`", &(0..options.runs).map(build).collect::<io::Result<Vec<_>>>()?);
    Ok(())
}

/// A folder whose cache holds what the twins use of the library, and none of their modules.
fn cached_library(options: &Options) -> io::Result<Sandbox> {
    let sandbox = options.sandbox();
    sandbox.write("Main.m3", "MODULE Main; IMPORT IO, Params; BEGIN IO.PutInt(Params.Count); IO.Put(\"\") END Main.");
    build_modula3(&sandbox, "-O2")?;
    Ok(sandbox)
}

fn build_modula3(sandbox: &Sandbox, level: &str) -> io::Result<Cost> {
    cost(sandbox.m3_command().args(["build", "-q", level, "-o", "ours"]))
}

fn build_c(sandbox: &Sandbox, twins: &Twins, options: &Options, level: &str) -> io::Result<f64> {
    let compiling = compile_c(sandbox, twins, options, &["-c", level])?;
    let objects = twins.c_sources().into_iter().map(|source| source.replace(".c", ".o"));
    Ok(compiling + cost(sandbox.command(&options.cc).args(objects).args(["-fuse-ld=lld", "-o", "twin"]))?.seconds)
}

/// As `make -j` would: one process for each file, and one at a time on each core.
fn compile_c(sandbox: &Sandbox, twins: &Twins, options: &Options, flags: &[&str]) -> io::Result<f64> {
    let start = Instant::now();
    let compile = |source| cost(sandbox.command(&options.cc).args(flags).arg(source)).map(drop);
    twins.c_sources().into_iter().par_bridge().try_for_each(compile)?;
    Ok(start.elapsed().as_secs_f64())
}

fn agree(sandbox: &Sandbox, program: &str, other: &str) -> io::Result<()> {
    let output = |name| Cost::of(&mut sandbox.command(sandbox.path(name))).map(|(_, output)| output);
    if output(program)? == output(other)? {
        Ok(())
    } else {
        Err(io::Error::other("the programs print different things"))
    }
}
