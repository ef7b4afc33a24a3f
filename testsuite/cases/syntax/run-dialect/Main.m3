(* CM3's literals, and pragmas wherever they may or may not mean something. *)
<*PRAGMA LL, SPEC*>
MODULE <*INLINE*> Main;
IMPORT IO, Fmt, Text;
<*SPEC it's <* nested *> and "never read *>
TYPE
  T = OBJECT <*UNUSED*> n := 1 METHODS m() <*LL.sup < mu*> END;
  Callback = <*CALLBACK*> PROCEDURE (<*UNUSED*> n: INTEGER);
CONST Brand = "b";
TYPE U = T BRANDED Brand OBJECT END OBJECT k := 2 END;
<*ASSERT FALSE*> (* WARNING misplaced-pragma *)
VAR f: Callback <*TRACE Show*> := Show;
PROCEDURE Show(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END Show;
PROCEDURE Yes(n: INTEGER): BOOLEAN = BEGIN Show(n); RETURN TRUE END Yes;
BEGIN
  <*ASSERT Yes(1)*> <* ASSERT (* "*>" *) Yes(2) WITH "*>" *>;
  IF Yes(3) THEN <*ASSERT Yes(4), "after a comma"*> END;
  f(5);; (* WARNING empty-statement *)
  f(6 <*FATAL ANY*> + <*OBSOLETE*> 0);; <*NOWARN*>
  FOR i:=7TO 8DO f(i)END;
  f(NEW(U).k + NEW(T OBJECT j := 7 END).j);
  f(ORD('\x0a')); f(VAL(16_BL, INTEGER)); f(ORD(W'\000014')); f(ORD(w'\U00000D'));
  f(ORD(Text.GetWideChar(W"\x20AC€", 1))); f(Text.Length("é"));
  f(ORD('é')); (* WARNING multibyte-character *)
  IO.Put("\n")
END Main.

Whatever follows the final period is ignored: it's "not (* Modula-3.
