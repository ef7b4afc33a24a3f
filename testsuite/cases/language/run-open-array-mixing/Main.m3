(* Open and fixed dimensions convert both ways in parameters, assignments, results, constructors and comparisons. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Vec = ARRAY OF INTEGER; Two = ARRAY [1..2] OF INTEGER; Fixed = ARRAY [1..3] OF Two; Half = ARRAY OF Two; Open = ARRAY OF Vec;
  Holder = RECORD two: Two END;
EXCEPTION Carry(Two);
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE ShowOpen(READONLY m: Open) = BEGIN N(NUMBER(m)); N(NUMBER(m[0])); N(m[LAST(m), 0]) END ShowOpen;
PROCEDURE ViaHalf(VAR m: Half) = BEGIN INC(m[2, 1]); ShowOpen(m) END ViaHalf;
PROCEDURE ViaFixed(VAR m: Fixed) = BEGIN INC(m[3, 1]); ViaHalf(m) END ViaFixed;
PROCEDURE ViaOpen(VAR m: Open) = BEGIN ViaHalf(m); ViaFixed(m) END ViaOpen;
PROCEDURE Copied(m: Fixed; h: Half; o: Open): INTEGER = BEGIN m[1, 1] := 10; h[0, 1] := 20; INC(o[0, 0], 30); RETURN m[1, 1] + h[0, 1] + o[0, 0] END Copied;
PROCEDURE Closed(READONLY v: Vec): Two = BEGIN RETURN v END Closed;
PROCEDURE Deep(READONLY c: ARRAY OF Open): INTEGER = BEGIN RETURN 100 * NUMBER(c) + 10 * NUMBER(c[0]) + NUMBER(c[0, 0]) END Deep;
VAR fixed := Fixed{Two{1, 2}, Two{3, 4}, Two{5, 6}}; open := NEW(REF Open, 3, 2); half := NEW(REF Half, 3); v := NEW(REF Vec, 2); x := 7;
BEGIN
  ViaOpen(fixed); L("from fixed");
  open^ := fixed; ViaOpen(open^); half^ := open^; ViaOpen(half^); L("from the heap");
  N(Copied(open^, open^, half^)); N(open[0, 0]); N(half[0, 1]); L("copies");
  Y(open^ = half^); open^ := half^; Y(open^ = half^); Y(fixed = open^); fixed := half^; Y(half^ = fixed); Y(open[1] = fixed[2]); L(" compared");
  v^ := open[1]; N(Closed(v^)[2]); N(Holder{v^}.two[1]); N(NEW(REF Holder, two := v^).two[2]); N(Fixed{v^, ..}[3, 1]); L("closed");
  TRY RAISE Carry(v^) EXCEPT Carry(t) => N(t[2]) END; VAR t: Two := SUBARRAY(v^, 0, 2); BEGIN N(t[1]) END; L("carried");
  ShowOpen(Open{Vec{x, 0, 0}, Vec{x + 1, 0, 0}}); ShowOpen(Open{v^, Two{x, x}, v^}); ShowOpen(Half{v^}); ShowOpen(Open{v^, open[2]}); L("constructed");
  N(Deep(ARRAY OF Fixed{fixed})); N(Deep(ARRAY OF Open{open^, fixed})); N(Deep(NEW(REF ARRAY OF ARRAY OF Two, 4, 5)^)); L("three dimensions");
  Y(NEW(REF Open, 2, 3)^ = NEW(REF Open, 3, 2)^); Y(SUBARRAY(open^, 0, 2) = fixed); Y(open^ # Open{Vec{1}, Vec{3}, Vec{14}}); L(" shapes differ")
END Main.
