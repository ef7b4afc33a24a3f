<*COLD*> UNSAFE MODULE RTFault EXPORTS RTHooks;
(* The checks that compiled code makes, put into words. *)

IMPORT RT0, RTFailure, RTIO, RTRegion, RuntimeError;

TYPE
  Kind = RuntimeError.T;
  Meaning = RECORD kind: Kind; words: TEXT := NIL (* if not the kind's tag *) END;

CONST
  Meanings = ARRAY Fault OF Meaning{
    Meaning{Kind.AssertFailed, "assertion failed"},
    Meaning{Kind.ValueOutOfRange},
    Meaning{Kind.SubscriptOutOfRange},
    Meaning{Kind.SubscriptOutOfRange, "SUBARRAY out of range"},
    Meaning{Kind.IncompatibleArrayShape},
    Meaning{Kind.BadMemoryReference, "NIL dereference"},
    Meaning{Kind.BadMemoryReference, "call of a NIL procedure"},
    Meaning{Kind.UndefinedMethod},
    Meaning{Kind.NarrowFailed},
    Meaning{Kind.NarrowFailed, "a local procedure is assigned or returned"},
    Meaning{Kind.NoReturnValue},
    Meaning{Kind.UnhandledCase},
    Meaning{Kind.UnhandledTypecase},
    Meaning{Kind.IntegerDivideByZero},
    Meaning{Kind.IntegerOverflow},
    Meaning{Kind.ValueOutOfRange, "floating-point value out of integer range"},
    Meaning{Kind.UnalignedAddress}};

(* "details" may be NIL. *)
PROCEDURE RaiseFault (fault: Fault; file: RT0.String; line: INTEGER; details: PROCEDURE ()) =
  VAR meaning := Meanings[fault];

  PROCEDURE Describe () =
    BEGIN
      IF meaning.words = NIL THEN meaning.words := RuntimeError.Tag(meaning.kind) END;
      RTIO.PutText(meaning.words);
      IF details # NIL THEN RTIO.PutText(": "); details() END
    END Describe;

  BEGIN
    RTFailure.Raise(meaning.kind, file, line, Describe)
  END RaiseFault;

PROCEDURE Fail (fault: Fault; file: RT0.String; line: INTEGER) =
  BEGIN
    RaiseFault(fault, file, line, NIL)
  END Fail;

PROCEDURE FailWithMessage (fault: Fault; file: RT0.String; line: INTEGER; message: TEXT) =
  PROCEDURE Details () = BEGIN RTIO.PutText(message) END Details;
  BEGIN
    RaiseFault(fault, file, line, Details)
  END FailWithMessage;

PROCEDURE FailBounds (fault: Fault; file: RT0.String; line: INTEGER; value, first, last: LONGINT) =
  PROCEDURE Details () =
    BEGIN
      RTIO.PutLong(value);
      RTIO.PutText(" is not in [");
      RTIO.PutLong(first);
      RTIO.PutText(" .. ");
      RTIO.PutLong(last);
      RTIO.PutChar(']')
    END Details;
  BEGIN
    RaiseFault(fault, file, line, Details)
  END FailBounds;

PROCEDURE FailNarrow (file: RT0.String; line: INTEGER; reference: ADDRESS; wanted: RT0.Type) =
  PROCEDURE Details () =
    BEGIN
      RTIO.PutText("the value has type ");
      IF reference = NIL THEN
        RTIO.PutText("NULL")
      ELSIF RTRegion.TypeOf(reference).traced AND ISTYPE(LOOPHOLE(reference, REFANY), TEXT) THEN
        RTIO.PutText("TEXT")
      ELSE
        RTIO.PutString(RTRegion.TypeOf(reference).name)
      END;
      RTIO.PutText(", which is no subtype of ");
      RTIO.PutString(wanted.name)
    END Details;
  BEGIN
    RaiseFault(Fault.Narrow, file, line, Details)
  END FailNarrow;

BEGIN
END RTFault.
