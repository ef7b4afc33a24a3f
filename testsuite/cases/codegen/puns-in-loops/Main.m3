MODULE Main;
(* A loop of a safe module changes, through a pun, what it would otherwise read once. *)
IMPORT Fmt, IO, Text, View;

VAR shift := 0; out: ARRAY [0 .. 5] OF INTEGER;

PROCEDURE Show () =
  BEGIN
    FOR i := 0 TO LAST(out) DO IO.Put(Fmt.Int(out[i])); out[i] := 0 END;
    IO.Put("\n")
  END Show;

PROCEDURE Global () =
  VAR p := View.Integer(shift);
  BEGIN FOR i := 0 TO 2 DO out[i + shift] := 1; p^ := 2 END END Global;

PROCEDURE Local () =
  VAR k := 0; p := View.Integer(k);
  BEGIN FOR i := 0 TO 2 DO out[i + k] := 1; p^ := 2 END END Local;

PROCEDURE Bound () =
  VAR k := 0; p: UNTRACED REF INTEGER;
  BEGIN
    WITH alias = k DO p := View.Integer(alias) END;
    FOR i := 0 TO 2 DO out[i + k] := 1; p^ := 2 END
  END Bound;

PROCEDURE Field (VAR pair: View.Pair; VAR words: ARRAY OF INTEGER) =
  BEGIN FOR i := 0 TO 2 DO out[i + pair.second] := 1; words[1] := 2 END END Field;

PROCEDURE Characters () =
  VAR t := "abc"; p := View.Text(t); other := View.Bits("xyz"); i := 0; seen: ARRAY [0 .. 2] OF CHAR;
  BEGIN
    WHILE i < 3 DO seen[i] := Text.GetChar(t, i); p.bits := other; INC(i) END;
    IO.Put(Text.FromChars(seen) & "\n")
  END Characters;

VAR pair := View.Pair{0, 0};
BEGIN
  Global(); Show(); Local(); Show(); Bound(); Show(); View.Both(pair, Field); Show(); Characters()
END Main.
