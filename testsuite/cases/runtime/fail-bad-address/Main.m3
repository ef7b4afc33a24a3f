UNSAFE MODULE Main;

IMPORT IO;

VAR wild := LOOPHOLE(16_1000, UNTRACED REF INTEGER);

BEGIN
  IO.Put("before");
  wild^ := 1 (* TRAP bad memory reference at 0x1000 *)
END Main.
