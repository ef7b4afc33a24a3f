MODULE SxToken;

IMPORT Atom, FloatMode, Fmt, Lex, Rd, Scan, Sx, Text, Thread, Wr;

TYPE Chars = SET OF CHAR;

CONST
  Digits = Chars{'0' .. '9'};
  HexDigits = Digits + Chars{'a' .. 'f', 'A' .. 'F'};
  Letters = Chars{'a' .. 'z', 'A' .. 'Z'};
  NameChars = Letters + Digits + Chars{'_'};
  Signs = Chars{'!', '#' .. '&', '*', '+', '-' .. '/', ':', '<' .. '@', '[', ']' .. '_', '{', '}', '~'};
  PlusMinus = Chars{'+', '-'};

(* ----------------------------------------------------------------- reading *)

TYPE
  Scanner = RECORD
              rd    : Rd.T;
              chars : REF ARRAY OF CHAR; (* the token so far is the first "length" of these *)
              length: CARDINAL            := 0;
            END;

PROCEDURE Read (rd: Rd.T; first, delimiter: CHAR): Sx.T
  RAISES {Sx.ReadError, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR s := Scanner{rd, NEW(REF ARRAY OF CHAR, 32)};
  BEGIN
    IF first = '"' THEN RETURN Quoted(s, first) END;
    IF first = '|' THEN RETURN Atom.FromText(Quoted(s, first)) END;
    IF first = '\'' THEN
      WITH text = Quoted(s, first) DO
        IF Text.Length(text) # 1 THEN RAISE Sx.ReadError("a character literal must hold one character") END;
        RETURN Sx.FromChar(Text.GetChar(text, 0))
      END
    END;
    Append(s, first);
    IF first IN Digits THEN RETURN Number(s, afterPoint := FALSE) END;
    IF first IN Letters THEN
      AcceptAll(s, NameChars)
    ELSIF first IN Signs THEN
      IF first IN PlusMinus AND Accept(s, Digits) THEN RETURN Number(s, afterPoint := FALSE) END;
      IF (first = '.' OR first IN PlusMinus AND Accept(s, Chars{'.'})) AND Accept(s, Digits) THEN
        RETURN Number(s, afterPoint := TRUE)
      END;
      AcceptAll(s, Signs - Chars{delimiter})
    ELSE
      RAISE Sx.ReadError("unexpected character '" & Escaped(first, '\'') & "'")
    END;
    RETURN Atom.FromText(Token(s))
  END Read;

PROCEDURE Append (VAR s: Scanner; ch: CHAR) =
  BEGIN
    IF s.length = NUMBER(s.chars^) THEN
      WITH larger = NEW(REF ARRAY OF CHAR, 2 * s.length) DO
        SUBARRAY(larger^, 0, s.length) := s.chars^;
        s.chars := larger
      END
    END;
    s.chars[s.length] := ch;
    INC(s.length)
  END Append;

PROCEDURE Token (READONLY s: Scanner): TEXT =
  BEGIN
    RETURN Text.FromChars(SUBARRAY(s.chars^, 0, s.length))
  END Token;

(* If the next character is in "wanted", add it to the token. *)
PROCEDURE Accept (VAR s: Scanner; READONLY wanted: Chars): BOOLEAN RAISES {Rd.Failure, Thread.Alerted} =
  VAR ch: CHAR;
  BEGIN
    TRY ch := Rd.GetChar(s.rd) EXCEPT Rd.EndOfFile => RETURN FALSE END;
    IF ch IN wanted THEN Append(s, ch) ELSE Rd.UnGetChar(s.rd) END;
    RETURN ch IN wanted
  END Accept;

PROCEDURE AcceptAll (VAR s: Scanner; READONLY wanted: Chars) RAISES {Rd.Failure, Thread.Alerted} =
  BEGIN
    WHILE Accept(s, wanted) DO END
  END AcceptAll;

(* The token so far ends with a digit. *)
PROCEDURE Number (VAR s: Scanner; afterPoint: BOOLEAN): Sx.T RAISES {Sx.ReadError, Rd.Failure, Thread.Alerted} =
  VAR exponent := ' ';
  BEGIN
    TRY
      AcceptAll(s, Digits);
      IF NOT afterPoint AND Accept(s, Chars{'_'}) THEN
        AcceptAll(s, HexDigits);
        RETURN Sx.FromInt(Based(Token(s)))
      END;
      IF NOT afterPoint AND Accept(s, Chars{'.'}) THEN
        afterPoint := TRUE;
        AcceptAll(s, Digits)
      END;
      IF Accept(s, Chars{'e', 'E', 'd', 'D', 'x', 'X'}) THEN
        exponent := s.chars[s.length - 1];
        EVAL Accept(s, PlusMinus);
        IF NOT Accept(s, Digits) THEN RAISE Lex.Error END;
        AcceptAll(s, Digits)
      END;
      CASE exponent OF
      | 'd', 'D' => RETURN Sx.FromLongReal(Scan.LongReal(Token(s)))
      | 'x', 'X' => RETURN Sx.FromExtended(Scan.Extended(Token(s)))
      | 'e', 'E' => RETURN Sx.FromReal(Scan.Real(Token(s)))
      ELSE
        IF afterPoint THEN RETURN Sx.FromReal(Scan.Real(Token(s))) ELSE RETURN Sx.FromInt(Scan.Int(Token(s))) END
      END
    EXCEPT
    | Lex.Error, FloatMode.Trap => RAISE Sx.ReadError("the number " & Token(s) & " is malformed or out of range")
    END
  END Number;

(* As in a program, a literal with a base may use every bit of the word. *)
PROCEDURE Based (token: TEXT): INTEGER RAISES {Lex.Error, FloatMode.Trap} =
  BEGIN
    CASE Text.GetChar(token, 0) OF
    | '-' => RETURN -Scan.Unsigned(Text.Sub(token, 1), 10)
    | '+' => RETURN Scan.Unsigned(Text.Sub(token, 1), 10)
    ELSE
      RETURN Scan.Unsigned(token, 10)
    END
  END Based;

PROCEDURE Quoted (VAR s: Scanner; quote: CHAR): TEXT RAISES {Sx.ReadError, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR ch := Rd.GetChar(s.rd);
  BEGIN
    WHILE ch # quote DO
      IF ch = '\\' THEN ch := ReadEscape(s.rd) END;
      Append(s, ch);
      ch := Rd.GetChar(s.rd)
    END;
    RETURN Token(s)
  END Quoted;

PROCEDURE ReadEscape (rd: Rd.T): CHAR RAISES {Sx.ReadError, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR ch := Rd.GetChar(rd);
  BEGIN
    CASE ch OF
    | 'n' => RETURN '\n'
    | 't' => RETURN '\t'
    | 'r' => RETURN '\r'
    | 'f' => RETURN '\f'
    | '\\', '\'', '"', '|' => RETURN ch
    | '0' .. '3' => RETURN VAL(64 * (ORD(ch) - ORD('0')) + ReadTwoDigits(rd, 8), CHAR)
    | 'x', 'X' => RETURN VAL(ReadTwoDigits(rd, 16), CHAR)
    ELSE
      RAISE Sx.ReadError("unknown escape \\" & Escaped(ch, '"'))
    END
  END ReadEscape;

PROCEDURE ReadTwoDigits (rd: Rd.T; base: CARDINAL): CARDINAL
  RAISES {Sx.ReadError, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR value := 0; digit: INTEGER;
  BEGIN
    FOR i := 1 TO 2 DO
      digit := Text.FindChar("0123456789abcdefABCDEF", Rd.GetChar(rd));
      IF digit >= 16 THEN DEC(digit, 6) END;
      IF digit < 0 OR digit >= base THEN RAISE Sx.ReadError("a numeric escape has too few digits") END;
      value := value * base + digit
    END;
    RETURN value
  END ReadTwoDigits;

(* ---------------------------------------------------------------- printing *)

PROCEDURE Print (wr: Wr.T; sx: Sx.T) RAISES {Sx.PrintError, Wr.Failure, Thread.Alerted} =
  BEGIN
    TYPECASE sx OF
    | TEXT (text) => PrintQuoted(wr, text, '"')
    | REF CHAR (ch) => PrintQuoted(wr, Text.FromChar(ch^), '\'')
    | REF INTEGER (i) => Wr.PutText(wr, Fmt.Int(i^))
    | REF REAL (r) => Wr.PutText(wr, Fmt.Real(r^, literal := TRUE))
    | REF LONGREAL (r) => Wr.PutText(wr, Fmt.LongReal(r^, literal := TRUE))
    | REF EXTENDED (r) => Wr.PutText(wr, Fmt.Extended(r^, literal := TRUE))
    | Atom.T (atom) =>
        WITH name = Atom.ToText(atom) DO
          IF IsPlain(name) THEN Wr.PutText(wr, name) ELSE PrintQuoted(wr, name, '|') END
        END
    ELSE
      RAISE Sx.PrintError("a value of this type is not a symbolic expression")
    END
  END Print;

(* Whether "name" reads as one atom without bars. *)
PROCEDURE IsPlain (name: TEXT): BOOLEAN =
  VAR allowed := Signs;
  BEGIN
    IF Text.Empty(name) THEN RETURN FALSE END;
    IF Text.GetChar(name, 0) IN Letters THEN allowed := NameChars END;
    FOR i := 0 TO Text.Length(name) - 1 DO
      IF NOT Text.GetChar(name, i) IN allowed THEN RETURN FALSE END
    END;
    RETURN TRUE
  END IsPlain;

PROCEDURE PrintQuoted (wr: Wr.T; text: TEXT; quote: CHAR) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    Wr.PutChar(wr, quote);
    FOR i := 0 TO Text.Length(text) - 1 DO Wr.PutText(wr, Escaped(Text.GetChar(text, i), quote)) END;
    Wr.PutChar(wr, quote)
  END PrintQuoted;

PROCEDURE Escaped (ch, quote: CHAR): TEXT =
  BEGIN
    CASE ch OF
    | '\n' => RETURN "\\n"
    | '\t' => RETURN "\\t"
    | '\r' => RETURN "\\r"
    | '\f' => RETURN "\\f"
    | ' ' .. '~' => IF ch = quote OR ch = '\\' THEN RETURN "\\" & Text.FromChar(ch) ELSE RETURN Text.FromChar(ch) END
    ELSE
      RETURN "\\" & Fmt.Pad(Fmt.Int(ORD(ch), 8), 3, '0')
    END
  END Escaped;

BEGIN
END SxToken.
