(* Top-level procedures are values: they are stored anywhere, returned, compared and called through any expression. *)
MODULE Main;
IMPORT IO, Fmt, Text;
TYPE
  Op = PROCEDURE (a, b: INTEGER): INTEGER; Chooser = PROCEDURE (c: CHAR): Op;
  Entry = RECORD name: CHAR; op: Op := Add END; Machine = OBJECT op: Op := Sub METHODS run(a: INTEGER): INTEGER := Run END;
CONST Table = ARRAY OF Entry{Entry{'+'}, Entry{'-', Sub}, Entry{'?', NIL}}; Minus = Table[1].op; Known = Table[2].op # NIL; Nothing: Op = NIL;
EXCEPTION Use(Op);
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Add(a, b: INTEGER): INTEGER = BEGIN RETURN a + b END Add;
PROCEDURE Sum(a, b: INTEGER): INTEGER = BEGIN RETURN a + b END Sum;
PROCEDURE Sub(a, b: INTEGER): INTEGER = BEGIN RETURN a - b END Sub;
PROCEDURE Run(m: Machine; a: INTEGER): INTEGER = BEGIN RETURN m.op(a, 1) END Run;
PROCEDURE Choose(c: CHAR): Op = BEGIN FOR i := 0 TO LAST(Table) DO IF Table[i].name = c THEN RETURN Table[i].op END END; RETURN NIL END Choose;
PROCEDURE Replace(VAR slot: Op; READONLY by: Op): Op = VAR old := slot; BEGIN slot := by; RETURN old END Replace;
PROCEDURE Through(p: Op): Op = BEGIN RETURN p END Through;
PROCEDURE Absent(p: Op := NIL): BOOLEAN = BEGIN RETURN p = NIL END Absent;
VAR chooser: Chooser := Choose; op: Op := Add; m := NEW(Machine); put := IO.Put; length: PROCEDURE (t: TEXT): CARDINAL := Text.Length;
BEGIN
  N(chooser('+')(2, 3)); N(Choose('-')(b := 2, a := 3)); N(Minus(9, 4)); N((op)(1, 1)); N(Through(Sub)(0, 1)); L("called");
  Y(op = Add); Y(op = Sum); Y(Add = Sum); Y(Minus = Sub); Y(Known); Y(Choose('?') = Nothing); Y(Absent()); Y(Absent(op)); Y(Add # NIL); L(" compared");
  N(m.run(5)); N(Replace(m.op, op)(5, 5)); N(m.run(5)); N(NEW(Machine, op := Sum).run(7)); L("fields");
  TRY RAISE Use(Sub) EXCEPT Use(p) => N(p(1, 3)) END; WITH p = Add DO N(p(4, 4)) END; N(length("four")); put("imported\n")
END Main.
