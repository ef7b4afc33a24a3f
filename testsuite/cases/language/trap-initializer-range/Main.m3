(* The initializer of a global is checked as an assignment, before the module's body. *)
MODULE Main;
IMPORT IO;
PROCEDURE Say(n: INTEGER): INTEGER = BEGIN IO.PutInt(n); IO.Put("\n"); RETURN n END Say;
VAR
  first: [1..3] := Say(3);
  second: [1..3] := Say(first + 1); (* TRAP value out of range: 4 is not in [1 .. 3] *)
BEGIN
  IO.PutInt(second);
  IO.Put("not reached\n")
END Main.
