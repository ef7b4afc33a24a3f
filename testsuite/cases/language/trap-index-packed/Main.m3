(* An array of bits ends at its last element, not at the end of its last byte. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR bits: ARRAY [0..4] OF BITS 1 FOR BOOLEAN;
BEGIN
  FOR i := 3 TO 7 DO
    bits[i] := TRUE; (* TRAP subscript out of range: 5 is not in [0 .. 4] *)
    P(i)
  END;
  IO.Put("not reached\n")
END Main.
