MODULE Main;

EXCEPTION Failed(TEXT);

PROCEDURE Open () RAISES {Failed} =
  BEGIN
    RAISE Failed("no such file") (* TRAP unhandled exception Main.Failed("no such file") *)
  END Open;

BEGIN
  Open() <*NOWARN*>
END Main.
