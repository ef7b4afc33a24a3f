MODULE Main;
(* A global with a constant initializer holds it before any code runs. *)

IMPORT IO;

PROCEDURE Limit (): INTEGER = BEGIN RETURN limit END Limit;

VAR
  direct: INTEGER := limit;
  indirect := Limit();
  limit: [0 .. 5] := 4;
BEGIN
  IO.PutInt(direct); IO.Put(" "); IO.PutInt(indirect); IO.Put("\n")
END Main.
