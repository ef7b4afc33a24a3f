<*COLD*> UNSAFE MODULE RTFailure;

IMPORT Cstdlib, RT0, RTEnd, RTIO, RTMutator, RTNative, RTRaised, RTTrace, RTUnwind, RuntimeError;

TYPE Kind = RuntimeError.T;

VAR arguments: ARRAY Kind OF Kind; (* for "RuntimeError.E" to refer to *)

PROCEDURE Raise (kind: Kind; file: RT0.String; line: INTEGER; describe: PROCEDURE ()) =
  <*FATAL ANY*> (* Only "RuntimeError.E" can come of it. *)
  VAR record := NewRecord(kind);
  BEGIN
    arguments[kind] := kind;
    RTRaised.Note(RuntimeError.Self(), file, line);
    IF record # NIL THEN
      EVAL RTUnwind.Throw(record, RuntimeError.Self(), ADR(arguments[kind]))
    END;
    Report(file, line, describe)
  END Raise;

PROCEDURE NewRecord (kind: Kind): ADDRESS =
  BEGIN
    (* With the heap full, a few bytes of untraced memory are lost instead. *)
    IF kind = Kind.OutOfMemory THEN RETURN Cstdlib.calloc(1, BYTESIZE(RTUnwind.Record)) END;
    RETURN ADR(NEW(REF RTUnwind.Record)^)
  END NewRecord;

PROCEDURE Say (kind: Kind; file: RT0.String; line: INTEGER; message: TEXT) =
  PROCEDURE Describe () = BEGIN RTIO.PutText(message) END Describe;
  BEGIN
    Raise(kind, file, line, Describe)
  END Say;

PROCEDURE Report (file: RT0.String; line: INTEGER; describe: PROCEDURE ()) =
  BEGIN
    RTNative.ForbidCancellation();
    RTEnd.BeginCrash();
    IF file = NIL THEN RTTrace.FindInnermost(file, line) END;
    IF file # NIL THEN
      RTIO.PutString(file);
      RTIO.PutChar(':');
      RTIO.PutInt(line);
      RTIO.PutText(": ")
    END;
    RTIO.PutText("runtime error: ");
    describe();
    RTIO.PutChar('\n');
    RTEnd.FinishCrash()
  END Report;

PROCEDURE Trapped (fault: RTNative.Fault; address: ADDRESS) =
  VAR stackBytes: INTEGER; overflow := RTMutator.IsOverflow(fault, address, stackBytes);

  PROCEDURE Describe () =
    BEGIN
      IF overflow THEN
        RTIO.PutText("stack overflow: this thread's stack holds ");
        RTIO.PutInt(stackBytes DIV 1024);
        RTIO.PutText(" KB");
        RETURN
      END;
      CASE fault OF
      | RTNative.Fault.Memory => RTIO.PutText("bad memory reference at "); RTIO.PutAddr(address)
      | RTNative.Fault.NoRoomForSignal => RTIO.PutText("bad memory reference")
      | RTNative.Fault.Arithmetic => RTIO.PutText("arithmetic trap")
      | RTNative.Fault.Instruction => RTIO.PutText("illegal instruction")
      END
    END Describe;

  BEGIN
    Report(NIL, 0, Describe)
  END Trapped;

BEGIN
END RTFailure.
