//! gdb, with and without our script, and the profilers.

use std::process::Command;

use m3_testsuite::{Outcome, Sandbox};

const SOURCE: &str = include_str!("Debugged.m3");

fn with_program(flags: &str) -> Sandbox {
    let sandbox = super::sandbox();
    sandbox.write("Debugged.m3", SOURCE).m3(&format!("build Debugged.m3 {flags} -o program")).exits_with(0);
    sandbox
}

fn stock_gdb(sandbox: &Sandbox) -> Command {
    let mut gdb = sandbox.command("gdb");
    gdb.args(["-quiet", "-nx", "./program"]);
    gdb
}

/// Types each command, and expects a text in the answer.
fn session(mut gdb: Command, steps: &[(&str, &str)]) {
    let typed: String = steps.iter().map(|(command, _)| format!("echo @@\\n\n{command}\n")).collect();
    let outcome = Outcome::of(&mut gdb, typed.as_bytes()).expect("gdb is installed").exits_with(0);
    let output = outcome.output();
    let answers: Vec<_> = output.split("@@\n").skip(1).collect();
    assert_eq!(answers.len(), steps.len(), "{output}");
    for ((command, expected), answer) in steps.iter().zip(answers) {
        assert!(answer.contains(expected), "`{command}` printed {answer:?}, without {expected:?}\n{}", outcome.stderr);
    }
    assert!(!output.contains("SIGURG") && !outcome.stderr.contains("Python"), "{output}{}", outcome.stderr);
}

fn break_at_mark() -> String {
    format!("break Debugged.m3:{}", SOURCE.lines().position(|line| line.contains("STOP")).expect("a marked line") + 1)
}

#[test]
fn stock_gdb_shows_variables_by_their_source_names() {
    session(
        stock_gdb(&with_program("-g -O0")),
        &[
            ("break Debugged.Visit", "Breakpoint 1"),
            ("run", "Debugged.Visit (row=..., sum=7, at=...,"),
            (&break_at_mark(), "Breakpoint 2"),
            ("continue", "Add(item)"),
            ("print i", "= 1\n"),
            ("print item", "= 20\n"),
            ("print row", "= {10, 20, 30}"),
            ("print count", "= 1000\n"),
            ("print 'Debugged.total'", "= 7\n"),
            ("print at", "= {x = 1, y = 2, visible = TRUE}"),
            ("print color", "= Green"),
            ("print colors", "= (Red | Blue)"),
            ("print flags", "= {low = 5, high = -100}"),
            ("print digits[3]", "= 6\n"),
            ("print *grid", "elements = {{0, 0, 8}, {0, 0, 9}}"),
            ("print circle.radius", "= 1.5"),
            ("print *circle.name", "\"disc\""),
            ("print tree.Node.left.tag", "= Node"),
            ("whatis circle", "Circle"),
            ("step", "Debugged.Visit.Add (amount=20)"),
            ("print at.x + digits[1] + sum", "= 12\n"),
            ("backtrace", "in Debugged..body ()"),
            ("set var sum = 100", ""),
            ("next", "END Add"),
            ("print total", "= 131\n"),
        ],
    );
}

#[test]
fn the_script_shows_texts_sets_unions_and_objects() {
    let sandbox = super::sandbox();
    let mut gdb = sandbox.write("Debugged.m3", SOURCE).m3_command();
    gdb.args(["debug", "Debugged.m3", "--", "one"]).env("HOME", sandbox.path(""));
    let dashes = "-".repeat(600);
    session(
        gdb,
        &[
            (&break_at_mark(), "Breakpoint 1"),
            ("show args", "\"one\""),
            ("run", "circle=(Debugged.Circle) 0x"),
            ("print *circle", "{name = \"disc\", next = NIL, radius = 1.5}"),
            ("print $actual(shape)", "{name = \"42\", next = NIL, radius = 2.5}"),
            ("print $actual(boxed).y", "= 9\n"),
            ("print nothing", "= NIL\n"),
            ("set host-charset UTF-8", ""),
            ("print wide", "= \"\u{3bb}\\n\"\n"),
            ("print rope", "--\"...\n"),
            ("set print elements unlimited", ""),
            ("print rope", &format!("= \"<{dashes}+2{dashes}+1\"\n")),
            ("print colors", "= {Red, Blue}\n"),
            ("print letters", "= {'a' .. 'f', 'x'}\n"),
            ("print years", "= {1999, 2100}\n"),
            ("print tree", "= Node(left := Node(left := Leaf, label := \"inner\"), label := \"outer\")\n"),
            ("info locals", "digits = {4, 5, 6}"),
            ("delete", ""),
            ("set var circle = 0", ""),
            ("continue", "SIGABRT"),
            ("backtrace", "in Debugged.Visit ("),
        ],
    );
}

#[test]
fn gdb_follows_the_size_of_widechar() {
    let sandbox = super::sandbox();
    let mut gdb = sandbox.write("Debugged.m3", SOURCE).m3_command();
    gdb.args(["debug", "Debugged.m3", "--widechar", "32"]).env("HOME", sandbox.path(""));
    session(
        gdb,
        &[
            (&break_at_mark(), "Breakpoint 1"),
            ("run", "Add(item)"),
            ("print 'Debugged.last'", "= 1114111 "),
            ("print widest", "= \"a\\U10FFFF\"\n"),
        ],
    );
}

#[test]
fn gdb_stops_in_optimized_procedures_by_name() {
    for flags in ["-g -O2", "-g --release"] {
        session(
            stock_gdb(&with_program(flags)),
            &[("break Debugged.Visit", "Breakpoint 1"), ("run", "Debugged.Visit ("), ("backtrace", "Debugged..body")],
        );
    }
}

#[test]
fn valgrind_names_procedures_without_debugging_information() {
    let sandbox = with_program("-O0");
    let mut valgrind = sandbox.command("valgrind");
    valgrind.args(["--tool=callgrind", "--callgrind-out-file=profile", "./program"]);
    Outcome::of(&mut valgrind, b"").expect("valgrind is installed").prints("disc");
    let profile = String::from_utf8_lossy(&sandbox.read("profile")).into_owned();
    assert!(["Debugged.Visit.Add", "IO__Put", "Debugged.m3"].iter().all(|name| profile.contains(name)));
}

#[test]
fn valgrind_reads_the_debugging_information_of_modula_3_and_c() {
    let sandbox = with_program("-O0 -g");
    let mut valgrind = sandbox.command("valgrind");
    let outcome = Outcome::of(valgrind.args(["-q", "--tool=none", "./program"]), b"").expect("valgrind is installed");
    assert_eq!(outcome.prints("disc").stderr, "");
}
