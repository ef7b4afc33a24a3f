(* Subranges of LONGINT are ordinal types: they index arrays and are the elements of sets. *)
MODULE Main;
IMPORT IO, Fmt;
CONST Base = 10000000000L;
TYPE Index = [Base..Base + 3L]; Row = ARRAY Index OF INTEGER; Marks = SET OF Index; Wide = SET OF [-100L..100L];
CONST Squares = Row{0, 1, 4, 9}; Ends = Marks{FIRST(Index), LAST(Index)};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
VAR row := Squares; marks := Ends; k := Base + 2L; wide := Wide{-100L..-99L};
BEGIN
  G(FIRST(row)); G(LAST(Row)); N(row[k]); N(Squares[k + 1L]); N(Squares[Base + 1L]); L("array");
  FOR i := FIRST(row) TO LAST(row) DO INC(row[i], VAL(i - Base, INTEGER)); N(row[i]) END; L("loop");
  marks := marks + Marks{k};
  FOR i := Base - 1L TO Base + 4L DO Y(i IN marks) END; Y(k - 16_100000000L IN marks); L(" set");
  wide := wide + Wide{k - Base..70L}; Y(-99L IN wide); Y(1L IN wide); Y(70L IN wide); Y(k IN wide); L(" wide")
END Main.
