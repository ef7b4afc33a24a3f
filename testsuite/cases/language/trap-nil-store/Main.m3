(* A store through NIL fails, in a procedure that could be inlined. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
<*INLINE*> PROCEDURE Clear(cell: REF INTEGER) =
  BEGIN
    cell^ := 0 (* TRAP NIL dereference *)
  END Clear;
BEGIN
  Clear(NEW(REF INTEGER)); P(1); Clear(NIL);
  IO.Put("not reached\n")
END Main.
