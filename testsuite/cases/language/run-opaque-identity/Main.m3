(* An opaque type is its concrete type: types built on either name are the same, in every unit. *)
MODULE Main;
IMPORT IO, Fmt, Key, KeyRep;
TYPE Pair = REF RECORD a, b: Key.T END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Swap(VAR a, b: Key.T) = VAR t := a; BEGIN a := b; b := t END Swap;
VAR pair := NEW(Pair, a := Key.New(1), b := Key.New(2)); ring := NEW(Key.Ring);
BEGIN
  Swap(pair.a, pair.b); N(pair.a.n); Y(ISTYPE(Key.Boxed(), REF Key.T)); Y(ISTYPE(Key.Boxed(), REF Key.Public)); Y(Key.IsPair(pair));
  ring.next := ring; Y(ring.next.next = ring); Y(TYPECODE(ring.next) = TYPECODE(Key.Ring)); L(" same")
END Main.
