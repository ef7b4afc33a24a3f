//! The optimizations that speed depends on, as they show in the optimized LLVM IR.

/// The IR of `P`, in a module that has these declarations.
fn optimized(declarations: &str) -> String {
    let source = format!("MODULE Main; IMPORT Text; {declarations} VAR kept := P; BEGIN END Main.");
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
    assert!(ir.contains(r#"asm sideeffect "", "r,~{memory}"(ptr %0)"#), "{ir}");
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

#[test]
fn conditional_subscripts_harmless_calls_and_texts_do_not_keep_a_loop_from_being_vectorized() {
    let ir = optimized(
        "PROCEDURE Larger (x, y: REAL): REAL = BEGIN IF x > y THEN RETURN x ELSE RETURN y END END Larger;
         PROCEDURE P (VAR a: ARRAY OF REAL; READONLY b: ARRAY OF REAL; t: TEXT; n: INTEGER) =
           BEGIN
             FOR i := 1 TO n DO
               IF Text.GetChar(t, i - 1) = 'x' THEN a[i] := Larger(b[i], 1.0) ELSE a[i] := b[i] + 1.0 END
             END
           END P;",
    );
    assert!(ir.contains("x float>") && ir.contains("load <4 x i8>"), "{ir}");
}

#[test]
fn any_loop_loads_the_characters_of_a_flat_text() {
    let ir = optimized(
        "PROCEDURE P (t: TEXT; i: INTEGER): INTEGER =
           BEGIN WHILE i < Text.Length(t) AND Text.GetChar(t, i) # ',' DO i := 2 * i END; RETURN i END P;",
    );
    assert!(ir.contains("load i8"), "{ir}");
}

#[test]
fn an_array_is_not_copied_for_calls_that_change_nothing() {
    let ir = optimized(
        "PROCEDURE P (a: ARRAY OF INTEGER; i: INTEGER): INTEGER =
           BEGIN IF i = 0 THEN RETURN 0 END; RETURN a[i] - P(a, i DIV 2) END P;",
    );
    assert!(!ir.contains("alloca"), "{ir}");
}

#[test]
fn a_length_is_read_once_across_calls() {
    let ir = optimized(
        "PROCEDURE P (a: REF ARRAY OF CHAR): INTEGER =
           VAR before := NUMBER(a^); BEGIN EVAL Text.Hash(NIL); RETURN NUMBER(a^) - before END P;",
    );
    assert!(ir.contains("ret i64 0") || ir.contains("ret i32 0"), "{ir}");
}

#[test]
fn copying_a_record_leaves_other_fields_alone() {
    let ir = optimized(
        "TYPE Point = RECORD x, y: INTEGER END;
         PROCEDURE P (VAR a: Point; READONLY b: Point; r: REF RECORD count: INTEGER END): INTEGER =
           BEGIN r.count := 424242; a := b; RETURN r.count + 1 END P;",
    );
    assert!(ir.contains("424243"), "{ir}");
}

#[test]
fn a_remainder_is_known_to_be_in_range() {
    let ir = optimized(
        "PROCEDURE P (READONLY a: ARRAY [0 .. 9] OF CHAR; n: INTEGER): CHAR =
           VAR i := n MOD 10; BEGIN RETURN a[i] END P;",
    );
    assert!(!ir.contains("FailBounds"), "{ir}");
}

#[test]
fn a_raise_with_its_handler_in_sight_is_a_jump() {
    let ir = optimized(
        "EXCEPTION E; PROCEDURE P (n: INTEGER): INTEGER =
           BEGIN TRY IF n > 0 THEN RAISE E END; RETURN 1 EXCEPT E => RETURN 2 END END P;",
    );
    assert!(ir.contains("BeginRaise") && !ir.contains("_Unwind_RaiseException"), "{ir}");
}

#[test]
fn entering_try_takes_no_instruction() {
    let instructions = |statement: &str| {
        let source = format!(
            "MODULE Main; IMPORT Text; VAR kept := P; count := 0;
             PROCEDURE P (t: TEXT) = BEGIN {statement}; INC(count) END P; BEGIN kept(NIL); EVAL count END Main."
        );
        let sandbox = super::sandbox();
        let code = sandbox
            .write("Main.m3", source)
            .m3("build Main.m3 -O2 --target x86_64 --emit asm -o -")
            .exits_with(0)
            .output();
        let until_return =
            code.lines().skip_while(|line| !line.starts_with("Main.P:")).take_while(|line| !line.contains("retq"));
        let instructions =
            until_return.filter_map(|line| line.strip_prefix('\t')).filter(|line| !line.starts_with('.'));
        instructions.map(str::to_owned).collect::<Vec<_>>()
    };
    let plain = instructions("EVAL Text.Hash(t)");
    assert!(plain.iter().any(|instruction| instruction.contains("Text__Hash")), "{plain:?}");
    assert_eq!(instructions("TRY EVAL Text.Hash(t) EXCEPT ELSE EVAL Text.Length(NIL) END"), plain);
}

#[test]
fn a_release_build_ignores_types_that_are_never_allocated_and_inlines_character_io() {
    let source = "UNSAFE MODULE Main; IMPORT Rd, Text, Wr; <*FATAL ANY*>
        <*EXTERNAL*> PROCEDURE unseen (p: PROCEDURE (t: T; text: TEXT; rd: Rd.T; wr: Wr.T): INTEGER; t: T);
        TYPE T = OBJECT METHODS get (): INTEGER END; Used = T OBJECT OVERRIDES get := Get END;
          <*UNUSED*> Unused = T BRANDED OBJECT OVERRIDES get := Other END;
        VAR mutex := NEW(MUTEX);
        PROCEDURE Get (<*UNUSED*> self: T): INTEGER = BEGIN RETURN 424242 END Get;
        PROCEDURE Other (<*UNUSED*> self: T): INTEGER = BEGIN RETURN 7 END Other;
        PROCEDURE P (t: T; text: TEXT; rd: Rd.T; wr: Wr.T): INTEGER =
          BEGIN Wr.PutChar(wr, Rd.GetChar(rd)); Wr.PutChar(wr, Text.GetChar(text, 1));
            LOCK mutex DO END; RETURN t.get() + 1 END P;
        BEGIN unseen(P, NEW(Used)) END Main.";
    let sandbox = super::sandbox();
    let ir = sandbox.write("Main.m3", source).m3("build Main.m3 --release --emit llvm-ir -o -").exits_with(0).output();
    let body = body_of(&ir, "Main.P(");
    assert!(body.contains("424243") && body.contains("RTSync__isAlone"), "{body}");
    for inlined in ["Rd__GetChar", "Wr__PutChar", "Text__GetChar", "RTHooks__Acquire"] {
        assert!(!body.contains(&format!("@{inlined}(")), "{body}");
    }
}

#[test]
fn a_cold_module_is_optimized_only_for_release() {
    let sandbox = super::sandbox();
    let declarations = "PROCEDURE P (x: INTEGER): INTEGER = BEGIN RETURN x + 1000000 END P;";
    sandbox.write(
        "Main.m3",
        format!("<*COLD*> MODULE Main; IMPORT IO; {declarations} BEGIN IO.PutInt(P(234567)) END Main."),
    );
    let is_folded =
        |flag| sandbox.m3(&format!("build Main.m3 {flag} --emit llvm-ir -o -")).output().contains("1234567");
    assert_eq!(["-O2", "--release"].map(is_folded), [false, true]);
}

#[test]
fn rows_are_tested_for_overlap_one_pair_at_a_time() {
    let ir = optimized(
        "PROCEDURE P (VAR a: ARRAY OF REAL; READONLY b, scales: ARRAY OF REAL; rows, m, n: INTEGER) =
           VAR scale: REAL;
           BEGIN
             FOR i := 0 TO rows - 1 DO
               scale := scales[i];
               FOR j := 0 TO n - 1 DO a[i * n + j] := scale * b[i * m + j] END
             END
           END P;",
    );
    // LLVM's names for a test of two addresses' distance, and for one of two whole ranges.
    assert!(ir.contains("diff.check") && !ir.contains("found.conflict"), "{ir}");
}
