UNSAFE MODULE RTError;

IMPORT RTFailure, RTIO, RTText, RTTrace;

PROCEDURE Msg (file: TEXT; line: INTEGER; a, b, c: TEXT := NIL) =
  BEGIN
    MsgS(ToString(file), line, a, b, c)
  END Msg;

PROCEDURE MsgS (file: ADDRESS; line: INTEGER; a, b, c: TEXT := NIL) =
  PROCEDURE Describe () = BEGIN PutAll(a, b, c) END Describe;
  BEGIN
    RTFailure.Report(file, line, Describe)
  END MsgS;

PROCEDURE MsgI (file: TEXT; line: INTEGER; msg: TEXT := NIL; i: INTEGER) =
  PROCEDURE Describe () = BEGIN RTIO.PutText(msg); RTIO.PutInt(i) END Describe;
  BEGIN
    RTFailure.Report(ToString(file), line, Describe)
  END MsgI;

PROCEDURE MsgPC (pc: INTEGER; a, b, c: TEXT := NIL) =
  PROCEDURE Describe () = BEGIN PutAt(pc, a, b, c) END Describe;
  BEGIN
    RTFailure.Report(NIL, 0, Describe)
  END MsgPC;

PROCEDURE ReportPC (pc: INTEGER; a, b, c: TEXT := NIL) =
  BEGIN
    RTIO.PutText("runtime error: ");
    PutAt(pc, a, b, c);
    RTIO.PutChar('\n');
    RTIO.Flush()
  END ReportPC;

PROCEDURE PutAt (pc: INTEGER; a, b, c: TEXT) =
  BEGIN
    PutAll(a, b, c);
    RTIO.PutText(" at ");
    RTTrace.PutName(LOOPHOLE(pc, ADDRESS))
  END PutAt;

PROCEDURE PutAll (a, b, c: TEXT) =
  BEGIN
    RTIO.PutText(a);
    RTIO.PutText(b);
    RTIO.PutText(c)
  END PutAll;

PROCEDURE ToString (t: TEXT): ADDRESS =
  BEGIN
    IF t = NIL THEN RETURN NIL ELSE RETURN RTText.View(t & "\000").start END
  END ToString;

BEGIN
END RTError.
