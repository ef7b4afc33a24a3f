//! Large programs work and larger ones are refused, within 4 GB of address space.

use m3_frontend::source::MAX_FILE_SIZE;
use m3_frontend::syntax::{MAX_NESTING, MAX_TERMS};
use m3_testsuite::{Outcome, Sandbox};

use crate::{M3, sandbox};

fn capped(sandbox: &Sandbox, command: &str) -> Outcome {
    let mut shell = sandbox.command("sh");
    shell.args(["-c", "ulimit -v 4000000 && exec \"$@\"", "sh", M3]);
    shell.args(command.split(' ')).args(["-w", "--message-format=short", "Main.m3"]);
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

/// In a step, `@` stands for the number of the declaration, and `#` for the one before it.
fn chain(first: &str, step: &str, count: usize) -> String {
    let steps = (1..=count).map(|n| step.replace('@', &n.to_string()).replace('#', &(n - 1).to_string()));
    first.to_owned() + &steps.collect::<String>()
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

#[test]
fn large_constants_take_no_room_in_the_executable() {
    let declarations = "
        TYPE Row = ARRAY [0 .. 9999999] OF CHAR; Set = SET OF [0 .. 99999999]; Box = UNION Empty | Full(row: Row) END;
        CONST
          A = Row{'a', ..}; B = Row{'c', 'b', ..}; Rows = ARRAY OF ARRAY OF CHAR{A, B, A};
          Texts = ARRAY [0 .. 999999] OF TEXT{\"x\", \"y\", ..}; Sets = ARRAY [0 .. 2] OF Set{Set{}, Set{1 .. 99999998}, ..};
          Bits = ARRAY [0 .. 9999999] OF BITS 3 FOR [1 .. 6]{1, 2, 5, ..};
        VAR rows := ARRAY [0 .. 2] OF Row{A, B, A}; box := Box.Full(B); boxes := ARRAY [0 .. 1] OF Box{Box.Full(B), ..};
        PROCEDURE Show(READONLY row := B) = BEGIN IO.PutChar(row[n - 1]); IO.PutChar(row[LAST(row) - n]) END Show;";
    let statements = "
        Show(); Show(Rows[n]); Show(Rows[n + 1]); Show(rows[n]); IO.Put(Texts[n - 1] & Texts[LAST(Texts) - n]);
        IO.PutInt(ORD(box = boxes[n])); IO.PutInt(ORD(box = Box.Full(A)));
        IO.PutInt(ORD(n IN Sets[n + 1])); IO.PutInt(ORD(n IN Sets[n - 1])); IO.PutInt(Bits[n]); n := Bits[LAST(Bits) - n]";
    let sandbox = with_program(declarations, statements);
    for level in ["-O0", "-O2"] {
        capped(&sandbox, &format!("build -o program {level}")).exits_with(0);
        assert!(sandbox.read("program").len() < 1 << 20);
        sandbox.run("program").prints("cbcbaacbxy101025");
    }
}

#[test]
fn constants_that_share_their_parts_take_little_code() {
    let records = chain("TYPE r0 = [1 .. 2];", "r@ = RECORD a, b: r# END;", 20);
    let step = "TYPE t@ = ARRAY BOOLEAN OF t#; CONST c@ = t@{c#, c#};";
    let arrays = chain("TYPE t0 = ARRAY [0 .. 99999] OF CHAR; CONST c0 = t0{'a', ..};", step, 20);
    let arrays = arrays
        + &chain("TYPE u0 = CHAR; CONST z0 = '\\000';", "TYPE u@ = ARRAY BOOLEAN OF u#; CONST z@ = u@{z#, z#};", 20);
    let many = format!("W{{{}}}", ["z20"; 20_000].join(", "));
    let declarations = format!(
        "{records} {arrays} TYPE W = ARRAY [1 .. 20000] OF u20; VAR w: REF W; VAR x: r20; y := NEW(REF r20); z: REF t20;"
    );
    let statements = format!(
        "IF n > 1 THEN z^ := c20; w^ := {many} END; n := ORD({many} = W{{z20, ..}}) + x{} + y{}",
        ".b".repeat(20),
        ".a".repeat(20)
    );
    capped(&with_program(&declarations, &statements), "run -O0").prints("3");
}

#[test]
fn a_huge_constant_is_refused_only_if_it_must_be_in_memory() {
    let declarations = "TYPE T = ARRAY [0 .. 9999999999] OF INTEGER;\nCONST C = T{1, 2, ..}; Zero = T{0, ..};";
    run(declarations, "n := C[999999999] + ORD(C = T{1, 2, 2, ..}) + Zero[n]").prints("3");
    run(declarations, "n := C[n]").exits_with(1).says("Main.m3:2:7: error[too-large]: the constant `C`");
    run(&format!("{declarations}\nRows = ARRAY BOOLEAN OF T{{T{{4, ..}}, ..}};"), "n := Rows[TRUE][n]")
        .exits_with(1)
        .says("Main.m3:3:1: error[too-large]: the constant `Rows`");
    capped(&with_program(declarations, "\nn := T{3, ..}[n]"), "build -O0 --emit obj")
        .exits_with(1)
        .says("Main.m3:3:6: error[too-large]: this constant");
}

#[test]
fn globals_are_limited_together() {
    let sandbox = with_program("IMPORT A; VAR a, b: A.T;", "A.Use(a); A.Use(b); A.Use(A.c); A.Use(A.d)");
    let variables = "TYPE T = ARRAY [1 .. 900000000] OF CHAR; VAR c: T;\nd: ARRAY [1 .. 1000000000] OF CHAR;";
    sandbox.write("A.i3", format!("INTERFACE A; {variables} PROCEDURE Use(VAR x: ARRAY OF CHAR); END A."));
    sandbox.write("A.m3", "MODULE A; PROCEDURE Use(VAR x: ARRAY OF CHAR) = BEGIN x[0] := 'a' END Use; BEGIN END A.");
    for target in ["x86_64", "riscv64", "i686"] {
        let outcome = sandbox.m3(&format!("build --message-format short --target {target}"));
        let outcome = outcome.exits_with(1).says("A.i3:2:1: error[too-large]");
        assert_eq!(outcome.stderr.lines().count(), 1, "{outcome}");
    }
}

#[test]
fn a_huge_frame_overflows_the_stack_only_if_it_is_entered() {
    let declarations = "TYPE T = ARRAY [1 .. 800000000] OF CHAR; VAR g: T; use := Use; take := Take;
        PROCEDURE Use(VAR a, b, c: T) = BEGIN a[n] := b[n]; c[n] := 'c' END Use;
        PROCEDURE Take(a, b, c, d, e, f: T) = BEGIN use(a, b, c); use(d, e, f) END Take;
        PROCEDURE Locals() = VAR a, b, c, d, e, f: T; BEGIN use(a, b, c); use(d, e, f) END Locals;
        PROCEDURE Arguments() = BEGIN take(g, g, g, g, g, g) END Arguments;";
    let statements = "CASE Params.Count OF 2 => Locals() | 3 => Arguments() | 4 => use := NIL; take := NIL ELSE END";
    let sandbox = with_program(&format!("IMPORT Params; {declarations}"), statements);
    for flags in ["--target x86_64 -O0", "--target riscv64 -O2"] {
        let run = |arguments| sandbox.m3(&format!("run -w {flags} --{arguments}"));
        assert_eq!(run("").prints("1").stderr, "");
        run(" locals").says("runtime error: stack overflow");
        run(" many arguments").says("runtime error: stack overflow");
    }
    sandbox
        .m3("build --target i686 --message-format short")
        .exits_with(1)
        .says("error[too-large]: the stack frame of `Main.");
}
