MODULE Main;

IMPORT IO;

BEGIN
  IO.Put("not reached\n")
END Main.
