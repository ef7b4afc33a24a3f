UNSAFE MODULE Main;
(* The second thread inherits the signal stack that the first was lent. *)

IMPORT IO, RTCollector, RTProcess;

<*EXTERNAL*> PROCEDURE run_in_thread (body: PROCEDURE (a: ADDRESS): ADDRESS; argument: ADDRESS);

PROCEDURE Endless (n: INTEGER): TEXT =
  BEGIN
    IF n < 0 THEN RETURN "" END;
    RETURN Endless(n + 1) & "x"
  END Endless;

PROCEDURE Entry (argument: ADDRESS): ADDRESS =
  BEGIN
    IO.Put("started\n");
    IF argument # NIL THEN IO.Put(Endless(0)) END;
    RETURN NIL
  END Entry;

PROCEDURE Exitor () =
  BEGIN
    RTCollector.Collect();
    IO.Put("collected\n")
  END Exitor;

VAR anything := 0;
BEGIN
  RTProcess.RegisterExitor(Exitor);
  run_in_thread(Entry, NIL);
  run_in_thread(Entry, ADR(anything))
END Main.
