UNSAFE MODULE RTFrames;

IMPORT RTStack, Word;
FROM RTStack IMPORT Range;

CONST RedZone = 128; (* On x86-64, a procedure may keep so many bytes below its stack pointer. *)

PROCEDURE Has (READONLY range: Range; address: ADDRESS): BOOLEAN =
  BEGIN
    RETURN Word.LT(address - range.low, range.high - range.low)
  END Has;

PROCEDURE Higher (a, b: ADDRESS): ADDRESS =
  BEGIN
    IF a > b THEN RETURN a ELSE RETURN b END
  END Higher;

PROCEDURE Find (VAR stack: Stack; top, interrupted: ADDRESS; VAR frames: T): BOOLEAN =
  VAR signalStack: Range;
  BEGIN
    RTStack.GetSignalStack(signalStack);
    (* A handler may have called a library, whose frames then start on the signal stack. *)
    IF NOT Has(signalStack, top) OR Has(signalStack, stack.base - 1) THEN
      frames := T{Range{top, stack.base}, Range{NIL, NIL}};
      RETURN Reaches(stack, top)
    END;
    frames[1] := Range{top, signalStack.high};
    IF interrupted = NIL OR Has(signalStack, interrupted) THEN
      frames[0] := Range{TopBeneath(stack, frames[1]), stack.base};
      RETURN frames[0].low # NIL
    END;
    EVAL Reaches(stack, interrupted - RedZone);
    frames[0] := Range{Higher(stack.known, interrupted - RedZone), stack.base};
    (* A thread that is about to overflow its stack points into the guard. *)
    RETURN Reaches(stack, interrupted) OR NOT IsReadable(interrupted)
  END Find;

PROCEDURE Reaches (VAR stack: Stack; top: ADDRESS): BOOLEAN =
  BEGIN
    IF top < stack.known THEN stack.known := RTStack.ReadableDownTo(stack.known, top) END;
    RETURN stack.known <= top AND top <= stack.base
  END Reaches;

PROCEDURE IsReadable (address: ADDRESS): BOOLEAN =
  BEGIN
    RETURN RTStack.ReadableDownTo(address + 1, address) <= address
  END IsReadable;

(* The top of a stack that the thread has left for "handlers", or NIL. The
   system saved the stack pointer among their frames, in a place that depends on
   the machine and the kind of handler. So this takes the lowest word there that
   could be it, which at worst adds dead frames. *)
PROCEDURE TopBeneath (READONLY stack: Stack; READONLY handlers: Range): ADDRESS =
  VAR
    floor := RTStack.ReadableDownTo(stack.known, NIL);
    candidates := Range{floor - Slack, stack.base};
    next: UNTRACED REF ADDRESS := handlers.low;
  BEGIN
    WHILE next + ADRSIZE(ADDRESS) <= handlers.high DO
      IF Has(candidates, next^) THEN candidates.high := next^ END;
      INC(next, ADRSIZE(ADDRESS))
    END;
    IF candidates.high = stack.base THEN RETURN NIL END;
    RETURN Higher(floor, candidates.high - RedZone)
  END TopBeneath;

PROCEDURE Size (READONLY stack: Stack): INTEGER =
  BEGIN
    IF stack.bytes # Unknown THEN RETURN stack.bytes END;
    RETURN stack.base - RTStack.ReadableDownTo(stack.known, NIL)
  END Size;

BEGIN
END RTFrames.
