//! The common messages as people see them. After a deliberate change, `INSTA_UPDATE=always` rewrites the snapshots.

use crate::sandbox;

/// What `m3 check` says about the files.
fn transcript(files: &[(&str, &str)], options: &str) -> String {
    let sandbox = sandbox();
    for (name, text) in files {
        sandbox.write(name, text);
    }
    let said = sandbox.m3(&format!("check {options} Main.m3")).stderr;
    said.lines().map(|line| line.trim_end().to_owned() + "\n").collect()
}

fn main_module(text: &str) -> String {
    transcript(&[("Main.m3", text)], "")
}

#[test]
fn syntax() {
    insta::assert_snapshot!(main_module(
        r#"MODULE Main;
IMPORT IO
VAR count: INTEGER = 0;
PROCEDURE Drain() =
  BEGIN
    WHILE count > 0 DO
      IF count = 5 THEN
        EXIT
    END
  END Drain;
BEGIN
  count = 1;
  if count > 0 then Drain() end;
  IO.Put(“done”);
  IO.Put("C:\dos");
END Mian.
"#
    ));
}

#[test]
fn names() {
    insta::assert_snapshot!(main_module(
        r#"MODULE Main;
IMPORT IO;
TYPE Point = RECORD x, y: INTEGER END;
VAR total: integer; origin: Point; origin: Point;
BEGIN
  IO.put(Fmt.Int(totl));
  origin.z := 1
END Main.
"#
    ));
}

#[test]
fn types() {
    insta::assert_snapshot!(main_module(
        r#"MODULE Main;
TYPE Meters = LONGREAL;
PROCEDURE Show(text: TEXT) = BEGIN END Show;
VAR length: Meters := 1.0; count := 3;
PROCEDURE Grow(VAR length: Meters; READONLY steps: CARDINAL) =
  BEGIN
    steps := 0;
    length := length * count
  END Grow;
BEGIN
  Show(count);
  Grow(length);
  Grow(2.0D0, count / 2)
END Main.
"#
    ));
}

#[test]
fn warnings() {
    insta::assert_snapshot!(main_module(
        r#"MODULE Main;
IMPORT IO, Fmt;
TYPE Light = {Red, Amber, Green};
PROCEDURE Seconds(light: Light): [1 .. 60] =
  BEGIN
    CASE light OF
    | Light.Red => RETURN 90; IO.Put("red")
    | Light.Green => EVAL IO.GetInt()
    END
  END Seconds;
BEGIN
  EVAL Seconds(Light.Red)
END Main.
"#
    ));
}

#[test]
fn across_units() {
    let files = [
        (
            "Main.m3",
            "MODULE Main;\nIMPORT Cell, TextSum, Ping;\nBEGIN\n  NEW(Cell.T).count := TextSum.Two + Ping.N\nEND Main.\n",
        ),
        ("Cell.i3", "INTERFACE Cell;\nTYPE T <: ROOT;\nEND Cell.\n"),
        (
            "CellRep.i3",
            "INTERFACE CellRep;\nIMPORT Cell;\nREVEAL Cell.T = BRANDED OBJECT count := 0 END;\nEND CellRep.\n",
        ),
        ("Cell.m3", "MODULE Cell EXPORTS Cell, CellRep;\nBEGIN\nEND Cell.\n"),
        ("Sum.ig", "GENERIC INTERFACE Sum(Elem);\nCONST Two = LAST(Elem.T);\nEND Sum.\n"),
        ("TextSum.i3", "INTERFACE TextSum = Sum(Text) END TextSum.\n"),
        ("Ping.i3", "INTERFACE Ping;\nIMPORT Pong;\nCONST N = Pong.N;\nEND Ping.\n"),
        ("Pong.i3", "INTERFACE Pong;\nIMPORT Ping;\nCONST N = Ping.N;\nEND Pong.\n"),
    ];
    insta::assert_snapshot!(transcript(&files, ""));
}

#[test]
fn formats() {
    let files = [("Main.m3", "MODULE Main;\nVAR n := 1;\nBEGIN\n  n = 2 (* \x1b[2J *)\nEND Mian.\n")];
    let formats = ["human", "short", "json"].map(|format| transcript(&files, &format!("--message-format {format}")));
    insta::assert_snapshot!(formats.join("\n"));
}
