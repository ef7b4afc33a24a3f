//! A constant expression has the value that the same expression has when it runs on variables.

use fastrand::Rng;

use crate::sandbox;

const EXPRESSIONS_OF_EACH_TYPE: usize = 60;
const DEPTH: u32 = 3;

/// In a form, `%x` is a random expression of the type with the letter `x`, and `$x` is one of that type's leaves.
struct Type {
    letter: char,
    name: &'static str,
    leaves: &'static [&'static str],
    forms: &'static [&'static str],
}

#[rustfmt::skip]
const TYPES: [Type; 7] = [
    Type {
        letter: 'i', name: "INTEGER",
        leaves: &["0", "1", "-1", "2", "7", "-7", "63", "64", "-64", "16_7FFFFFFF", "FIRST(INTEGER)", "LAST(INTEGER)"],
        forms: &[
            "%i + %i", "%i - %i", "%i * %i", "-%i", "ABS(%i)", "MIN(%i, %i)", "MAX(%i, %i)", "%i DIV Word.Or(%i, 2)",
            "%i MOD Word.Or(%i, 2)", "ORD(%b)", "Word.Plus(%i, %i)", "Word.Times(%i, %i)", "Word.Minus(%i, %i)",
            "Word.Divide(%i, Word.Or(%i, 1))", "Word.Mod(%i, Word.Or(%i, 1))", "Word.And(%i, %i)", "Word.Xor(%i, %i)",
            "Word.Not(%i)", "Word.Shift(%i, %i)", "Word.Rotate(%i, %i)", "Word.LeftShift(%i, $n)",
            "Word.RightShift(%i, $n)", "Word.LeftRotate(%i, $n)", "Word.RightRotate(%i, $n)", "Word.Extract(%i, $n, $n)",
            "Word.Insert(%i, %i, $n, $n)", "ROUND($r)", "TRUNC($d)", "FLOOR($r)", "CEILING($d)", "ROUND($d)",
            "VAL(%l MOD 1000L, INTEGER)", "ARRAY [0 .. 2] OF INTEGER {%i, %i, ..}[%i MOD 3]",
        ],
    },
    Type {
        letter: 'l', name: "LONGINT",
        leaves: &["0L", "1L", "-1L", "-5L", "16_100000000L", "FIRST(LONGINT)", "LAST(LONGINT)"],
        forms: &[
            "%l + %l", "%l - %l", "%l * %l", "-%l", "ABS(%l)", "MAX(%l, %l)", "%l DIV Long.Or(%l, 2L)",
            "%l MOD Long.Or(%l, 2L)", "VAL(%i, LONGINT)", "Long.Shift(%l, %i)", "Long.Rotate(%l, %i)",
            "Long.Divide(%l, Long.Or(%l, 1L))", "Long.Extract(%l, $n, $n)", "Long.Insert(%l, %l, $n, $n)",
        ],
    },
    Type { letter: 'n', name: "[0 .. 16]", leaves: &["0", "1", "7", "16"], forms: &["%i MOD 17"] },
    Type {
        letter: 'r', name: "REAL",
        leaves: &["0.0", "0.1", "0.5", "-0.5", "1.5", "2.5", "-2.5", "3.0", "16777216.0", "1.0E-40"],
        forms: &[
            "%r + %r", "%r - %r", "%r * $r", "%r / 3.0", "%r MOD 0.75", "%r MOD -2.0", "-%r", "ABS(%r)", "MIN(%r, %r)",
            "FLOAT(%i)", "FLOAT($l, REAL)", "FLOAT($d, REAL)",
        ],
    },
    Type {
        letter: 'd', name: "LONGREAL",
        leaves: &["0.0D0", "0.1D0", "0.49999999999999994D0", "-1.5D0", "2.5D0", "-7.0D0", "1000000.5D0"],
        forms: &[
            "%d + %d", "%d - %d", "%d * %d", "%d / 7.0D0", "%d MOD 0.3D0", "-%d", "MAX(%d, %d)", "FLOAT(%i, LONGREAL)",
            "FLOAT(%r, LONGREAL)",
        ],
    },
    Type {
        letter: 'b', name: "BOOLEAN",
        leaves: &["FALSE", "TRUE"],
        forms: &[
            "%b AND %b", "%b OR %b", "NOT %b", "%b < %b", "%i < %i", "%i >= %i", "%l <= %l", "%l # %l", "%r > %r", "%d = %d",
            "Word.LT(%i, %i)", "Word.GE(%i, %i)", "Long.GT(%l, %l)", "%s <= %s", "%s > %s", "%s = %s", "%i IN %s",
        ],
    },
    Type {
        letter: 's', name: "Set",
        leaves: &["Set {}", "Set {-3}", "Set {0 .. 7, 63, 64}", "Set {-3 .. 99}"],
        forms: &["%s + %s", "%s - %s", "%s * %s", "%s / %s", "Set {%n .. %n, %i MOD 100}"],
    },
];

/// The name of each leaf starts with `@`.
fn expression(ty: &Type, depth: u32, rng: &mut Rng) -> String {
    if depth == 0 {
        return format!("@{}{}", ty.letter, rng.usize(..ty.leaves.len()));
    }
    let mut form = ty.forms[rng.usize(..ty.forms.len())].chars();
    let mut text = String::new();
    while let Some(character) = form.next() {
        if matches!(character, '%' | '$') {
            let letter = form.next();
            let operand = TYPES.iter().find(|ty| Some(ty.letter) == letter).unwrap();
            text += &expression(operand, if character == '%' { rng.u32(..depth) } else { 0 }, rng);
        } else {
            text.push(character);
        }
    }
    format!("({text})")
}

/// A program that prints each expression whose two values differ.
fn program(rng: &mut Rng) -> String {
    let (mut declarations, mut statements) = (String::new(), String::new());
    for ty @ Type { letter, name, .. } in &TYPES {
        for (index, leaf) in ty.leaves.iter().enumerate() {
            declarations += &format!("CONST c_{letter}{index} = {leaf}; VAR v_{letter}{index}: {name} := {leaf};\n");
        }
        for _ in 0..EXPRESSIONS_OF_EACH_TYPE {
            let text = expression(ty, DEPTH, rng);
            let (constant, variable) = (text.replace('@', "c_"), text.replace('@', "v_"));
            statements +=
                &format!("CONST C = {constant}; BEGIN IF C # {variable} THEN IO.Put(\"{text}\\n\") END END;\n");
        }
    }
    format!(
        "MODULE Main; IMPORT IO, Long, Word; TYPE Set = SET OF [-3 .. 99];\n{declarations}\
         BEGIN\n{statements}IO.Put(\"done\")\nEND Main."
    )
}

#[test]
fn folded_values_equal_computed_ones() {
    for (seed, level) in [(1, "-O0"), (2, "-O0"), (3, "-O2")] {
        let sandbox = sandbox();
        sandbox.write("Main.m3", program(&mut Rng::with_seed(seed)));
        sandbox.m3(&format!("run -w {level} Main.m3")).prints("done");
    }
}
