UNSAFE MODULE Main;
IMPORT IO;
FROM Ctypes IMPORT int;

EXCEPTION Unordered;

<*EXTERNAL*>
PROCEDURE qsort (VAR items: ARRAY OF INTEGER; count, size: INTEGER; compare: PROCEDURE (a, b: ADDRESS): int RAISES ANY);

PROCEDURE Compare (<*UNUSED*> a, b: ADDRESS): int RAISES {Unordered} =
  BEGIN
    TRY RAISE Unordered EXCEPT Unordered => IO.Put("handled inside\n") END;
    RAISE Unordered (* TRAP unhandled exception Main.Unordered: it would reach the C code *)
  END Compare;

VAR items := ARRAY [1 .. 2] OF INTEGER{2, 1};
BEGIN
  TRY qsort(items, NUMBER(items), BYTESIZE(INTEGER), Compare) EXCEPT ELSE IO.Put("C was unwound\n") END
END Main.
