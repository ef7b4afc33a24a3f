//! `m3 run` of hello world, against compiling and running C's.

use std::io;

use m3_testsuite::Sandbox;

use crate::{Options, cost, print_pairs};

/// The short runs are noisier, and cost little.
const EDITS_PER_RUN: u32 = 5;

pub fn against_c(options: &Options) -> io::Result<()> {
    let (mut first, mut edited, mut unchanged) = (Vec::new(), Vec::new(), Vec::new());
    for _ in 0..options.runs {
        let sandbox = options.sandbox();
        let pair = |edition| io::Result::Ok([run_modula3(&sandbox, edition)?, run_c(&sandbox, options)?]);
        first.push(pair(0)?);
        for edition in 1..=EDITS_PER_RUN {
            edited.push(pair(edition)?);
            unchanged.push(pair(edition)?);
        }
    }
    println!("| `m3 run` of hello world | Seconds | To compile and run C's | Ratio |\n| --- | --- | --- | --- |");
    print_pairs("With an empty cache", &first);
    print_pairs("After an edit", &edited);
    print_pairs("Unchanged", &unchanged);
    Ok(())
}

fn run_modula3(sandbox: &Sandbox, edition: u32) -> io::Result<f64> {
    sandbox.write("Main.m3", format!("MODULE Main; IMPORT IO; BEGIN IO.Put(\"hello {edition}\\n\") END Main."));
    Ok(cost(sandbox.m3_command().args(["run", "-q"]))?.seconds)
}

fn run_c(sandbox: &Sandbox, options: &Options) -> io::Result<f64> {
    sandbox.write("hello.c", "#include <stdio.h>\nint main(void) { puts(\"hello\"); }\n");
    let compiling = cost(sandbox.command(&options.cc).args(["-O2", "hello.c", "-o", "hello"]))?;
    Ok(compiling.seconds + cost(&mut sandbox.command(sandbox.path("hello")))?.seconds)
}
