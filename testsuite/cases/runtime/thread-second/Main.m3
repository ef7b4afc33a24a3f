(* The short cuts of a program with one thread end when a second starts, even inside a LOCK. *)
MODULE Main;
IMPORT IO, Rd, Text, TextRd, TextWr, Thread, Wr;

<*FATAL ANY*>

CONST Each = 100000;

VAR mutex := NEW(MUTEX); wr := TextWr.New(); rd: Rd.T; order := ""; count := 0;

PROCEDURE Work (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    LOCK mutex DO order := order & " second" END;
    Copy();
    RETURN NIL
  END Work;

PROCEDURE Copy () =
  BEGIN
    FOR i := 1 TO Each DO
      Wr.PutChar(wr, Rd.GetChar(rd));
      LOCK mutex DO INC(count) END
    END
  END Copy;

VAR chars := NEW(REF ARRAY OF CHAR, 3 * Each); thread: Thread.T;
BEGIN
  rd := TextRd.New(Text.FromChars(chars^));
  Copy();
  LOCK mutex DO
    thread := Thread.Fork(NEW(Thread.Closure, apply := Work));
    Thread.Pause(0.01D0);
    order := order & "first"
  END;
  Copy();
  EVAL Thread.Join(thread);
  IO.Put(order & "\n");
  <*ASSERT count = 3 * Each AND Rd.EOF(rd) AND Text.Length(TextWr.ToText(wr)) = 3 * Each*>
END Main.
