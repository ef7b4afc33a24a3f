(* Names that mean something to C, or that could run together, stay apart. *)
MODULE Main;
IMPORT IO, Fmt, A, A_B;
VAR errno := 1; stdout := 2; int := 3; Main := 4;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE main(): INTEGER = BEGIN RETURN 5 END main;
PROCEDURE memcpy(): INTEGER = BEGIN RETURN 6 END memcpy;
PROCEDURE Outer(): INTEGER = PROCEDURE Inner(): INTEGER = BEGIN RETURN 7 END Inner; BEGIN RETURN Inner() END Outer;
PROCEDURE Outer__Inner(): INTEGER = BEGIN RETURN 8 END Outer__Inner;
PROCEDURE Shared(): INTEGER = BEGIN RETURN 9 END Shared;
BEGIN
  N(errno); N(stdout); N(int); N(Main); N(main()); N(memcpy()); N(Outer()); N(Outer__Inner()); N(Shared()); L("here");
  N(A.B_C()); N(A_B.C()); N(A.body); N(A.init()); L("elsewhere")
END Main.
