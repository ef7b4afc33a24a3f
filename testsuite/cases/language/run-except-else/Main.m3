(* An exception goes to the nearest handler that names it or has an ELSE; EXIT and RETURN are exceptions to an ELSE too. *)
MODULE Main;
IMPORT IO, Fmt, Other;
EXCEPTION Fault(INTEGER); Minor; Major;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Through(): INTEGER = BEGIN TRY RETURN 1 EXCEPT ELSE RETURN 2 END END Through; (* WARNING caught-by-else *)
PROCEDURE Throw(kind: INTEGER): INTEGER RAISES ANY =
  BEGIN CASE kind OF 0 => RAISE Fault(7) | 1 => RAISE Minor | 2 => RAISE Major | 3 => RAISE Other.Fault(8) | 4 => Other.Private() ELSE END; RETURN kind END Throw;
PROCEDURE Inner(kind: INTEGER) RAISES ANY = BEGIN TRY N(Throw(kind)) EXCEPT Minor => S("minor") END; S("on") END Inner;
PROCEDURE Depth(n: INTEGER) RAISES {Fault} =
  BEGIN IF n = 0 THEN RAISE Fault(0) END; TRY Depth(n - 1) EXCEPT Fault(k) => RAISE Fault(k + n) END END Depth;
VAR progress := 0; caught := 0;
BEGIN
  N(Through()); FOR i := 1 TO 2 DO TRY TRY EXIT FINALLY N(i) END EXCEPT ELSE S("caught") END END; (* WARNING caught-by-else *)
  LOOP TRY EXIT EXCEPT Minor => S("minor") END END; TRY LOOP EXIT END; S("inside") EXCEPT ELSE S("caught") END; L("jumps");
  FOR kind := 0 TO 5 DO
    TRY Inner(kind) EXCEPT Other.Fault(n) => N(-n) | Fault(n) => N(n) | Major, Minor => S("listed") ELSE S("else") END
  END;
  L("dispatch");
  TRY Depth(100) EXCEPT Fault(k) => N(k) END; TRY RAISE Fault(Throw(1)) EXCEPT Fault => S("fault") | Minor => S("minor") ELSE END; L("raised again");
  TRY FOR i := 1 TO Throw(2) DO S("body") END EXCEPT ELSE S("bound") END;
  TRY WHILE Throw(progress + 5) > 0 DO DEC(progress) END EXCEPT ELSE N(progress) END;
  TRY CASE Throw(0) OF ELSE S("arm") END EXCEPT ELSE S("selector") END; L("in expressions");
  VAR local := 0; real := 0.0D0;
  BEGIN
    FOR i := 1 TO 2000 DO TRY INC(local); real := real + 0.5D0; EVAL Throw(i MOD 2 * 5); INC(local, 10) EXCEPT ELSE INC(caught) END END;
    N(local); N(TRUNC(real)); N(caught); L("variables survive")
  END
END Main.
