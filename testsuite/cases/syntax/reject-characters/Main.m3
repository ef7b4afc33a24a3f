(* What word processors and other languages leave in a file. *)
MODULE Main;
IMPORT IO;
VAR n := 0;
BEGIN
  IO.Put("“quoted” and spaced"); (* “also here” *)
  IO.Put(“hello”); (* ERROR illegal-character *)
  IO.PutChar(‘a’); (* ERROR illegal-character *)
  n := 1; (* ERROR illegal-character *)
  n := n – 1; (* ERROR illegal-character *)
  n := n % 2; (* ERROR illegal-character *)
  IF n != 1 THEN n := 2 END; (* ERROR illegal-character *)
  INC(n); // it's a comment (* ERROR foreign-comment *)
  INC(n); /* it's a comment */ (* ERROR foreign-comment *)
END Main.
