(* Misuse of the library is reported at the library's line, and the trace shows the caller. *)
MODULE Main;

IMPORT IO, Text;

BEGIN
  FOR i := 0 TO 2 DO
    IO.PutChar(Text.GetChar("ab", i)) (* TRAP in Text.m3: subscript out of range *)
  END
END Main.
