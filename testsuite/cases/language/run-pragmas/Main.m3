(* Known pragmas leave the meaning alone, ASSERT evaluates its condition, and unknown pragmas are skipped anywhere. *)
<*PRAGMA LL, SPEC*>
MODULE Main;
IMPORT IO, Fmt;
<* SPEC anything <* nested *> at all, even := ( or 1.2.3 *>
<*FATAL Never*>
EXCEPTION Never;
TYPE Pair = RECORD <*LL guarded*> a: INTEGER; b <*LL*> : INTEGER END;
<*OBSOLETE*> CONST Old = 1;
<*UNUSED*> VAR spare: INTEGER;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
<*INLINE*> PROCEDURE Factorial(n: INTEGER): INTEGER = BEGIN IF n = 0 THEN RETURN 1 END; RETURN n * Factorial(n - 1) END Factorial;
PROCEDURE Counted(): BOOLEAN = BEGIN INC(calls); RETURN TRUE END Counted;
PROCEDURE Risky(<*UNUSED*> a: INTEGER; fail: BOOLEAN) RAISES {Never} = BEGIN IF fail THEN RAISE Never END END Risky;
PROCEDURE Trusting() = <*FATAL ANY*> BEGIN Risky(0, FALSE); TRY Risky(0, TRUE) EXCEPT Never => S("handled") END END Trusting;
PROCEDURE Only(n: INTEGER): INTEGER = BEGIN CASE n OF 1 => RETURN 10 ELSE <*ASSERT FALSE*> END END Only;
VAR calls := 0; p := Pair{1, <*LL*> 2};
BEGIN
  <*ASSERT Counted()*>
  N(calls); <*ASSERT calls = 1*> <* ASSERT p.a < p.b AND (* a comment *) Counted() *> N(calls);
  IF calls > 0 THEN <*ASSERT Counted()*> END; FOR i := 1 TO 2 DO N(i) <*ASSERT Counted()*> END; N(calls); L("asserted");
  N(Factorial(5) <*LL*> + <*SPEC*> Old); <*NOWARN*>
  Trusting(); Risky(0, FALSE); N(Only(1)); <*UNHEARD_OF 1 2 3*> <**> (* <*ASSERT FALSE*> *) L("skipped")
END Main.
