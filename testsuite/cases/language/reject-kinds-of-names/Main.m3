(* Types, values, interfaces, exceptions and built-in operations cannot stand for one another. *)
MODULE Main;
IMPORT Text;
TYPE Day = {Mon, Tue}; Late = [Day.Tue..Day.Tue]; Spot = RECORD x: INTEGER END; Box = OBJECT n: INTEGER END;
EXCEPTION Jam;
CONST Size = 1;
VAR n := 0; day := Day.Mon;
VAR ofConstant: Size; (* ERROR wrong-kind *)
VAR ofVariable: REF n; (* ERROR wrong-kind *)
VAR ofInterface: Text; (* ERROR wrong-kind *)
VAR ofException: Jam; (* ERROR wrong-kind *)
VAR fromType := INTEGER; (* ERROR wrong-kind *)
CONST Absolute = ABS; (* ERROR wrong-kind *)
TYPE Raising = PROCEDURE () RAISES {Size}; (* ERROR wrong-kind *)
BEGIN
  EVAL Text; (* ERROR wrong-kind *)
  EVAL Jam; (* ERROR wrong-kind *)
  n := 1 + Day; (* ERROR wrong-kind *)
  WITH t = Spot DO END; (* ERROR wrong-kind *)
  n := Size{1}; (* ERROR wrong-kind *)
  RAISE n; (* ERROR wrong-kind *)
  TRY EXCEPT Day => END; (* ERROR wrong-kind *)
  n := Spot.x; (* ERROR wrong-type *)
  n := Box.n; (* ERROR wrong-kind *)
  day := day.Tue; (* ERROR wrong-type *)
  day := Day.Wed (* ERROR no-such-member *)
END Main.
