(* An element of a set constructor must be a member of the element type. *)
MODULE Main;
IMPORT IO;
TYPE Marks = SET OF [3..5];
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR marks := Marks{};
BEGIN
  FOR i := 4 TO 7 DO
    marks := marks + Marks{i}; (* TRAP value out of range: 6 is not in [3 .. 5] *)
    P(i)
  END;
  IO.Put("not reached\n")
END Main.
