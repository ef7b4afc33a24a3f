(* INC and DEC take any ordinal designator and any amount, as long as the result fits. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE Day = {Mon, Tue, Wed, Thu}; Box = OBJECT n := 0; day := Day.Mon END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Get(): Box = BEGIN INC(calls); RETURN box END Get;
PROCEDURE Steps(VAR c: CHAR; VAR s: [-100..100]; by: INTEGER) = BEGIN INC(c, by); DEC(s, by) END Steps;
VAR box := NEW(Box); calls := 0; c := '\000'; s: [-100..100] := 100; natural: CARDINAL := LAST(CARDINAL); n := 5; long := 4294967295L; cell := NEW(REF [0..9]); w := W'a';
BEGIN
  INC(Get().n, 7); DEC(Get().n); INC(Get().day, 3); DEC(Get().day); N(box.n); N(ORD(box.day)); N(calls); L("once");
  Steps(c, s, 200); N(ORD(c)); N(s); Steps(c, s, -150); N(ORD(c)); N(s); L("amounts outside the type");
  DEC(natural, natural); N(natural); INC(n, n); N(n); DEC(n, -n); N(n); INC(n, 0); N(n); INC(n, s); N(n); L("itself");
  INC(long); G(long); DEC(long, 5000000000L); G(long); cell^ := 0; INC(cell^, 9); N(cell^); INC(w, 1000); N(ORD(w)); L("others")
END Main.
