(* Each instance of a generic has its own variables, exceptions and brands, and an instance can be an actual. *)
MODULE Main;
IMPORT IO, Fmt, Ints, Twin, Nested, Texts;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
VAR a := Ints.New(); b := Twin.New(); n := Nested.New(); t := Texts.New(); any: REFANY := a;
BEGIN
  FOR i := 1 TO 3 DO Ints.Push(a, i * i) END; Twin.Push(b, -1); Texts.Push(t, "x"); Texts.Push(t, "y");
  Nested.Push(n, a); Nested.Push(n, Ints.New()); L(Nested.Show(n) & Twin.Show(b) & Texts.Show(t));
  N(Ints.made); N(Twin.made); N(Nested.made); L(Nested.Brand);
  Y(ISTYPE(any, Ints.T)); Y(ISTYPE(any, Twin.T)); Y(TYPECODE(Ints.Items) = TYPECODE(Twin.Items)); L(" types");
  TRY N(Twin.Pop(b)); N(Twin.Pop(b)) EXCEPT Ints.Empty => L("ints") | Twin.Empty => L("twin") END
END Main.
