UNSAFE MODULE Main;
(* A signal handler has its thread watched, and the system takes back the
   signal stack that is lent there. A later overflow is still reported. *)

IMPORT Fmt, IO;
FROM Ctypes IMPORT int;

<*EXTERNAL*> PROCEDURE run_after_signal (handler: PROCEDURE (signal: int); body: PROCEDURE ());

VAR signals := NEW(REF INTEGER);

PROCEDURE Count (<*UNUSED*> signal: int) = BEGIN INC(signals^) END Count;

PROCEDURE Endless (n: INTEGER): TEXT =
  BEGIN
    IF n < 0 THEN RETURN "" END;
    RETURN Endless(n + 1) & "x"
  END Endless;

PROCEDURE Overflow () =
  BEGIN
    IO.Put(Fmt.Int(signals^) & " signal\n");
    IO.Put(Endless(0))
  END Overflow;

BEGIN
  signals^ := 0;
  run_after_signal(Count, Overflow)
END Main.
