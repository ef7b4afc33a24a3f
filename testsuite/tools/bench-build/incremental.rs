//! Clean, one-edit and no-op builds of generated packages of two sizes.

use std::io;

use m3_testsuite::bench::Cost;
use m3_testsuite::{Project, Sandbox};

use crate::{Options, cost};

const SIZES: [usize; 2] = [100, 1000];

pub fn by_size(options: &Options) -> io::Result<()> {
    let build = |sandbox: &Sandbox| cost(sandbox.m3_command().args(["build", "-q"]));
    let library = options.sandbox();
    Project::new(1).write(&library);
    build(&library)?;

    println!("| Modules | Clean build | Its peak memory | After editing one body | With nothing to do |");
    println!("| --- | --- | --- | --- | --- |");
    for size in SIZES {
        let mut costs: [Vec<Cost>; 3] = Default::default();
        for _ in 0..options.runs {
            let (sandbox, mut project) = (options.sandbox_like(&library), Project::new(size));
            project.write(&sandbox);
            costs[0].push(build(&sandbox)?);
            project.edit_body(size / 2);
            project.write(&sandbox);
            costs[1].push(build(&sandbox)?);
            costs[2].push(build(&sandbox)?);
        }
        let [clean, edit, idle] = costs.map(|costs| Cost::median(&costs));
        let share = 100.0 * idle.seconds / clean.seconds;
        println!(
            "| {size} | {:.2} s | {:.0} MB | {:.2} s | {:.3} s, {share:.1}% of clean |",
            clean.seconds, clean.peak_megabytes, edit.seconds, idle.seconds
        );
    }
    Ok(())
}
