(* A variable with no initializer still holds a member of its type, wherever it lives. *)
MODULE Main;
IMPORT IO;
TYPE
  High = [1000..1009]; Low = [-9..-5]; Day = {Mon, Tue, Wed}; Late = [Day.Tue..Day.Wed]; Far = [5000000000L..5000000001L];
  All = RECORD
    high: High; lows: ARRAY [0..40] OF Low; late: Late; letter: ['a'..'z']; far: Far; bits: BITS 5 FOR [17..20];
    few: SET OF [0..2]; any: REFANY; flag: BOOLEAN
  END;
  Box = OBJECT all: All END; Crate = Box OBJECT low: Low END;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Within(n, lo, hi: INTEGER): BOOLEAN = BEGIN RETURN lo <= n AND n <= hi END Within;
PROCEDURE Legal(READONLY a: All): BOOLEAN =
  BEGIN
    FOR i := 0 TO 40 DO IF NOT within(a.lows[i], -9, -5) THEN RETURN FALSE END END;
    TYPECASE a.any OF NULL => ELSE RETURN FALSE END;
    RETURN within(a.high, 1000, 1009) AND within(ORD(a.late), 1, 2) AND within(ORD(a.letter), 97, 122)
       AND within(VAL(a.far - 5000000000L, INTEGER), 0, 1) AND within(a.bits, 17, 20) AND a.few <= SET OF [0..2]{0..2} AND within(ORD(a.flag), 0, 1)
  END Legal;
PROCEDURE Soil(k: INTEGER): INTEGER = VAR junk := ARRAY [0..299] OF INTEGER{-k, ..}; BEGIN RETURN junk[k] END Soil;
PROCEDURE Locals() =
  VAR all: All; high: High; i: [1..5] := j; j: [1..5] := i;
  PROCEDURE Captured(): BOOLEAN = BEGIN RETURN Legal(all) END Captured;
  BEGIN
    Y(Captured()); Y(within(high, 1000, 1009)); Y(within(i, 1, 5)); Y(i = j);
    FOR round := 1 TO 2 DO VAR low: Low; BEGIN Y(within(low, -9, -5)) END END
  END Locals;
VAR within := Within; global: All; grid := NEW(REF ARRAY OF ARRAY OF High, 3, 5); crate := NEW(Crate);
BEGIN
  Y(Legal(global)); EVAL Soil(77); Locals(); L(" variables");
  Y(Legal(NEW(REF All)^)); Y(Legal(NEW(REF All, high := 1001)^)); Y(Legal(crate.all)); Y(within(crate.low, -9, -5)); Y(within(NEW(REF Low)^, -9, -5));
  Y(within(grid[2, 4], 1000, 1009)); Y(Legal(NEW(REF ARRAY OF All, 3)[2])); Y(within(NEW(UNTRACED REF High)^, 1000, 1009));
  Y(within(NEW(UNTRACED REF ARRAY OF Low, 9)[8], -9, -5)); Y(within(NEW(UNTRACED ROOT OBJECT low: Low END).low, -9, -5)); L(" heap")
END Main.
