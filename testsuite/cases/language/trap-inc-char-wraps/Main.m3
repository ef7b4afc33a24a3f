(* INC of a CHAR fails at the end of the type, though its byte could wrap. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
PROCEDURE Step(VAR c: CHAR) =
  BEGIN
    INC(c) (* TRAP value out of range: 256 is not in [0 .. 255] *)
  END Step;
VAR c := '\376';
BEGIN
  FOR i := 1 TO 3 DO Step(c); P(ORD(c)) END;
  IO.Put("not reached\n")
END Main.
