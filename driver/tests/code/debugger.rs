//! Stock gdb, on a program built with `-g`.

use m3_testsuite::Outcome;

const SOURCE: &str = include_str!("Debugged.m3");

/// Each command, with a text that gdb must print for it.
fn session(flags: &str, steps: &[(&str, &str)]) {
    let sandbox = super::sandbox();
    sandbox.write("Debugged.m3", SOURCE).m3(&format!("build Debugged.m3 -g {flags} -o program")).exits_with(0);
    let mut gdb = sandbox.command("gdb");
    gdb.args(["-batch", "-nx", "./program"]);
    for (command, _) in steps {
        gdb.args(["-ex", r"echo @@\n", "-ex", command]);
    }
    let outcome = Outcome::of(&mut gdb, b"").expect("gdb is installed").exits_with(0);
    let output = outcome.output();
    let answers: Vec<_> = output.split("@@\n").skip(1).collect();
    assert_eq!(answers.len(), steps.len(), "{output}");
    for ((command, expected), answer) in steps.iter().zip(answers) {
        assert!(answer.contains(expected), "`{command}` printed {answer:?}, without {expected:?}\n{}", outcome.stderr);
    }
}

#[test]
fn shows_variables_by_their_source_names() {
    let line = SOURCE.lines().position(|line| line.contains("STOP")).expect("a marked line") + 1;
    session(
        "-O0",
        &[
            (&format!("break Debugged.m3:{line}"), "Breakpoint 1"),
            ("run", "Add(item)"),
            ("print i", "= 1\n"),
            ("print item", "= 20\n"),
            ("print row", "= {10, 20, 30}"),
            ("print count", "= 7\n"),
            ("print total", "= 7\n"),
            ("print at", "= {x = 1, y = 2, visible = TRUE}"),
            ("print color", "= Green"),
            ("print colors", "= (Red | Blue)"),
            ("print flags", "= {low = 5, high = -100}"),
            ("print digits[3]", "= 6\n"),
            ("print *grid", "elements = {{0, 0, 8}, {0, 0, 9}}"),
            ("print circle.radius", "= 1.5"),
            ("print *circle.name", "\"disc\""),
            ("whatis circle", "Circle"),
            // gdb stops at the heading, before the parameters are stored.
            ("step", "PROCEDURE Add"),
            ("next", "INC(count"),
            ("print amount", "= 20\n"),
            ("backtrace", "in Debugged..body ()"),
            ("next", "END Add"),
        ],
    );
}

#[test]
fn stops_in_optimized_procedures_by_name() {
    session(
        "-O2",
        &[("break Debugged.Visit", "Breakpoint 1"), ("run", "Debugged.Visit ("), ("backtrace", "Debugged..body")],
    );
}
