//! What LLVM is promised, and what makes the compiler promise less.

fn ir(source: &str) -> String {
    super::sandbox().write("Main.m3", source).m3("build Main.m3 -w --emit llvm-ir -o -").exits_with(0).output()
}

/// The IR of a safe module that loops over arrays, in a program whose unsafe module has these declarations.
fn beside_unsafe(declarations: &str) -> String {
    let sandbox = super::sandbox();
    sandbox.write("Other.i3", "INTERFACE Other; END Other.");
    sandbox.write("Other.m3", format!("UNSAFE MODULE Other; {declarations} BEGIN END Other."));
    let source = "MODULE Main; IMPORT Other; VAR kept := P;
        PROCEDURE P (VAR a: ARRAY OF REAL; READONLY b: ARRAY OF REAL; n, shift: INTEGER) =
          BEGIN FOR i := 1 TO n DO a[i] := b[i + shift] + 1.0 END END P;
        BEGIN END Main.";
    sandbox.write("Main.m3", source).m3("build Main.m3 -w --emit llvm-ir -o -").exits_with(0).output()
}

#[test]
fn only_a_pun_costs_a_program_its_alias_classes() {
    let has_classes = |declarations| beside_unsafe(declarations).contains(r#"!"Float""#);
    assert!(has_classes("VAR x: REAL; bits := LOOPHOLE(x, [-16_80000000 .. 16_7FFFFFFF]);"));
    assert!(!has_classes("VAR x: REAL; p := ADR(x);"));
    assert!(!has_classes("VAR a: ADDRESS; p: UNTRACED REF REAL := a;"));
    assert!(!has_classes("VAR a: REFANY; p := LOOPHOLE(a, REF REAL);"));
    assert!(!has_classes(r#"IMPORT M3toC; VAR p := M3toC.FlatTtoS("x");"#));
    assert!(!has_classes("<*EXTERNAL*> VAR environ: ADDRESS;"));
}

#[test]
fn a_loop_over_parameters_is_vectorized_despite_puns() {
    assert!(beside_unsafe("VAR x: REAL; p := ADR(x);").contains("x float>"));
}

#[test]
fn a_list_of_lengths_on_the_stack_is_not_invariant() {
    let ir = ir(
        "MODULE Main; VAR kept: REF ARRAY OF ARRAY OF CHAR; n := 3; BEGIN kept := NEW(REF ARRAY OF ARRAY OF CHAR, n, 4) END Main.",
    );
    let stores: Vec<_> = ir.lines().filter(|line| line.contains("store") && line.contains("ptr %lengths")).collect();
    assert!(!stores.is_empty() && !stores.iter().any(|store| store.contains("invariant.group")), "{ir}");
}

#[test]
fn setjmp_returns_twice() {
    let ir = ir(
        "UNSAFE MODULE Main; <*EXTERNAL*> PROCEDURE setjmp (room: ADDRESS): INTEGER; BEGIN EVAL setjmp(NIL) END Main.",
    );
    assert!(ir.contains("returns_twice"), "{ir}");
}

#[test]
fn an_edit_that_adds_a_hazard_recompiles_the_other_modules() {
    let sandbox = super::sandbox();
    let main = "MODULE Main; IMPORT IO, Fmt, Other;
        PROCEDURE Differ (x: LONGREAL): BOOLEAN = VAR first := x / 3.0D0; BEGIN Other.P(); RETURN first # x / 3.0D0 END Differ;
        BEGIN IO.Put(Fmt.Bool(Differ(Other.one))) END Main.";
    sandbox.write("Main.m3", main).write("Other.i3", "INTERFACE Other; VAR one := 1.0D0; PROCEDURE P (); END Other.");
    let run = |body: &str| {
        let other = format!("MODULE Other; IMPORT FloatMode; PROCEDURE P () = BEGIN {body} END P; BEGIN END Other.");
        sandbox.write("Other.m3", other).m3("run -q -w Main.m3").exits_with(0).output()
    };
    assert_eq!(run(""), "FALSE");
    assert_eq!(run("FloatMode.SetRounding(FloatMode.RoundingMode.TowardPlusInfinity)"), "TRUE");
}

#[test]
fn references_are_not_left_to_the_c_library_to_copy() {
    let ir = ir("MODULE Main; VAR p := P; q := Q;
        PROCEDURE P (VAR a, b: ARRAY OF TEXT) = BEGIN a := b END P;
        PROCEDURE Q (VAR a: ARRAY OF TEXT) = BEGIN FOR i := 0 TO LAST(a) DO a[i] := NIL END END Q;
        BEGIN END Main.");
    assert!(ir.contains("call void @RTWords__Move") && ir.contains("call void @RTWords__Zero"), "{ir}");
    assert!(!ir.contains("call void @llvm.mem"), "{ir}");
}
