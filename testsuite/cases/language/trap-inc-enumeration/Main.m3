(* INC fails past the last value of an enumeration. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR light: {Red, Amber, Green};
BEGIN
  light := VAL(0, {Red, Amber, Green});
  FOR i := 1 TO 4 DO
    INC(light); (* TRAP value out of range: 3 is not in [0 .. 2] *)
    P(ORD(light))
  END;
  IO.Put("not reached\n")
END Main.
