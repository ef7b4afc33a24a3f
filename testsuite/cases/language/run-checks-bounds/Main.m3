(* A check stays wherever an operation's result may fall outside its target, however narrow the operands are. *)
MODULE Main;
IMPORT IO, Fmt, Word, RuntimeError;
TYPE Byte = [0..255]; Signed = [-128..127];
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Route(route: INTEGER; byte: Byte; signed: Signed; natural: CARDINAL; min: INTEGER; long: LONGINT) =
  VAR b: Byte; s: Signed; c: CARDINAL; lc: LONGCARD; row: ARRAY Byte OF CHAR; open := NEW(REF ARRAY OF CHAR, 256);
  BEGIN
    CASE route OF
    | 0 => b := byte + 1
    | 1 => s := -signed
    | 2 => s := ABS(signed)
    | 3 => s := signed DIV -1
    | 4 => b := signed
    | 5 => s := byte
    | 6 => c := natural + 1
    | 7 => c := natural * 2
    | 8 => c := ABS(min)
    | 9 => INC(natural)
    | 10 => b := byte MOD -256
    | 11 => b := natural MOD 257 + 256 * ORD(natural > 0)
    | 12 => c := Word.And(min, signed)
    | 13 => c := Word.Shift(natural, 1)
    | 14 => c := Word.RightShift(min, byte DIV 256)
    | 15 => c := Word.Mod(min, -1)
    | 16 => b := Word.Or(byte, signed)
    | 17 => c := Word.Extract(min, 0, Word.Size)
    | 18 => lc := long * long * -long
    | 19 => b := VAL(long, Byte)
    | 20 => EVAL VAL(long, BOOLEAN)
    | 21 => row[byte + 1] := 'x'
    | 22 => open[signed] := 'x'
    | 23 => FOR i := 0 TO byte + 1 DO row[i] := 'x' END
    | 24 => FOR i := byte TO -1 BY -1 DO open[i] := 'x' END
    | 25 => FOR i := 0 TO LAST(open^) DO open[i] := 'x'; open := NEW(REF ARRAY OF CHAR, 1) END
    | 26 => b := MAX(byte, natural)
    | 27 => b := MIN(byte, signed)
    | 28 => c := LAST(SUBARRAY(open^, 0, 0))
    ELSE b := NUMBER(open^)
    END
  END Route;
BEGIN
  FOR route := 0 TO 29 DO
    TRY Route(route, 255, -128, LAST(CARDINAL), FIRST(INTEGER), 16_100000001L); N(route) EXCEPT RuntimeError.E => END
  END;
  L("escaped")
END Main.
