MODULE IntegerDigits;

IMPORT Long, Word;

CONST
  WordMask = Long.RightShift(-1L, Long.Size - Word.Size);
  Glyph = ARRAY [0 .. 15] OF CHAR{
    '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', 'a', 'b', 'c', 'd', 'e', 'f'};

PROCEDURE Value (c: CHAR): [0 .. NotADigit] =
  BEGIN
    CASE c OF
    | '0' .. '9' => RETURN ORD(c) - ORD('0')
    | 'a' .. 'f' => RETURN ORD(c) - ORD('a') + 10
    | 'A' .. 'F' => RETURN ORD(c) - ORD('A') + 10
    ELSE RETURN NotADigit
    END
  END Value;

PROCEDURE Put (VAR buffer: Buffer; n: LONGINT; signed: BOOLEAN; base: Base;
               prefix := FALSE): CARDINAL =
  VAR start: INTEGER := NUMBER(buffer); negative := signed AND n < 0L;

  PROCEDURE Prepend (c: CHAR) =
    BEGIN
      DEC(start);
      buffer[start] := c
    END Prepend;

  <* INLINE *>
  PROCEDURE PrependDigits (magnitude, radix: Long.T) =
    BEGIN
      REPEAT
        Prepend(Glyph[VAL(Long.Mod(magnitude, radix), INTEGER)]);
        magnitude := Long.Divide(magnitude, radix)
      UNTIL magnitude = 0L
    END PrependDigits;

  BEGIN
    IF negative THEN n := Long.Minus(0L, n) END;
    (* Dividing by a constant is several times faster. *)
    IF base = 10 THEN PrependDigits(n, 10L) ELSE PrependDigits(n, VAL(base, LONGINT)) END;
    IF prefix THEN
      Prepend('_');
      PrependDigits(VAL(base, LONGINT), 10L)
    END;
    IF negative THEN Prepend('-') END;
    RETURN start
  END Put;

PROCEDURE Push (VAR magnitude: Long.T; base: Base; digit: CARDINAL; limit: Long.T): BOOLEAN =
  VAR radix := VAL(base, LONGINT); low := VAL(digit, LONGINT);
  BEGIN
    (* The first test spares most digits the division. *)
    IF Long.GE(magnitude, Long.RightShift(limit, 5))
         AND Long.GT(magnitude, Long.Divide(Long.Minus(limit, low), radix)) THEN
      RETURN FALSE
    END;
    magnitude := Long.Plus(Long.Times(magnitude, radix), low);
    RETURN TRUE
  END Push;

PROCEDURE Limit (bits: [1 .. Long.Size]; signed, negative: BOOLEAN): Long.T =
  VAR ones := Long.RightShift(-1L, Long.Size - bits);
  BEGIN
    IF NOT signed THEN RETURN ones END;
    RETURN Long.Plus(Long.RightShift(ones, 1), VAL(ORD(negative), LONGINT))
  END Limit;

PROCEDURE OfWord (n: Word.T): Long.T =
  BEGIN
    RETURN Long.And(VAL(n, LONGINT), WordMask)
  END OfWord;

PROCEDURE ToWord (n: Long.T): Word.T =
  CONST SignBit = Long.LeftShift(1L, Word.Size - 1);
  BEGIN
    RETURN VAL(Long.Minus(Long.Xor(Long.And(n, WordMask), SignBit), SignBit), INTEGER)
  END ToWord;

BEGIN
END IntegerDigits.
