(* A result is checked at its RETURN, even when the caller ignores it. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
PROCEDURE Half(n: INTEGER): [0..1] =
  BEGIN
    RETURN n DIV 2 (* TRAP value out of range: 2 is not in [0 .. 1] *)
  END Half;
BEGIN
  FOR i := 2 TO 6 DO EVAL Half(i); P(i) END;
  IO.Put("not reached\n")
END Main.
