MODULE Main;

EXCEPTION Failed(TEXT);

PROCEDURE Open () RAISES {Failed} =
  BEGIN
    RAISE Failed("no such file") (* TRAP *)
  END Open;

BEGIN
  Open() <*NOWARN*>
END Main.
