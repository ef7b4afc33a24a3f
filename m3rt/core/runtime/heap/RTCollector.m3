(* The garbage collector.

   It is a mark-region collector, after Blackburn and McKinley's Immix (PLDI
   2008), that stops the world and never moves an object. The heap is traced
   precisely, from type descriptors. Stacks and registers are scanned
   conservatively, so compiled code needs no stack maps, safe points or
   barriers, and C may hold references.

   MEMORY. The heap is made of 4 MB chunks, divided into 128-byte lines, and
   of huge regions that hold one object each ("RTRegion"). A chunk's header
   has a state for each line and a mark bit for each 8 bytes. A thread
   allocates by bumping a pointer through its buffer, a zeroed row of lines
   that were free. Objects may span lines; a line is free again once no live
   object touches it. Nothing is swept object by object, so garbage costs
   only its zeroing.

   OBJECT STARTS. A word on a stack may point anywhere into an object, and
   may also be no pointer at all. Taking it for a dead object would be fatal,
   as that object's references lead into reused memory. Yet allocation
   records nothing. Between collections, every object is one of two kinds:

   - a survivor, whose mark from the last collection is still set; or
   - part of a run: a buffer, or the lines of one large object. A run's start
     is marked when it is handed out, and from there its objects follow
     without gaps until a zero header, each giving the size of the next step.

   So a run can be indexed, that is, walked to mark its objects' starts, and
   only runs that some stack word points into ever are. After that, the
   object under an address starts at the nearest mark below it. Dead objects
   have no marks and lie in no run, so they cannot be found.

   A COLLECTION, under the heap lock:

   1. Stop the other threads with a signal ("RTWorld"). The system stores
      their registers on their stacks or signal stacks ("RTFrames").
   2. Turn the words of each stack into a list of objects, using the old
      marks ("RTConservative"). A word just past an object counts too.
   3. Clear all marks and line states ("RTSpace").
   4. Mark from that list and from the global variables, with an explicit
      stack ("RTMark"). Then let "WeakRef" see who died.
   5. Make a new run of what is left of each thread's buffer.
   6. Resume the threads. Return the free memory that the next cycle will not
      need.

   Step 5 is what lets a signal stop a thread anywhere, even between testing
   its buffer and bumping it: the collector never takes a buffer away. For
   the same reason, step 2 scans what is left of each buffer like a stack,
   since it may hold the fields of an object that is half made.

   PACING. A collection's work is the bytes marked and the roots scanned. The
   next is due when a multiple of that work has been allocated, so the cost
   for each allocated byte is bounded, and the heap grows and shrinks with the
   live data. Memory matters less to a small heap, so there the multiple is
   larger. But where a collection takes next to no effort, it comes soon
   enough for the program to reuse memory that is still in the cache. *)

UNSAFE MODULE RTCollector EXPORTS RTCollector, RTCollectorSRC, RTCollectorRep;

IMPORT FloatModeC, RT0, RTConservative, RTMark, RTMutator, RTOS, RTProgram, RTRegion, RTSettings,
       RTSpace, RTStack, RTStatistics, RTUnwind, RTWorld;

(* All variables are guarded by the heap lock. *)

(*------------------------------------------------------------ pacing ---*)

CONST
  MB = 1024 * 1024;
  LeastBudget = 2 * MB;
  LeastSpare = 8 * MB;
  WorkPerThread = 32 * 1024; (* stopping one takes as long as marking this much *)

VAR
  work: INTEGER;     (* of the last collection *)
  effort: INTEGER;   (* its work, where arrays without references count little *)
  charged: INTEGER;  (* since then *)
  budget: INTEGER;   (* what may be charged before the next; 0 until it is known *)
  spare: INTEGER;    (* the free memory that the last collection kept *)
  disabled, motionDisabled: INTEGER;

