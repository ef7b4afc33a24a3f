(* An exception passes methods, procedure variables, closures, copied arrays, locks and library code, and leaves them usable. *)
MODULE Main;
IMPORT IO, Fmt, Thread;
TYPE Vec = ARRAY OF INTEGER; Step = PROCEDURE () RAISES {Stop}; Walker = MUTEX OBJECT METHODS walk(v: Vec; s: Step) RAISES {Stop} := Walk END;
EXCEPTION Stop(INTEGER);
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Walk(w: Walker; v: Vec; s: Step) RAISES {Stop} =
  BEGIN LOCK w DO v[0] := -1; WITH made = ARRAY OF Vec{v, v} DO TRY s() FINALLY INC(left, NUMBER(made)) END END END END Walk;
PROCEDURE Round(k: INTEGER): INTEGER =
  VAR seen := 0;
  PROCEDURE Local() RAISES {Stop} = BEGIN seen := k; RAISE Stop(2 * k) END Local;
  BEGIN TRY walk(walker, big^, Local); RETURN 0 EXCEPT Stop(n) => RETURN n + seen END END Round;
PROCEDURE Forked(<*UNUSED*> c: Thread.Closure): REFANY = VAR r := NEW(REF INTEGER); BEGIN r^ := Round(5); RETURN r END Forked;
VAR walker := NEW(Walker); walk := Walker.walk; big := NEW(REF Vec, 2000); left, total := 0;
BEGIN
  big[0] := 7; FOR i := 1 TO 1500 DO INC(total, Round(1)); TRY walker.walk(big^, NIL) EXCEPT ELSE INC(total) END END;
  N(total); N(left); N(big[0]); N(NARROW(Thread.Join(Thread.Fork(NEW(Thread.Closure, apply := Forked))), REF INTEGER)^); L("unwound")
END Main.
