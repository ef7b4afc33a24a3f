(* Constructors nest, mix constants with computed parts, take any type expression, and can be selected from at once. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Spot = RECORD x, y: [-9..9] := 0 END; Line = ARRAY [0..1] OF Spot; Shape = OBJECT id := 0 END; Disc = Shape OBJECT END;
  Figure = RECORD lines: ARRAY [0..2] OF Line; owner: Disc; used := SET OF [0..99]{} END; Large = ARRAY [1..100000] OF INTEGER;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Tick(): INTEGER = BEGIN INC(ticks); RETURN ticks END Tick;
PROCEDURE Total(READONLY v: ARRAY OF INTEGER): INTEGER = VAR sum := 0; BEGIN FOR i := 0 TO LAST(v) DO INC(sum, v[i]) END; RETURN sum END Total;
PROCEDURE Depth(n: INTEGER): INTEGER = BEGIN IF n = 0 THEN RETURN 0 END; RETURN Total(ARRAY OF INTEGER{n, Depth(n - 1), n}) END Depth;
VAR k := 2; ticks := 0; shape: Shape := NEW(Disc, id := 4); f := Figure{ARRAY [0..2] OF Line{Line{Spot{k}, Spot{1, -k}}, Line{Spot{y := k}, ..}, ..}, shape}; large := NEW(REF Large);
BEGIN
  N(f.lines[0, 0].x); N(f.lines[0, 1].y); N(f.lines[2, 1].y); N(f.owner.id); L("nested");
  f := Figure{ARRAY [0..2] OF Line{f.lines[2], Line{f.lines[0, 1], f.lines[0, 0]}, f.lines[0]}, used := SET OF [0..99]{f.lines[0, 0].x..70}, owner := NIL};
  N(f.lines[0, 0].y); N(f.lines[1, 0].x); N(f.lines[2, 0].x); Y(1 IN f.used); Y(2 IN f.used); L(" from itself");
  N(ARRAY [1..3] OF INTEGER{10, 20, 30}[k]); N(RECORD a, b: INTEGER END{k, 6}.b); N(Line{Spot{}, Spot{k, k}}[k - 1].y); N(NUMBER(ARRAY OF CHAR{}));
  Y(k IN SET OF [0..3]{1..k}); L(ARRAY BOOLEAN OF TEXT{"no", "yes"}[k = 2]);
  EVAL SET OF [0..9]{Tick()..Tick(), Tick()}; EVAL Spot{Tick(), Tick()}; EVAL ARRAY [0..0] OF INTEGER{Tick(), ..}; N(ticks); N(Depth(4)); L("each part once");
  large^ := Large{5, k, ..}; N(Total(large^)); N(Total(Large{1, 3, ..})); L("filled")
END Main.
