//! Times `m3 build` itself: on generated packages of two sizes, and on hello world against C.

use std::io;
use std::path::{self, Path, PathBuf};

use clap::Parser;
use m3_testsuite::bench::Cost;
use m3_testsuite::{Project, Sandbox};

const SIZES: [usize; 2] = [100, 1000];

#[derive(Parser)]
struct Options {
    /// The compiler to measure
    #[arg(long, default_value = "target/release/m3")]
    m3: PathBuf,
    /// The C compiler
    #[arg(long, default_value = "clang-22")]
    cc: PathBuf,
    /// How many times to time each build
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
}

fn main() -> io::Result<()> {
    let options = Options::parse();
    let m3 = path::absolute(&options.m3)?;
    let library = Sandbox::new(&m3, Path::new("")).with_own_cache();
    hello_world(&library, &options)?;

    println!(
        "\n{:>7}{:>9}{:>10}{:>12}{:>10}{:>13}",
        "modules", "clean s", "clean MB", "one edit s", "no-op s", "no-op/clean"
    );
    let mut clean_costs = Vec::new();
    for size in SIZES {
        let mut costs: [Vec<Cost>; 3] = Default::default();
        for _ in 0..options.runs {
            let (sandbox, mut project) = (Sandbox::new(&m3, library.cache()).with_copy_of_cache(), Project::new(size));
            let build = || Cost::of(sandbox.m3_command().args(["build", "-q"])).map(|(cost, _)| cost);
            project.write(&sandbox);
            costs[0].push(build()?);
            project.edit_body(size / 2);
            project.write(&sandbox);
            costs[1].push(build()?);
            costs[2].push(build()?);
        }
        let [clean, edit, idle] = costs.map(|costs| Cost::median(&costs));
        let times =
            format!("{:>12.3}{:>10.3}{:>12.1}%", edit.seconds, idle.seconds, 100.0 * idle.seconds / clean.seconds);
        println!("{size:>7}{:>9.2}{:>10.0}{times}", clean.seconds, clean.peak_megabytes);
        clean_costs.push(clean);
    }
    let (small, large) = (clean_costs[0], clean_costs[1]);
    println!(
        "{:>7}{:>9.1}{:>10.1}",
        "ratio",
        large.seconds / small.seconds,
        large.peak_megabytes / small.peak_megabytes
    );
    Ok(())
}

/// Leaves the library's objects in the sandbox's cache.
fn hello_world(sandbox: &Sandbox, options: &Options) -> io::Result<()> {
    let time = |command: &mut _| Cost::of(command).map(|(cost, _)| cost);
    let run_edition = |edition| {
        sandbox.write("Main.m3", format!("MODULE Main; IMPORT IO; BEGIN IO.Put(\"hello {edition}\\n\") END Main."));
        time(sandbox.m3_command().args(["run", "-q"]))
    };
    sandbox.write("hello.c", "#include <stdio.h>\nint main(void) { puts(\"hello\"); }\n");
    let first = run_edition(0)?;
    let (mut edited, mut unchanged, mut c) = (Vec::new(), Vec::new(), Vec::new());
    for edition in 1..=options.runs * 3 {
        edited.push(run_edition(edition)?);
        unchanged.push(run_edition(edition)?);
        let compiling = time(sandbox.command(&options.cc).args(["-O2", "hello.c", "-o", "hello"]))?;
        c.push(Cost {
            seconds: compiling.seconds + time(&mut sandbox.command(sandbox.path("hello")))?.seconds,
            ..compiling
        });
    }
    let c = Cost::median(&c).seconds;
    println!("`m3 run` of hello world, against {c:.3} s to compile and run C's");
    for (what, cost) in
        [("empty cache", first), ("after an edit", Cost::median(&edited)), ("unchanged", Cost::median(&unchanged))]
    {
        println!("{what:<16}{:>7.3} s{:>7.1} times", cost.seconds, cost.seconds / c);
    }
    Ok(())
}