PROCEDURE Budget (): INTEGER =
  CONST Most = FLOAT(LAST(INTEGER) DIV 4, LONGREAL);
  VAR
    forSmallHeap := 4 * MIN(effort, 4 * MB);
    forTinyHeap := 64 * MIN(effort, MB DIV 8);
    bytes := FLOAT(MAX(work, forSmallHeap), LONGREAL) * FLOAT(RTSettings.growthPercent, LONGREAL) / 100.0D0;
  BEGIN
    IF RTSettings.stress THEN
      (* At first every line; then less often, so that any program ends. *)
      RETURN MAX(work DIV 4, VAL(MIN(RTStatistics.allocatedBytes DIV 512L, 1000000L), INTEGER)) + 1
    END;
    IF gcRatio > 0.0 THEN bytes := bytes / FLOAT(gcRatio, LONGREAL) END;
    RETURN MAX(MAX(LeastBudget, forTinyHeap), TRUNC(MIN(bytes, Most)))
  END Budget;

PROCEDURE Charge (bytes: INTEGER) =
  BEGIN
    INC(charged, MIN(bytes, LAST(INTEGER) - charged));
    INC(RTStatistics.allocatedBytes, VAL(bytes, LONGINT))
  END Charge;

PROCEDURE Allowance (): INTEGER =
  BEGIN
    IF budget = 0 THEN
      WITH flags = FloatModeC.SaveRaised() DO budget := Budget(); FloatModeC.ClearOthers(flags) END
    END;
    RETURN budget - charged
  END Allowance;

PROCEDURE CollectIfDue (bytes: INTEGER) =
  BEGIN
    IF RTSpace.chunks # NIL AND RTSpace.chunks.next # NIL THEN RTMark.Prepare() END;
    IF bytes > Allowance() AND disabled = 0 THEN EVAL Run(Keep.Plenty) END
  END CollectIfDue;

PROCEDURE MakeRoom (): BOOLEAN =
  VAR worthwhile := RTRegion.mappedBytes DIV 64; (* with less, it would do little but collect *)
  BEGIN
    RETURN disabled = 0 AND Run(Keep.Nothing) >= worthwhile
  END MakeRoom;

(*---------------------------------------------------- one collection ---*)

(* How much free memory stays mapped. "Plenty" lets go slowly, in case the
   live data comes back. *)
TYPE Keep = {Plenty, Enough, Nothing};

TYPE Request = RECORD keep: Keep; visit: PROCEDURE (referent: ADDRESS); freeBytes: INTEGER END;

VAR request: Request;

