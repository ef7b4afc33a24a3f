//! The optimizations that speed depends on, as they show in the optimized LLVM IR.

/// The IR of `P`, in a module that has these declarations.
fn optimized(declarations: &str) -> String {
    let source = format!("MODULE Main; {declarations} VAR kept := P; BEGIN END Main.");
    let sandbox = super::sandbox();
    let ir = sandbox.write("Main.m3", source).m3("build Main.m3 -O2 --emit llvm-ir -o -").exits_with(0).output();
    body_of(&ir, "Main.P(")
}

fn body_of(ir: &str, name: &str) -> String {
    let from_heading = ir.lines().skip_while(|line| !(line.starts_with("define") && line.contains(name)));
    let body: Vec<_> = from_heading.take_while(|&line| line != "}").collect();
    assert!(!body.is_empty(), "{name} is not in {ir}");
    body.join("\n")
}

#[test]
fn a_loop_over_an_array_has_no_check() {
    let ir = optimized(
        "PROCEDURE P (a: REF ARRAY OF INTEGER) = BEGIN FOR i := FIRST(a^) TO LAST(a^) DO a[i] := 3 * a[i] + i END END P;",
    );
    assert!(!ir.contains("FailBounds"), "{ir}");
}

#[test]
fn a_loop_over_several_arrays_is_vectorized() {
    let ir = optimized(
        "PROCEDURE P (VAR a: ARRAY OF REAL; READONLY b: ARRAY OF REAL; n: INTEGER) =
           BEGIN FOR i := 1 TO n DO a[i] := b[i - 1] + b[i + 1] END END P;",
    );
    assert!(ir.contains("x float>") && ir.contains("FailBounds"), "{ir}");
}

#[test]
fn an_object_that_does_not_escape_is_not_allocated() {
    let ir = optimized(
        "PROCEDURE P (x: INTEGER): INTEGER =
           VAR r := NEW(REF RECORD a, b: INTEGER END, a := x); BEGIN RETURN r.a + r.b END P;",
    );
    assert!(!ir.contains("m3_buffer") && !ir.contains("call"), "{ir}");
}

#[test]
fn an_array_that_nothing_changes_is_not_copied() {
    let ir = optimized(
        "PROCEDURE P (a: ARRAY OF INTEGER): INTEGER =
           VAR sum := 0; BEGIN FOR i := 0 TO LAST(a) DO INC(sum, a[i]) END; RETURN sum END P;",
    );
    assert!(!ir.contains("alloca"), "{ir}");
}

#[test]
fn an_indexed_array_stays_visible_to_the_collector() {
    let ir =
        optimized("PROCEDURE P (a: REF ARRAY [1000 .. 1999] OF CHAR; i: INTEGER): CHAR = BEGIN RETURN a[i] END P;");
    assert!(ir.contains("@llvm.fake.use(ptr"), "{ir}");
}

#[test]
fn a_release_build_calls_a_method_with_one_procedure_directly() {
    let source = "UNSAFE MODULE Main;
        <*EXTERNAL*> PROCEDURE unseen (n: INTEGER);
        TYPE T = OBJECT METHODS get (): INTEGER := Get END; Boxed = REF T;
        VAR boxes := ARRAY [0 .. 1] OF Boxed{NEW(Boxed), ..};
        PROCEDURE Get (<*UNUSED*> self: T): INTEGER = BEGIN RETURN 424242 END Get;
        BEGIN boxes[0]^ := NEW(T); unseen(0); unseen(boxes[1]^.get() + 1) END Main.";
    let ir = super::sandbox()
        .write("Main.m3", source)
        .m3("build Main.m3 --release --emit llvm-ir -o -")
        .exits_with(0)
        .output();
    assert!(body_of(&ir, "Main..body(").contains("424243"), "{ir}");
}
