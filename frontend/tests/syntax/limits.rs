//! Large and deep input, parsed on the small stack of a test thread.

use m3_frontend::syntax::{MAX_NESTING, MAX_TERMS};

use crate::{parse, tree};

fn module(body: &str) -> String {
    format!("MODULE M; BEGIN {body} END M.")
}

fn codes(program: &str) -> Vec<&'static str> {
    parse(program).1.diagnostics.iter().map(|message| message.code).collect()
}

/// What precedes the nest, its opening, its core and its closing.
const NESTS: [[&str; 4]; 8] = [
    ["x := ", "(", "1", ")"],
    ["x := ", "f(a := ", "1", ")"],
    ["x := ", "T{", "1", "}"],
    ["x := ", "REF ", "T", ""],
    ["x := ", "RECORD a: ", "T", " END"],
    ["x := ", "PROCEDURE (a: ", "T", ")"],
    ["", "IF a THEN ", "", " END"],
    ["", "TRY EXCEPT E => ", "", " END"],
];

#[test]
fn nesting_works_up_to_the_limit_and_is_refused_beyond() {
    for [start, open, core, close] in NESTS {
        let nest = |depth| module(&format!("{start}{}{core}{}", open.repeat(depth), close.repeat(depth)));
        tree(nest(MAX_NESTING - 3));
        assert_eq!(codes(&nest(MAX_NESTING + 1)), ["nesting-too-deep"], "{open}");
    }
}

#[test]
fn nesting_that_exhausts_the_stack_is_refused() {
    for open in ["(", "LOOP ", "x y (", "VAR x y RECORD ", "PROCEDURE P() = "] {
        let (_, parsed) = parse(module(&format!("f({}", open.repeat(300_000))));
        assert!((1..=2).contains(&parsed.diagnostics.len()), "{open}");
    }
}

#[test]
fn a_row_of_terms_works_up_to_the_limit_and_is_refused_beyond() {
    let sum = |terms| module(&format!("x := 1{}", " + 1".repeat(terms - 1)));
    assert_eq!(tree(sum(MAX_TERMS / 2)).exprs.len(), MAX_TERMS);
    assert_eq!(codes(&sum(MAX_TERMS / 2 + 1)), ["expression-too-long"]);
    tree(module(&format!("x := {}1", "-".repeat(MAX_TERMS - 1))));
}

#[test]
fn a_constructor_may_have_any_number_of_elements() {
    assert_eq!(tree(module(&format!("x := T{{{}..}}", "1, ".repeat(200_001)))).exprs.len(), 200_004);
}

#[test]
fn messages_stop_at_a_hundred() {
    for line in ["x := ;\n", "x := @;\n", "x := 2_2;\n", "exit;\n"] {
        assert_eq!(codes(&module(&line.repeat(300))).len(), 100, "{line}");
    }
}
