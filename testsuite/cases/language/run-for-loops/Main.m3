(* FOR evaluates its bounds and step once, goes either way by any step, and ends properly at the ends of its type. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE Day = {Mon, Tue, Wed, Thu, Fri};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Walk(from, to, by: INTEGER) = BEGIN FOR i := from TO to BY by DO N(i) END; S("/") END Walk;
PROCEDURE Trips(from, to, by: INTEGER) = VAR n := 0; BEGIN FOR i := from TO to BY by DO INC(n); IF n > 99 THEN EXIT END END; N(n) END Trips;
PROCEDURE Tick(n: INTEGER): INTEGER = BEGIN INC(ticks); RETURN n END Tick;
CONST Min = FIRST(INTEGER); Max = LAST(INTEGER);
VAR ticks := 0; last := 3; step := 1; i := 10; byte: [0..255] := 255; natural: CARDINAL := 2; n := 0;
BEGIN
  Walk(1, 6, 2); Walk(6, 1, -2); Walk(2, 1, 1); Walk(1, 2, -1); Walk(4, 4, -9); Walk(-3, 3, 100); L("steps");
  Trips(Max - 2, Max, 1); Trips(Min + 2, Min, -1); Trips(Max - 4, Max, 3); Trips(Min, Max, Max); Trips(Max, Min, Min); Trips(1, Max - 1, Max); Trips(Max, Min, 1); L("ends");
  Trips(1, 2, 0); Trips(2, 1, 0); FOR k := Max - 1 TO Max DO N(Max - k) END; FOR k := Min + 3 TO Min BY -2 DO N(k - Min) END; L("zero and constant");
  FOR k := Tick(1) TO Tick(3) BY Tick(1) DO END; FOR k := Tick(1) TO Tick(0) BY Tick(1) DO END; N(ticks);
  FOR k := 1 TO last BY step DO last := 9; step := 5; N(k) END; L("once");
  FOR i := i TO i + 1 DO FOR i := i - 1 TO i DO N(i) END END; N(i); L("scope");
  FOR d := Day.Fri TO Day.Mon BY -3 DO N(ORD(d)) END; FOR d := Day.Tue TO LAST(Day) BY step DO N(ORD(d)) END; FOR b := TRUE TO FALSE BY -1 DO Y(b) END; L(" enumerations");
  FOR c := FIRST(CHAR) TO LAST(CHAR) DO INC(n) END; FOR c := '\377' TO '\000' BY -100 DO N(ORD(c)) END; FOR k := byte - 1 TO byte DO INC(n) END; N(n);
  FOR k := natural TO -1 BY -1 DO N(k) END; FOR k := 0 TO natural - 3 DO N(k) END; L("narrow bounds")
END Main.
