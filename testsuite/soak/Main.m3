(* Eight threads allocate 50 GB of trees, texts and arrays while 100 MB stays
   live. Prints the resident size after each tenth, and fails if its peak
   reaches 350 MB or the last tenth is more than 10% above the third. *)
MODULE Main;

IMPORT FileRd, Fmt, IO, Lex, Process, Rd, RTStatistics, Text, Thread, Time, Word;

CONST
  Threads = 8; Slots = 6700; (* each, of about 2 KB *)
  MB = 1024L * 1024L;
  Total = 50L * 1024L * MB;
  Limit = 350;

TYPE
  Tree = REF RECORD left, right: Tree END;
  Worker = Thread.Closure OBJECT random: INTEGER OVERRIDES apply := Work END;

PROCEDURE Below (w: Worker; n: INTEGER): INTEGER =
  BEGIN
    w.random := Word.And(Word.Plus(Word.Times(w.random, 1103515245), 12345), 16_7FFFFFFF);
    RETURN w.random DIV 256 MOD n
  END Below;

PROCEDURE Build (depth: INTEGER): Tree =
  BEGIN
    IF depth = 0 THEN RETURN NIL END;
    RETURN NEW(Tree, left := Build(depth - 1), right := Build(depth - 1))
  END Build;

PROCEDURE Make (w: Worker): REFANY =
  VAR text := "";
  BEGIN
    CASE Below(w, 100) OF
    | 0 => RETURN NEW(REF ARRAY OF CHAR, Below(w, 100000))
    | 1 .. 10 => FOR i := 1 TO Below(w, 40) DO text := text & "some more words " END; RETURN text
    | 11 .. 50 => RETURN NEW(REF ARRAY OF REFANY, Below(w, 400))
    ELSE RETURN Build(6)
    END
  END Make;

PROCEDURE Work (w: Worker): REFANY =
  VAR slots := NEW(REF ARRAY OF REFANY, Slots);
  BEGIN
    FOR i := 0 TO Slots - 1 DO slots[i] := Make(w) END;
    LOOP
      WITH new = Make(w) DO IF Below(w, 8) = 0 THEN slots[Below(w, Slots)] := new END END
    END
  END Work;

(* One of the sizes that Linux reports for this process, in MB. *)
PROCEDURE Status (field: TEXT): INTEGER =
  <*FATAL ANY*>
  VAR rd := FileRd.Open("/proc/self/status");
  BEGIN
    TRY
      REPEAT Lex.Skip(rd) UNTIL Text.Equal(Lex.Scan(rd), field);
      RETURN Lex.Int(rd) DIV 1024
    FINALLY
      Rd.Close(rd)
    END
  END Status;

VAR resident: ARRAY [1 .. 10] OF INTEGER; start := Time.Now();

BEGIN
  FOR i := 1 TO Threads DO EVAL Thread.Fork(NEW(Worker, random := i)) END;
  FOR tenth := 1 TO 10 DO
    WHILE RTStatistics.allocatedBytes < Total DIV 10L * VAL(tenth, LONGINT) DO Thread.Pause(0.05D0) END;
    resident[tenth] := Status("VmRSS:");
    IO.Put(Fmt.F("%2s GB after %3s s: %s MB live, %s MB resident\n", Fmt.Int(5 * tenth),
                 Fmt.Int(ROUND(Time.Now() - start)), Fmt.Int(RTStatistics.liveBytes DIV VAL(MB, INTEGER)),
                 Fmt.Int(resident[tenth])))
  END;
  IO.Put("peak " & Fmt.Int(Status("VmHWM:")) & " MB\n");
  IF Status("VmHWM:") >= Limit OR 10 * resident[10] > 11 * resident[3] THEN Process.Exit(1) END
END Main.
