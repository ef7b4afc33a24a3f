(* A constant array, indexed by a subrange of an enumeration, is checked like a variable. *)
MODULE Main;
IMPORT IO;
TYPE Day = {Mon, Tue, Wed};
CONST Names = ARRAY [Day.Mon..Day.Tue] OF TEXT{"mon\n", "tue\n"};
BEGIN
  FOR d := FIRST(Day) TO LAST(Day) DO
    IO.Put(Names[d]) (* TRAP subscript out of range: 2 is not in [0 .. 1] *)
  END;
  IO.Put("not reached\n")
END Main.
