//! Large programs work and larger ones are refused, within 4 GB of address space.

use m3_frontend::source::MAX_FILE_SIZE;
use m3_frontend::syntax::{MAX_NESTING, MAX_TERMS};
use m3_testsuite::{Outcome, Sandbox};

use crate::{M3, sandbox};

fn capped(sandbox: &Sandbox, command: &str) -> Outcome {
    let mut shell = sandbox.command("sh");
    shell.args([
        "-c",
        "ulimit -v 4000000 && exec \"$@\"",
        "sh",
        M3,
        command,
        "-w",
        "--message-format=short",
        "Main.m3",
    ]);
    Outcome::of(&mut shell, b"").unwrap()
}

/// A sandbox with a program that runs `statements` and prints `n`, which starts as 1.
fn with_program(declarations: &str, statements: &str) -> Sandbox {
    let sandbox = sandbox();
    let text = format!("MODULE Main; IMPORT IO; {declarations} VAR n := 1; BEGIN {statements}; IO.PutInt(n) END Main.");
    sandbox.write("Main.m3", text);
    sandbox
}

fn run(declarations: &str, statements: &str) -> Outcome {
    capped(&with_program(declarations, statements), "run")
}

fn nest(open: &str, core: &str, close: &str, depth: usize) -> String {
    format!("{}{core}{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn nesting_close_to_the_limit() {
    let depth = MAX_NESTING - 10;
    let declarations = format!(
        "TYPE T = {}; VAR t: T; PROCEDURE F(n: INTEGER): INTEGER = BEGIN RETURN n + 1 END F;",
        nest("RECORD a: ", "INTEGER", " END", depth / 2)
    );
    let statements = [
        format!("n := {}", nest("(1 + ", "n", ")", depth)),
        format!("n := {}", nest("F(", "n", ")", depth)),
        nest("IF n > 0 THEN ", "INC(n)", " END", depth),
        format!("t{0} := n; n := t{0}", ".a".repeat(depth / 2)),
    ];
    run(&declarations, &statements.join("; ")).prints(&(2 * depth + 2).to_string());
}

#[test]
fn a_sum_of_20_000_terms() {
    run(&format!("CONST C = 1{};", " + 1".repeat(19_999)), &format!("n := C{}", " + n".repeat(19_999))).prints("39999");
}

#[test]
fn a_constructor_of_200_000_elements() {
    let elements: Vec<_> = (0..200_000).map(|n| n.to_string()).collect();
    run(&format!("CONST A = ARRAY OF INTEGER {{{}}};", elements.join(", ")), "n := A[LAST(A) - n]").prints("199998");
}

#[test]
fn an_array_of_100_megabytes_filled_with_dots() {
    run("VAR a := ARRAY [1 .. 100000000] OF CHAR {'a', 'b', ..};", "n := ORD(a[n]) + ORD(a[LAST(a) - n])")
        .prints("195");
}

#[test]
fn a_chain_of_5_000_imports() {
    let sandbox = with_program("IMPORT I5000;", "n := I5000.C");
    sandbox.write("I0.i3", "INTERFACE I0; CONST C = 0; END I0.");
    for (previous, next) in (0..5000).zip(1..) {
        let text = format!("INTERFACE I{next}; IMPORT I{previous}; CONST C = I{previous}.C + 1; END I{next}.");
        sandbox.write(format!("I{next}.i3"), text);
    }
    capped(&sandbox, "run").prints("5000");
}

#[test]
fn beyond_each_limit_there_is_one_clear_error() {
    let programs = [
        ("nesting-too-deep", "", format!("n := {}", nest("(", "n", ")", 1_000_000))),
        ("nesting-too-deep", "", nest("LOOP ", "EXIT", " END", MAX_NESTING)),
        ("expression-too-long", "", format!("n := n{}", " + n".repeat(MAX_TERMS))),
        ("file-too-large", "", " ".repeat(MAX_FILE_SIZE)),
        ("binary-file", "", "\0".to_owned()),
        ("too-large", "VAR a := ARRAY [1 .. 2000000000] OF INTEGER {1, ..};", "INC(n)".to_owned()),
        ("too-large", "TYPE A = ARRAY INTEGER, INTEGER OF CHAR;", "INC(n)".to_owned()),
        ("too-large", "CONST S = SET OF CARDINAL {0 .. LAST(CARDINAL)};", "INC(n)".to_owned()),
    ];
    for (code, declarations, statements) in programs {
        let outcome =
            capped(&with_program(declarations, &statements), "build").exits_with(1).says(&format!("error[{code}]"));
        assert_eq!(outcome.stderr.lines().count(), 1, "{outcome}");
    }
}

#[test]
fn declarations_that_build_on_one_another_are_bounded() {
    // In a step, `@` stands for the number of the declaration, and `#` for the one before it.
    let chain = |first: &str, step: &str, count: usize| {
        let steps = (1..=count).map(|n| step.replace('@', &n.to_string()).replace('#', &(n - 1).to_string()));
        first.to_owned() + &steps.collect::<String>()
    };
    let too_large = [
        chain("CONST c0 = \"ab\";", "c@ = c# & c#;", 60),
        chain("TYPE t0 = RECORD END;", "t@ = RECORD a, b: t# END;", 22),
        chain("TYPE t0 = CHAR;", "t@ = RECORD a: t# END;", 1001),
        chain("TYPE t0 = CHAR; CONST c0 = 'a';", "TYPE t@ = ARRAY BOOLEAN OF t#; CONST c@ = t@{c#, c#};", 40),
        chain("TYPE t0 = REF t5000;", "t@ = REF t#;", 5000),
    ];
    for declarations in too_large {
        let outcome = capped(&with_program(&declarations, "INC(n)"), "check").exits_with(1).says("error[too-large]");
        assert_eq!(outcome.stderr.lines().count(), 1, "{outcome}");
    }
    for first in ["TYPE t0 = CHAR;", "TYPE t0 = REF RECORD last: t20000 END;"] {
        capped(&with_program(&chain(first, "t@ = REF RECORD next: t# END;", 20_000), "INC(n)"), "check").exits_with(0);
    }
}
