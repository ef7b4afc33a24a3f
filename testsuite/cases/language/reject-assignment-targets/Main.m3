(* Constants, procedures, methods, values and loop variables cannot be assigned; interface and handler variables can. *)
MODULE Main;
IMPORT Shelf;
TYPE Day = {Mon, Tue}; Spot = RECORD x: INTEGER END; Box = OBJECT n: INTEGER METHODS m() END;
CONST Size = 1; Row = ARRAY [0..1] OF INTEGER{1, 2};
EXCEPTION Code(INTEGER);
PROCEDURE Work(READONLY b: Box; READONLY rows: ARRAY OF Spot) =
  BEGIN
    b.n := 1;
    b := NIL; (* ERROR not-writable *)
    rows[0].x := 1; (* ERROR not-writable *)
    SUBARRAY(rows, 0, 1) := rows; (* ERROR not-writable *)
    DEC(rows[0].x) (* ERROR not-writable *)
  END Work;
VAR n: INTEGER; box: Box; any: REFANY;
BEGIN
  Shelf.count := 1; TRY EXCEPT Code(c) => c := 1 END; TYPECASE any OF Box(b) => b := NIL ELSE END; NARROW(any, Box).n := 1;
  Size := 2; (* ERROR not-writable *)
  Shelf.Limit := 2; (* ERROR not-writable *)
  Row[n] := 2; (* ERROR not-writable *)
  Day.Mon := Day.Tue; (* ERROR not-writable *)
  Work := NIL; (* ERROR not-writable *)
  Box.m := NIL; (* ERROR not-writable *)
  box.m := NIL; (* ERROR wrong-kind *)
  Spot{1}.x := 2; (* ERROR not-writable *)
  NARROW(any, Box) := NIL; (* ERROR not-writable *)
  FOR i := 1 TO 2 DO WITH j = i DO j := 0 END END; (* ERROR not-writable *)
  WITH s = Spot{n} DO s.x := 0 END (* ERROR not-writable *)
END Main.
