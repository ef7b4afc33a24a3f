UNSAFE MODULE RTHeapRep;

IMPORT RTCollectorRep, RTHeap;

REVEAL MonitorClosure = OBJECT METHODS before (); after () END BRANDED "RTHeapRep.Monitor" OBJECT END;

(* Cells never change, so the collector reads the list without the mutex. *)
TYPE Monitors = REF RECORD first: MonitorClosure; rest: Monitors END;

VAR
  mutex := NEW(MUTEX); (* guards the variables below *)
  monitors: Monitors;
  survivors: REF ARRAY OF REFANY;
  count: CARDINAL;

PROCEDURE RegisterMonitor (cl: MonitorClosure) =
  BEGIN
    LOCK mutex DO monitors := NEW(Monitors, first := cl, rest := Without(monitors, cl)) END;
    RTCollectorRep.monitor := InvokeMonitors
  END RegisterMonitor;

PROCEDURE UnregisterMonitor (cl: MonitorClosure) =
  BEGIN
    LOCK mutex DO monitors := Without(monitors, cl) END
  END UnregisterMonitor;

PROCEDURE Without (list: Monitors; cl: MonitorClosure): Monitors =
  BEGIN
    IF list = NIL THEN RETURN NIL END;
    IF list.first = cl THEN RETURN list.rest END;
    RETURN NEW(Monitors, first := list.first, rest := Without(list.rest, cl))
  END Without;

PROCEDURE InvokeMonitors (before: BOOLEAN) =
  VAR list := monitors;
  BEGIN
    WHILE list # NIL DO
      IF before THEN list.first.before() ELSE list.first.after() END;
      list := list.rest
    END
  END InvokeMonitors;

PROCEDURE VisitAllRefs (proc: RefVisitor) =
  VAR all: REF ARRAY OF REFANY;
  BEGIN
    (* A census cannot allocate, so it is repeated until its results fit. *)
    LOCK mutex DO
      count := 0;
      REPEAT
        survivors := NEW(REF ARRAY OF REFANY, count + count DIV 8);
        count := 0;
        RTCollectorRep.Census(Note)
      UNTIL count <= NUMBER(survivors^);
      all := survivors;
      survivors := NIL
    END;
    FOR i := 0 TO LAST(all^) DO
      WITH r = all[i] DO
        IF r # NIL AND r # all AND NOT proc.visit(TYPECODE(r), r, RTHeap.GetDataSize(r)) THEN RETURN END
      END
    END
  END VisitAllRefs;

PROCEDURE Note (referent: ADDRESS) =
  BEGIN
    IF count < NUMBER(survivors^) THEN survivors[count] := LOOPHOLE(referent, REFANY) END;
    INC(count)
  END Note;

BEGIN
END RTHeapRep.
