MODULE TextConv;

IMPORT Text;

TYPE Chars = REF ARRAY OF CHAR;

CONST
  Named = ARRAY [0 .. 3] OF CHAR{'\n', '\r', '\t', '\f'};
  Names = ARRAY [0 .. 3] OF CHAR{'n', 'r', 't', 'f'};

PROCEDURE ToChars (text: TEXT): Chars =
  VAR chars := NEW(Chars, Text.Length(text));
  BEGIN
    Text.SetChars(chars^, text);
    RETURN chars
  END ToChars;

(*---------------------------------------------------------- encoding ---*)

PROCEDURE EncodeChar (charIn: CHAR; VAR charsOut: ARRAY [0 .. 3] OF CHAR): CARDINAL =
  VAR code := ORD(charIn);
  BEGIN
    charsOut[0] := Escape;
    IF charIn = Escape OR charIn IN Quotes THEN charsOut[1] := charIn; RETURN 2 END;
    IF NOT charIn IN NonPrinting THEN charsOut[0] := charIn; RETURN 1 END;
    FOR i := 0 TO LAST(Named) DO
      IF charIn = Named[i] THEN charsOut[1] := Names[i]; RETURN 2 END
    END;
    FOR i := 3 TO 1 BY -1 DO
      charsOut[i] := VAL(ORD('0') + code MOD 8, CHAR);
      code := code DIV 8
    END;
    RETURN 4
  END EncodeChar;

PROCEDURE EncodedCharSize (charIn: CHAR): CARDINAL =
  VAR encoded: ARRAY [0 .. 3] OF CHAR;
  BEGIN
    RETURN EncodeChar(charIn, encoded)
  END EncodedCharSize;

PROCEDURE EncodeChars (READONLY charsIn: ARRAY OF CHAR; VAR charsOut: ARRAY OF CHAR): CARDINAL =
  VAR total := 0; encoded: ARRAY [0 .. 3] OF CHAR;
  BEGIN
    FOR i := 0 TO LAST(charsIn) DO
      WITH size = EncodeChar(charsIn[i], encoded) DO
        SUBARRAY(charsOut, total, size) := SUBARRAY(encoded, 0, size);
        INC(total, size)
      END
    END;
    RETURN total
  END EncodeChars;

PROCEDURE EncodedCharsSize (READONLY charsIn: ARRAY OF CHAR): CARDINAL =
  VAR total := 0;
  BEGIN
    FOR i := 0 TO LAST(charsIn) DO INC(total, EncodedCharSize(charsIn[i])) END;
    RETURN total
  END EncodedCharsSize;

PROCEDURE Encode (textIn: TEXT; quoted: BOOLEAN := TRUE): TEXT =
  VAR plain := ToChars(textIn); encoded := NEW(Chars, EncodedCharsSize(plain^));
  BEGIN
    EVAL EncodeChars(plain^, encoded^);
    IF quoted THEN RETURN "\"" & Text.FromChars(encoded^) & "\"" END;
    RETURN Text.FromChars(encoded^)
  END Encode;

(*---------------------------------------------------------- decoding ---*)

PROCEDURE DecodeNext (READONLY chars: ARRAY OF CHAR; VAR at: CARDINAL): CHAR RAISES {Fail} =
  PROCEDURE Next (): CHAR RAISES {Fail} =
    BEGIN
      IF at >= NUMBER(chars) THEN RAISE Fail END;
      INC(at);
      RETURN chars[at - 1]
    END Next;

  VAR c := Next(); code: INTEGER;
  BEGIN
    IF c # Escape THEN RETURN c END;
    c := Next();
    FOR i := 0 TO LAST(Names) DO
      IF c = Names[i] THEN RETURN Named[i] END
    END;
    IF c < '0' OR c > '3' THEN RETURN c END;
    code := ORD(c) - ORD('0');
    FOR i := 1 TO 2 DO
      c := Next();
      IF c < '0' OR c > '7' THEN RAISE Fail END;
      code := 8 * code + ORD(c) - ORD('0')
    END;
    RETURN VAL(code, CHAR)
  END DecodeNext;

PROCEDURE DecodeChar (READONLY charsIn: ARRAY [0 .. 3] OF CHAR; availIn: INTEGER;
                      VAR charOut: CHAR): CARDINAL RAISES {Fail} =
  VAR used: CARDINAL := 0;
  BEGIN
    charOut := DecodeNext(SUBARRAY(charsIn, 0, MAX(0, MIN(availIn, NUMBER(charsIn)))), used);
    RETURN used
  END DecodeChar;

PROCEDURE DecodeChars (READONLY charsIn: ARRAY OF CHAR; VAR charsOut: ARRAY OF CHAR): CARDINAL
  RAISES {Fail} =
  VAR at, count: CARDINAL := 0;
  BEGIN
    WHILE at < NUMBER(charsIn) DO
      WITH c = DecodeNext(charsIn, at) DO charsOut[count] := c END;
      INC(count)
    END;
    RETURN count
  END DecodeChars;

PROCEDURE DecodedCharsSize (READONLY charsIn: ARRAY OF CHAR): CARDINAL RAISES {Fail} =
  BEGIN
    RETURN DecodeChars(charsIn, NEW(Chars, NUMBER(charsIn))^)
  END DecodedCharsSize;

PROCEDURE Decode (textIn: TEXT; quoted: BOOLEAN := TRUE): TEXT RAISES {Fail} =
  VAR chars := ToChars(textIn); margin := ORD(quoted); length := NUMBER(chars^) - 2 * margin;
  BEGIN
    IF quoted AND (length < 0 OR chars[0] # '\"' OR chars[LAST(chars^)] # '\"') THEN RAISE Fail END;
    (* In place: writing never overtakes reading. *)
    length := DecodeChars(SUBARRAY(chars^, margin, length), chars^);
    RETURN Text.FromChars(SUBARRAY(chars^, 0, length))
  END Decode;

(*-------------------------------------------------------- separators ---*)

PROCEDURE Explode (text: TEXT; VAR array: ARRAY OF TEXT; READONLY sep: SET OF CHAR) =
  VAR start, count := 0;
  BEGIN
    FOR i := 0 TO Text.Length(text) - 1 DO
      IF Text.GetChar(text, i) IN sep THEN
        array[count] := Text.Sub(text, start, i - start);
        INC(count);
        start := i + 1
      END
    END;
    array[count] := Text.Sub(text, start)
  END Explode;

PROCEDURE ExplodedSize (text: TEXT; READONLY sep: SET OF CHAR): CARDINAL =
  VAR count := 1;
  BEGIN
    FOR i := 0 TO Text.Length(text) - 1 DO INC(count, ORD(Text.GetChar(text, i) IN sep)) END;
    RETURN count
  END ExplodedSize;

PROCEDURE Implode (READONLY array: ARRAY OF TEXT; sep: CHAR): TEXT =
  VAR result := ""; separator := Text.FromChar(sep);
  BEGIN
    FOR i := 0 TO LAST(array) DO
      IF i = 0 THEN result := array[0] ELSE result := result & separator & array[i] END
    END;
    RETURN result
  END Implode;

BEGIN
END TextConv.
