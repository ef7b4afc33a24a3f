GENERIC MODULE Stack(Item);
REVEAL T = BRANDED REF RECORD n := 0; items: Items END;
PROCEDURE New(): T = BEGIN INC(made); RETURN NEW(T, items := NEW(Items, 1)) END New;
PROCEDURE Push(s: T; READONLY x: Item.T) =
  BEGIN
    IF s.n = NUMBER(s.items^) THEN WITH more = NEW(Items, 2 * s.n) DO SUBARRAY(more^, 0, s.n) := s.items^; s.items := more END END;
    s.items[s.n] := x; INC(s.n)
  END Push;
PROCEDURE Pop(s: T): Item.T RAISES {Empty} = BEGIN IF s.n = 0 THEN RAISE Empty END; DEC(s.n); RETURN s.items[s.n] END Pop;
PROCEDURE Show(s: T): TEXT =
  VAR t := "(";
  BEGIN FOR i := 0 TO s.n - 1 DO IF i > 0 THEN t := t & " " END; t := t & Item.Show(s.items[i]) END; RETURN t & ")" END Show;
BEGIN
END Stack.
