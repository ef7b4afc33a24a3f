(* Sets on either side of every storage boundary keep their first and last elements, and nothing beyond. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  S8 = SET OF [0..7]; S9 = SET OF [-4..4]; S17 = SET OF [1..17]; S32 = SET OF [0..31]; S33 = SET OF [0..32];
  S64 = SET OF [-64..-1]; S65 = SET OF [0..64]; Huge = SET OF [1000..9999]; Top = SET OF [LAST(INTEGER) - 3..LAST(INTEGER)];
  Bottom = SET OF [FIRST(INTEGER)..FIRST(INTEGER) + 99]; Truths = SET OF BOOLEAN;
  Row = RECORD a: S8; b: S9; c: S17; d: S32; e: S33; f: S64; g: S65 END;
CONST Full = Row{S8{0..7}, S9{-4..4}, S17{1..17}, S32{0..31}, S33{0..32}, S64{-64..-1}, S65{0..64}};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Filled(z: INTEGER): Row =
  BEGIN RETURN Row{S8{z..7}, S9{z - 4..z + 4}, S17{1..17 + z}, S32{z..z + 31}, S33{z..32}, S64{z - 64..z - 1}, S65{z..z + 64}} END Filled;
PROCEDURE Probe(READONLY r: Row; i: INTEGER) =
  BEGIN Y(i IN r.a); Y(i IN r.b); Y(i IN r.c); Y(i IN r.d); Y(i IN r.e); Y(i IN r.f); Y(i IN r.g); IO.Put(" ") END Probe;
PROCEDURE Size(READONLY h: Huge): INTEGER = VAR n := 0; BEGIN FOR i := 0 TO 11000 DO INC(n, ORD(i IN h)) END; RETURN n END Size;
VAR z := 0; r := Filled(z); h := Huge{1063 + z..1064, 5000..9999 + z}; max := LAST(INTEGER); min := FIRST(INTEGER);
BEGIN
  Y(r = Full); L(" full");
  Probe(r, -65); Probe(r, -64); Probe(r, -1); Probe(r, 0); Probe(r, 8); L("low");
  Probe(r, 31); Probe(r, 32); Probe(r, 64); Probe(r, 65); Probe(r, 256); Probe(r, min); L("high");
  Y(r.d - S32{z..30} = S32{31}); Y(r.e / S33{1..31 + z} = S33{0, 32}); Y(r.f * S64{z - 1} = S64{-1}); Y(r.g - S65{64 + z} < r.g); Y(S65{64 + z} <= S65{0..63}); Y(S32{31 + z} > S32{z}); L(" edges");
  N(Size(h)); N(Size(h / Huge{1000..9999})); N(Size(h * Huge{1064..5063})); N(Size(Huge{9999 + z..1000})); L("huge");
  Y(max IN Top{max - 1..max}); Y(min IN Top{max - 3..max}); Y(min IN Bottom{min}); Y(max IN Bottom{min..min + 99}); Y(min + 99 IN Bottom{min + 70..min + 99}); L(" far out");
  Y((z = 0) IN Truths{TRUE}); Y(FALSE IN Truths{z = 0}); Y(Truths{FALSE..z = 0} = Truths{TRUE, FALSE}); N(BYTESIZE(SET OF CHAR)); L("others")
END Main.
