(* VAL checks all 64 bits of a LONGINT, not the low half. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR n := 65L;
BEGIN
  FOR i := 1 TO 3 DO
    P(ORD(VAL(n, CHAR))); (* TRAP value out of range: 4294967361 is not in [0 .. 255] *)
    INC(n, 16_100000000L)
  END;
  IO.Put("not reached\n")
END Main.
