(* A check fails only when it is reached: guards, loops that never run and earlier exits protect what follows them. *)
MODULE Main;
IMPORT IO, Fmt, Word;
TYPE Vec = ARRAY OF INTEGER; Node = REF RECORD n: INTEGER; next: Node END;
CONST Zero = 0; None = Vec{};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Sum(v: REF Vec; from, count, divisor: INTEGER): INTEGER =
  VAR sum := 0;
  BEGIN FOR i := 1 TO count DO INC(sum, v[from] DIV divisor) END; RETURN sum END Sum;
PROCEDURE Find(READONLY v: Vec; key: INTEGER): INTEGER = BEGIN FOR i := 0 TO 1000000 DO IF v[i] = key THEN RETURN i END END; RETURN -1 END Find;
PROCEDURE Pick(node: Node; x: LONGREAL): INTEGER = BEGIN IF node # NIL AND node.next # NIL THEN RETURN node.next.n ELSIF x < 9.0D0 THEN RETURN TRUNC(x) END; RETURN 0 END Pick;
VAR n := 0; digit: [0..9] := 0;
BEGIN
  N(Sum(NIL, -1, 0, 0)); N(Find(Vec{4, 5, 6}, 6)); N(Pick(NIL, 1.0D300)); N(Pick(NEW(Node, next := NIL), 2.5D0)); L("guarded");
  IF Zero # 0 THEN n := 10 DIV Zero; digit := Zero - 1; n := None[Zero]; n := Word.Extract(1, Word.Size, 1); n := TRUNC(1.0D300) END; (* WARNING certain-failure *)
  FOR i := 0 TO LAST(None) DO N(None[i]) END; Y(Zero = 0 OR 1 MOD Zero = 1); Y(n > 0 AND VAL(Zero - 1, BOOLEAN)); N(n + digit); L("constant") (* WARNING certain-failure *)
END Main.
