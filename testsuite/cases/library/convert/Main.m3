(* Convert: prefixes, the five float styles, partial reads and short buffers. *)
MODULE Main;

IMPORT Convert, Fmt, IEEESpecial, IO, Text;
FROM Convert IMPORT Failed, Style;

<* FATAL Failed *>

VAR buf: ARRAY [0 .. 79] OF CHAR; used: INTEGER;

PROCEDURE Show (length: INTEGER) =
  BEGIN
    IO.Put("[" & Text.FromChars(SUBARRAY(buf, 0, length)) & "]")
  END Show;

PROCEDURE Styles (x: LONGREAL; precision: INTEGER) =
  BEGIN
    FOR style := FIRST(Style) TO LAST(Style) DO
      Show(Convert.FromLongFloat(buf, x, precision, style))
    END;
    IO.Put("\n")
  END Styles;

PROCEDURE Chars (t: TEXT): REF ARRAY OF CHAR =
  VAR chars := NEW(REF ARRAY OF CHAR, Text.Length(t));
  BEGIN
    Text.SetChars(chars^, t);
    RETURN chars
  END Chars;

PROCEDURE Read (value: TEXT) =
  BEGIN
    IO.Put("[" & value & "/" & Fmt.Int(used) & "]")
  END Read;

BEGIN
  Show(Convert.FromInt(buf, -255, 16, prefix := TRUE));
  Show(Convert.FromUnsigned(buf, 5, 2));
  Show(Convert.FromLongInt(buf, FIRST(LONGINT), 2, prefix := TRUE));
  Show(Convert.FromLongUnsigned(buf, -1L));
  IO.Put("\n");

  Styles(1500.0D0, 2);
  Styles(0.0D0, 1);
  Styles(-9.996D0, 2);
  Styles(2.675D0, 2);
  Styles(1.0D23, 0);
  Styles(0.06666D0, 3);
  Styles(IEEESpecial.LongNegInf, 3);
  Show(Convert.FromFloat(buf, 0.1, 12));
  Show(Convert.FromExtended(buf, 1.0X-5));
  IO.Put("\n");

  Read(Fmt.Int(Convert.ToInt(Chars("-16_ffg")^, used)));
  Read(Fmt.Int(Convert.ToInt(Chars("+129")^, used, 8)));
  Read(Fmt.Int(Convert.ToInt(Chars("2_2")^, used)));
  Read(Fmt.Int(Convert.ToInt(Chars("-")^, used)));
  Read(Fmt.Int(Convert.ToUnsigned(Chars("-1")^, used)));
  Read(Fmt.LongInt(Convert.ToLongInt(Chars("9223372036854775808")^, used)));
  Read(Fmt.LongUnsigned(Convert.ToLongUnsigned(Chars("16_ffffffffffffffff")^, used)));
  IO.Put("\n");
  Read(Fmt.Real(Convert.ToFloat(Chars("-1.5E2,")^, used)));
  Read(Fmt.Real(Convert.ToFloat(Chars("3.e+")^, used)));
  Read(Fmt.LongReal(Convert.ToLongFloat(Chars(".1d-1")^, used)));
  Read(Fmt.Extended(Convert.ToExtended(Chars("-Infinite")^, used)));
  IO.Put("\n");

  buf[3] := '#';
  TRY Show(Convert.FromInt(SUBARRAY(buf, 0, 3), 1000)) EXCEPT Failed => IO.Put("short ") END;
  TRY Show(Convert.FromFloat(SUBARRAY(buf, 0, 3), 1.25)) EXCEPT Failed => IO.Put("short ") END;
  <* ASSERT buf[3] = '#' *>
  TRY Show(Convert.FromFloat(buf, 1.0, LAST(INTEGER), Style.Flo)) EXCEPT Failed => IO.Put("short ") END;
  TRY Read(Fmt.Real(Convert.ToFloat(Chars("-.")^, used))) EXCEPT Failed => IO.Put("no number\n") END
END Main.
