UNSAFE MODULE Main;
(* Exceptions of each language pass the frames of the other. *)

IMPORT Fmt, IO, Params, RTCollector, Text;

<*FATAL ANY*>

EXCEPTION Ours(TEXT); Other;

TYPE Body = PROCEDURE () RAISES ANY;

<*EXTERNAL*> PROCEDURE fail ();
<*EXTERNAL fail*> PROCEDURE FailOrRaise () RAISES ANY;
<*EXTERNAL*> PROCEDURE catches (body: Body): BOOLEAN RAISES ANY;
<*EXTERNAL*> PROCEDURE destroys (body, atEnd: Body) RAISES ANY;
<*EXTERNAL*> PROCEDURE catches_all (body, handler: Body; rethrows: BOOLEAN) RAISES ANY;

VAR m := NEW(MUTEX); junk: TEXT;

PROCEDURE Say (what: TEXT) =
  BEGIN
    RTCollector.Collect();
    FOR i := 1 TO 2000 DO junk := Fmt.Int(i) & " takes the place of what was freed" END;
    LOCK m DO IO.Put(what & "; ") END
  END Say;

PROCEDURE Filtered () RAISES {Other} = BEGIN FailOrRaise() END Filtered;

PROCEDURE PassesHandlers () =
  BEGIN
    TRY
      LOCK m DO TRY Filtered() EXCEPT Other => IO.Put("wrong") ELSE IO.Put("wrong") END END
    FINALLY
      Say("finally")
    END
  END PassesHandlers;

PROCEDURE PassesBarrier () =
  BEGIN
    TRY TRY fail() EXCEPT ELSE IO.Put("wrong") END FINALLY Say("barrier") END
  END PassesBarrier;

PROCEDURE Bare () = BEGIN fail() END Bare;
PROCEDURE Inlines () = BEGIN TRY Bare() FINALLY Say("inlined") END END Inlines;
PROCEDURE Returns () = BEGIN TRY fail() FINALLY RETURN END END Returns;
PROCEDURE Raise () RAISES {Ours} = BEGIN RAISE Ours(Fmt.Int(12345) & " ours") END Raise;
PROCEDURE Raises () RAISES {Ours} = BEGIN TRY fail() FINALLY Raise() END END Raises;
PROCEDURE Destroyed () = BEGIN Say("destroyed") END Destroyed;

PROCEDURE Handler () =
  BEGIN
    TRY Raise() EXCEPT Ours => END;
    Say("handler")
  END Handler;

PROCEDURE ThroughDestructor () RAISES ANY = BEGIN destroys(Raise, Destroyed) END ThroughDestructor;
PROCEDURE Rethrown () RAISES ANY = BEGIN catches_all(Raise, Handler, rethrows := TRUE) END Rethrown;
PROCEDURE Swallowed () RAISES ANY = BEGIN catches_all(Raise, Handler, rethrows := FALSE) END Swallowed;

PROCEDURE Try (body: Body) =
  BEGIN
    TRY
      IF catches(body) THEN IO.Put("C++ caught it\n") ELSE IO.Put("returned\n") END
    EXCEPT
      Ours (argument) => IO.Put(argument & "\n")
    END
  END Try;

CONST
  Bodies = ARRAY OF Body{PassesHandlers, PassesBarrier, Inlines, Returns, Raises,
                         ThroughDestructor, Rethrown, Swallowed};

BEGIN
  IF Params.Count > 1 AND Text.Equal(Params.Get(1), "stray") THEN Rethrown() END;
  FOR i := FIRST(Bodies) TO LAST(Bodies) DO Try(Bodies[i]) END
END Main.
