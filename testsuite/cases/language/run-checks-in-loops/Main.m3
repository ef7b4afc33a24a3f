(* A check in a loop fails on the very trip where it should, whatever the step, offset, or change made on the way. *)
MODULE Main;
IMPORT IO, Fmt, RuntimeError;
TYPE Vec = ARRAY OF INTEGER;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Loop(kind: INTEGER; VAR v: Vec; first, last: INTEGER; VAR offset: INTEGER) =
  VAR near := 0; r := NEW(REF Vec, 8); fixed: ARRAY [2..9] OF INTEGER; grid := NEW(REF ARRAY OF Vec, 8, 3);
  BEGIN
    CASE kind OF
    | 0 => FOR i := first TO last DO v[i] := 0; INC(trips) END
    | 1 => FOR i := first TO last DO v[i + 2] := 0; INC(trips) END
    | 2 => FOR i := first TO last DO v[5 - i] := 0; INC(trips) END
    | 3 => FOR i := last TO first BY -1 DO v[i - 1] := 0; INC(trips) END
    | 4 => FOR i := first TO last DO v[2 * i] := 0; INC(trips) END
    | 5 => FOR i := first TO last DO v[i + near] := 0; INC(near); INC(trips) END
    | 6 => FOR i := first TO last DO v[i + offset] := 3 * i; INC(trips) END
    | 7 => FOR i := first TO last DO r[i] := 0; IF i = 2 THEN r := short END; INC(trips) END
    | 8 => FOR i := first TO last DO fixed[i + 3] := 0; INC(trips) END
    | 9 => FOR i := first TO last DO grid[i, i] := 0; INC(trips) END
    | 10 => FOR i := first TO last DO v[i + LAST(INTEGER) + FIRST(INTEGER) + 3] := 0; INC(trips) END
    | 11 => FOR i := first TO last DO r[i] := 0; IF i = 1 THEN r := NIL END; INC(trips) END
    | 12 => FOR i := first TO last DO WITH same = near DO v[near] := 0; INC(same, 3) END; INC(trips) END
    ELSE FOR i := first TO last BY 3 DO v[i + 1] := 0; INC(trips) END
    END
  END Loop;
VAR trips := 0; row: ARRAY [0..7] OF INTEGER; short := NEW(REF Vec, 4);
BEGIN
  FOR kind := 0 TO 13 DO
    trips := 0; row := ARRAY [0..7] OF INTEGER{0, ..};
    TRY Loop(kind, row, 0, 7, row[1]); S("all") EXCEPT RuntimeError.E => N(trips) END
  END;
  L("trips")
END Main.
