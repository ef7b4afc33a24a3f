(* A READONLY formal gets a checked copy when its actual is not a designator of its very type. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE Base = OBJECT n := 1 END; Sub = Base OBJECT END; Row = ARRAY [0..1] OF INTEGER; Tight = RECORD a, b: BITS 4 FOR [0..15] END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Object(READONLY b: Base) = BEGIN base := NIL; sub := NIL; Y(b = NIL) END Object;
PROCEDURE Nibble(READONLY n: [0..15]) = BEGIN tight.b := 0; small := 0; N(n) END Nibble;
PROCEDURE Rows(READONLY r: Row) = BEGIN open[0] := -1; N(r[0]) END Rows;
PROCEDURE Words(READONLY t: TEXT) = BEGIN any := NIL; text := "changed"; S(t) END Words;
PROCEDURE Relay(READONLY n: [0..15]) = BEGIN Nibble(n) END Relay;
PROCEDURE Made(): Row = BEGIN RETURN open^ END Made;
VAR base: Base; sub: Sub; tight := Tight{1, 2}; small: [0..15] := 3; open := NEW(REF ARRAY OF INTEGER, 2); any: REFANY := "any"; text := "text";
BEGIN
  base := NEW(Base); Object(base); sub := NEW(Sub); Object(sub); L(" objects");
  Nibble(tight.b); small := 3; Nibble(small); small := 3; Relay(small); small := 3; Relay(+small); L("ordinals");
  open^ := Row{5, 6}; Rows(open^); open[0] := 5; Rows(SUBARRAY(open^, 0, 2)); open[0] := 5; Rows(Made()); L("arrays");
  Words(any); text := "text"; Words(text); text := "text"; Words(text & ""); L("texts")
END Main.
