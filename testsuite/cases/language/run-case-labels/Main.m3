(* CASE takes any constant of its ordinal type as a label: dense, sparse, negative, wide or computed. *)
MODULE Main;
IMPORT IO, Fmt, Word;
TYPE Colour = {Red, Green, Blue, Grey}; Warm = [Colour.Red..Colour.Green]; Codes = RECORD stop := 40 END;
CONST Limits = ARRAY OF INTEGER{10, 20}; Defaults = Codes{};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Sparse(n: INTEGER): INTEGER =
  BEGIN
    CASE n OF
    | -1000000000..-1000 => RETURN 1
    | -3, -1, 1, 3 => RETURN 2
    | Limits[0]..Limits[1], Word.Shift(1, 5) => RETURN 3
    | Defaults.stop, ORD('A'), NUMBER(Colour) => RETURN 4
    | 15..11, 1000..1000000000 => RETURN 5
    ELSE RETURN 0
    END
  END Sparse;
PROCEDURE Class(c: CHAR): CHAR =
  BEGIN CASE c OF 'a'..'z', 'A'..'Z', '\300'..LAST(CHAR) => RETURN 'l' | '0'..'9' => RETURN 'd' | FIRST(CHAR)..' ' => RETURN 's' ELSE RETURN '?' END END Class;
CONST Probes = ARRAY OF INTEGER{FIRST(INTEGER), -1000000000, -999, -2, -1, 4, 10, 15, 20, 21, 32, 40, 65, 256 + 65, 1000000000, 1000000001};
VAR warm: Warm := Colour.Green; small: [-128..127] := -128; byte: [0..255] := 200; k := 1;
BEGIN
  FOR i := 0 TO LAST(Probes) DO N(Sparse(Probes[i])) END; L("sparse");
  L(Fmt.Char(Class('q')) & Fmt.Char(Class('\377')) & Fmt.Char(Class('\277')) & Fmt.Char(Class('9')) & Fmt.Char(Class('\000')));
  CASE warm OF Colour.Red => S("red") | Colour.Green => S("green") END; CASE k = 1 OF FALSE => S("no") | TRUE => S("yes") END;
  CASE small OF -128..-1 => S("minus") | 0..127 => S("plus") END; CASE byte OF 0..127 => S("low") | 128..255 => S("high") END; L("whole types");
  CASE k OF 1 => k := 2; S("one") | 2 => S("two") ELSE END; CASE 3 OF 1..2 => S("low") | 3 => S("constant") ELSE END;
  CASE k OF FIRST(INTEGER)..LAST(INTEGER) => L("all") END
END Main.
