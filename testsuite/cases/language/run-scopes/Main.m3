(* A name means its nearest declaration, wherever in the block that stands; initializers run in order on each entry. *)
MODULE Main;
IMPORT IO, Fmt;
CONST Size = 2;
TYPE T = INTEGER; Row = ARRAY [1..Size] OF T; Entry = RECORD Size := Size; T: T := 3; Entry := 4 END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Tick(): INTEGER = BEGIN INC(ticks); RETURN ticks END Tick;
PROCEDURE Formals(Size: Row; T: T): T = BEGIN RETURN NUMBER(Size) + T END Formals;
PROCEDURE Later(): INTEGER =
  VAR row: ARRAY [1..Size] OF T; outer: Row;
  CONST Size = Half * 2; Half = 5;
  TYPE T = CHAR;
  BEGIN RETURN BYTESIZE(row) + NUMBER(outer) END Later;
PROCEDURE Itself(Itself: INTEGER): INTEGER = BEGIN RETURN Itself + 1 END Itself;
PROCEDURE Hides(): INTEGER =
  PROCEDURE Tick(): INTEGER = BEGIN RETURN -1 END Tick;
  VAR IO := Tick(); Fmt := RECORD Int: INTEGER END{5};
  BEGIN RETURN IO + Fmt.Int END Hides;
PROCEDURE Twins(): INTEGER =
  VAR sum := 0;
  BEGIN
    PROCEDURE Add() = BEGIN INC(sum, 1) END Add; BEGIN Add() END;
    PROCEDURE Add() = BEGIN INC(sum, 20) END Add; BEGIN Add(); PROCEDURE Add() = BEGIN INC(sum, 300) END Add; BEGIN Add() END END;
    RETURN sum
  END Twins;
CONST TYPE VAR
VAR ticks := 0; a, b, c := Tick(); d := a + b + c; x := 1;
BEGIN
  N(Formals(Row{0, 0}, 5)); N(Later()); N(Itself(1)); N(Hides()); N(Twins()); N(Entry{}.Size + Entry{T := 10}.T + Entry{}.Entry); L("names");
  N(a); N(b); N(c); N(d); L("in order");
  FOR i := 1 TO 2 DO VAR fresh := Row{i, 0}; n := Tick(); BEGIN INC(fresh[2], n); N(fresh[1]); N(fresh[2]) END END; L("each entry");
  VAR x := "text"; BEGIN CONST x = 'c'; BEGIN TYPE x = [4..6]; BEGIN N(LAST(x)) END; S(Fmt.Char(x)) END; S(x) END; N(x); L("blocks")
END Main.
