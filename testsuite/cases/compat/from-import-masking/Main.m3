(* A field that only FROM reveals can be used, but does not mask a public one. *)
MODULE Main;

IMPORT IO;
FROM Shapes IMPORT T;

VAR shape := NEW(T); size := LAST([0..BITSIZE(size)]);
BEGIN
  <*ASSERT size = BITSIZE(INTEGER)*>
  IO.PutInt(shape.sides * 10 + shape.corners);
  IO.Put("\n")
END Main.