(* Return the bytes that are free afterwards. *)
PROCEDURE Run (keep: Keep; visit: PROCEDURE (referent: ADDRESS) := NIL): INTEGER =
  BEGIN
    request := Request{keep, visit, 0};
    IF monitor # NIL THEN monitor(before := TRUE) END;
    (* The collector's own frames stay unscanned, with the stale words in them. *)
    WITH flags = FloatModeC.SaveRaised() DO
      RTStack.SpillRegisters(RunBelow);
      FloatModeC.ClearOthers(flags)
    END;
    IF monitor # NIL THEN monitor(before := FALSE) END;
    RETURN request.freeBytes
  END Run;

PROCEDURE RunBelow (stackTop: ADDRESS) =
  VAR started := RTOS.Now(); live, unread: INTEGER;
  BEGIN
    work := 0;
    RTWorld.Stop(stackTop);
    FindStackRoots();
    RTSpace.ClearMarks();
    RTMark.Begin();
    MarkGlobals();
    IF afterMarking # NIL THEN afterMarking() END;
    live := RTMark.Finish(unread);
    IF request.visit # NIL THEN RTSpace.VisitMarked(request.visit) END;
    KeepBuffers();
    IF RTSettings.stress THEN INC(work, RTSpace.Poison() DIV 8) END;
    RTWorld.Resume();

    INC(work, live);
    effort := work - unread + unread DIV RTRegion.LineBytes;
    charged := 0;
    budget := Budget();
    CASE request.keep OF
    | Keep.Plenty => spare := MAX(MAX(LeastSpare, budget + budget DIV 4), spare - spare DIV 4)
    | Keep.Enough => spare := MAX(LeastSpare, MIN(budget, work))
    | Keep.Nothing => spare := 0
    END;
    request.freeBytes := RTSpace.Sweep(spare);
    RTStatistics.NoteCollection(live, RTOS.Now() - started)
  END RunBelow;

PROCEDURE FindStackRoots () =
  VAR me := RTMutator.Current(); mutator := RTMutator.all;
  BEGIN
    WHILE mutator # NIL DO
      IF mutator.buffer # NIL THEN RTConservative.IndexBuffer(mutator.buffer^) END;
      mutator := mutator.next
    END;
    mutator := RTMutator.all;
    WHILE mutator # NIL DO
      IF mutator.thread # NIL THEN RTMark.NoteRoot(mutator.thread) END;
      IF mutator.buffer # NIL AND NOT mutator.dormant THEN
        FOR i := FIRST(mutator.frames) TO LAST(mutator.frames) DO
          WITH frames = mutator.frames[i] DO
            RTConservative.Scan(frames.low, frames.high);
            INC(work, frames.high - frames.low)
          END
        END;
        ScanThrown(mutator.thrown);
        IF mutator # me THEN
          RTConservative.Scan(mutator.buffer.next, mutator.buffer.limit);
          INC(work, WorkPerThread)
        END
      END;
      mutator := mutator.next
    END
  END FindStackRoots;

PROCEDURE ScanThrown (link: RTUnwind.List) =
  BEGIN
    WHILE link.next # NIL DO
      RTConservative.Scan(ADR(link.next), ADR(link.next) + ADRSIZE(link.next));
      link := link.next
    END
  END ScanThrown;

PROCEDURE MarkGlobals () =
  BEGIN
    FOR i := 0 TO RTProgram.ModuleCount() - 1 DO
      VAR module := RTProgram.Module(i); root := module.roots;
      BEGIN
        FOR j := 1 TO module.rootCount DO
          RTMark.MarkVariable(root.address, root.refs);
          INC(work, Span(root.refs));
          INC(root, ADRSIZE(RT0.Root))
        END
      END
    END
  END MarkGlobals;

(* The bytes that a map covers. *)
PROCEDURE Span (run: RT0.RefMap): INTEGER =
  VAR bytes := run.count * run.stride;
  BEGIN
    WHILE NOT run.last DO INC(run, ADRSIZE(RT0.RefRun)); INC(bytes, run.count * run.stride) END;
    RETURN bytes
  END Span;

PROCEDURE KeepBuffers () =
  VAR mutator := RTMutator.all;
  BEGIN
    WHILE mutator # NIL DO
      IF mutator.buffer # NIL THEN RTSpace.KeepBuffer(mutator.buffer^) END;
      mutator := mutator.next
    END
  END KeepBuffers;

(*----------------------------------------------------------- control ---*)

PROCEDURE Collect () =
  BEGIN
    EVAL RTMutator.Current();
    RTMutator.LockHeap();
    IF disabled = 0 THEN EVAL Run(Keep.Enough) END;
    RTMutator.UnlockHeap()
  END Collect;

PROCEDURE Census (visit: PROCEDURE (referent: ADDRESS)) =
  BEGIN
    EVAL RTMutator.Current();
    RTMutator.LockHeap();
    EVAL Run(Keep.Plenty, visit);
    RTMutator.UnlockHeap()
  END Census;

PROCEDURE Adjust (VAR count: INTEGER; change: [-1 .. 1]) =
  VAR paired: BOOLEAN;
  BEGIN
    RTMutator.LockHeap();
    paired := count + change >= 0;
    IF paired THEN INC(count, change) END;
    RTMutator.UnlockHeap();
    <*ASSERT paired WITH "enabled more often than disabled"*>
  END Adjust;

PROCEDURE Disable () = BEGIN Adjust(disabled, 1) END Disable;
PROCEDURE Enable () = BEGIN Adjust(disabled, -1) END Enable;
PROCEDURE DisableMotion () = BEGIN Adjust(motionDisabled, 1) END DisableMotion;
PROCEDURE EnableMotion () = BEGIN Adjust(motionDisabled, -1) END EnableMotion;

PROCEDURE StartCollection () = BEGIN Collect() END StartCollection;

PROCEDURE FinishCollection () =
  BEGIN
    RTMutator.LockHeap();
    RTMutator.UnlockHeap()
  END FinishCollection;

PROCEDURE StartBackgroundCollection () = BEGIN END StartBackgroundCollection;
PROCEDURE StartForegroundCollection () = BEGIN END StartForegroundCollection;
PROCEDURE DisableVM () = BEGIN END DisableVM;

BEGIN
END RTCollector.
