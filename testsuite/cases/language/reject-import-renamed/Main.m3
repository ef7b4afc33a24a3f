(* IMPORT AS and FROM do not introduce the interface's own name. *)
MODULE Main;
IMPORT IO AS Out;
FROM Fmt IMPORT Int;
BEGIN
  Out.Put(Int(1));
  IO.Put("x"); (* ERROR undeclared-name *)
  Out.Put(Fmt.Int(1)) (* ERROR undeclared-name *)
END Main.
