(* Every operation that the definition allows in a constant is folded, so that its value can shape a type. *)
MODULE Main;
IMPORT IO;
TYPE Day = {Mon, Tue, Wed}; Days = SET OF Day; Spot = RECORD x, y := 1 END; Row = ARRAY [1..3] OF INTEGER;
VAR row: Row; spot: Spot;
CONST
  Ramp = Row{4, 5, ..}; Grid = ARRAY OF ARRAY OF Spot{ARRAY OF Spot{Spot{}, Spot{y := 9}}}; Some = Days{Day.Mon..Day.Tue} / Days{Day.Tue, Day.Wed};
  Typed: [0..9] = 7; Ratio: LONGREAL = 7.0D0 / 2.0D0; Any: REFANY = NIL; Closed: Row = ARRAY OF INTEGER{1, 2, 3}; Opened: ARRAY OF INTEGER = Ramp;
TYPE
  Sizes = RECORD
    elements: [0..Ramp[3] * Grid[0, 1].y + Opened[0] + Closed[1]];
    variables: [0..LAST(row) + NUMBER(row) + BITSIZE(spot) DIV BITSIZE(spot.x) + BYTESIZE(row) DIV ADRSIZE(row[2])];
    floats: [0..TRUNC(Ratio MOD 2.0D0 * 4.0D0) + ROUND(FLOAT(Typed) / 4.0) + CEILING(ABS(MIN(-0.5, 2.0))) + FLOOR(FLOAT(Ratio, EXTENDED))];
    ordinals: [0..ORD(MAX(Day.Tue, VAL(2, Day))) + ORD(LAST(BOOLEAN)) + VAL(5L * 2L, INTEGER) + NUMBER(Grid[0]) + LAST(Typed2)];
    sets: [0..ORD(Day.Wed IN Some) + 2 * ORD(Some < Days{Day.Mon..Day.Wed}) + 4 * ORD(Some * Days{Day.Tue} # Days{}) + 8 * ORD(Some - Some <= Days{})];
    equal: [0..ORD(Ramp = Row{4, 5, 5}) + 2 * ORD(Grid[0, 0] = Spot{1, 1}) + 4 * ORD(Any = NIL) + 8 * ORD(L = L) + 16 * ORD(Ramp = Closed) + 32 * ORD(Ratio >= 3.5D0)]
  END;
  Typed2 = [0..Typed];
CONST Guarded = Typed # 7 AND 1 DIV (Typed - 6) > 0; Joined = "a" & "b" & ("c" & "");
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
BEGIN
  Y(TYPECODE(REF Sizes) = TYPECODE(REF RECORD elements: [0..50]; variables: [0..11]; floats: [0..12]; ordinals: [0..22]; sets: [0..11]; equal: [0..47] END));
  Y(Guarded); L(Joined)
END Main.
