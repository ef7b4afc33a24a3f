(* Exceptions: a parser reads many small expressions inside TRY, and one in a thousand is malformed. *)
MODULE Main;
IMPORT IO, Fmt, Text;

CONST
  Source = "(1+2*(3+4))*(5+(6*7+8)*9)+((2*3)*(4+5)+6);";
  Rounds = 5000000;

TYPE Parser = RECORD input: ARRAY [0 .. 63] OF CHAR; at, depth := 0 END;

EXCEPTION Malformed(INTEGER);

PROCEDURE Accept (VAR p: Parser; c: CHAR): BOOLEAN =
  BEGIN
    IF p.input[p.at] # c THEN RETURN FALSE END;
    INC(p.at);
    RETURN TRUE
  END Accept;

PROCEDURE Factor (VAR p: Parser): INTEGER RAISES {Malformed} =
  VAR c := p.input[p.at]; value: INTEGER;
  BEGIN
    IF '0' <= c AND c <= '9' THEN INC(p.at); RETURN ORD(c) - ORD('0') END;
    IF NOT Accept(p, '(') THEN RAISE Malformed(p.at) END;
    INC(p.depth);
    TRY value := Sum(p) FINALLY DEC(p.depth) END;
    IF NOT Accept(p, ')') THEN RAISE Malformed(p.at) END;
    RETURN value
  END Factor;

PROCEDURE Product (VAR p: Parser): INTEGER RAISES {Malformed} =
  VAR value := Factor(p);
  BEGIN
    WHILE Accept(p, '*') DO value := value * Factor(p) END;
    RETURN value
  END Product;

PROCEDURE Sum (VAR p: Parser): INTEGER RAISES {Malformed} =
  VAR value := Product(p);
  BEGIN
    WHILE Accept(p, '+') DO value := value + Product(p) END;
    RETURN value
  END Sum;

VAR parser: Parser; digest, failures := 0;
BEGIN
  Text.SetChars(parser.input, Source);
  parser.depth := 0;
  FOR round := 1 TO Rounds DO
    IF round MOD 1000 = 0 THEN parser.input[16] := '?' ELSE parser.input[16] := VAL(ORD('0') + round MOD 10, CHAR) END;
    parser.at := 0;
    TRY
      digest := (digest * 31 + Sum(parser)) MOD 1000003
    EXCEPT
    | Malformed (at) => INC(failures, at + parser.depth)
    END
  END;
  IO.Put("digest " & Fmt.Int(digest) & " failures " & Fmt.Int(failures) & "\n")
END Main.
