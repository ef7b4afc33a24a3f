UNSAFE MODULE Main;
(* Each pair would have one symbol. What has no rival keeps its own. *)
IMPORT A, A__B, Fmt, IO;

<*EXTERNAL A__B__Alone*> PROCEDURE Alone (): INTEGER;

BEGIN
  IO.Put(Fmt.Int(A.B__C) & Fmt.Int(A__B.C) & Fmt.Int(A.B__P()) & Fmt.Int(A__B.P()) & Fmt.Int(Alone()));
  TRY RAISE A__B.E EXCEPT A.B__E => IO.Put(" wrong\n") | A__B.E => IO.Put(" right\n") END
END Main.
