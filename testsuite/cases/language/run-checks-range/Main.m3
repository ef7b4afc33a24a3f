(* Every route by which a value reaches an ordinal type is checked at both ends; the failure can be caught. *)
MODULE Main;
IMPORT IO, Fmt, RuntimeError;
TYPE
  Digit = [0..9]; Day = {Mon, Tue, Wed}; Digits = SET OF Digit; Holder = RECORD d: Digit END; Packed = RECORD a, d: BITS 4 FOR Digit END;
  Box = OBJECT d: Digit METHODS take(d: Digit) := Method END;
EXCEPTION Carry(Digit);
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Method(<*UNUSED*> b: Box; <*UNUSED*> d: Digit) = BEGIN END Method;
PROCEDURE Look(<*UNUSED*> READONLY d: Digit) = BEGIN END Look;
PROCEDURE Result(n: INTEGER): Digit = BEGIN RETURN n END Result;
PROCEDURE Route(route, n: INTEGER) RAISES {Carry} =
  VAR d: Digit := 0; p: Packed; day := Day.Mon; long: [0L..9L]; wide: [-1..10] := n; letter: ['0'..'9'];
  BEGIN
    CASE route OF
    | 0 => d := n
    | 1 => d := wide
    | 2 => VAR fresh: Digit := n; BEGIN d := fresh END
    | 3 => Look(n)
    | 4 => NEW(Box).take(d := n)
    | 5 => EVAL Result(n)
    | 6 => RAISE Carry(n)
    | 7 => EVAL Holder{n}
    | 8 => EVAL ARRAY [0..2] OF Digit{0, n, ..}
    | 9 => EVAL ARRAY OF Digit{n}
    | 10 => EVAL Digits{n}
    | 11 => EVAL Digits{MIN(n, 0)..MAX(n, 0)}
    | 12 => EVAL NEW(Box, d := n)
    | 13 => EVAL NEW(REF Holder, d := n)
    | 14 => p.d := n
    | 15 => EVAL VAL(n, Digit)
    | 16 => INC(d, n)
    | 17 => DEC(d, -n)
    | 18 => p.a := 0; INC(p.a, n)
    | 19 => long := VAL(n, LONGINT)
    | 20 => letter := VAL(n + ORD('0'), CHAR)
    | 21 => INC(day, n DIV 5 + n DIV 10)
    | 22 => WITH alias = d DO alias := n END
    ELSE d := MAX(n, -5) * 1
    END
  END Route;
CONST Values = ARRAY OF INTEGER{-1, 0, 9, 10};
BEGIN
  FOR i := 0 TO LAST(Values) DO
    FOR route := 0 TO 23 DO
      TRY Route(route, Values[i]); Y(TRUE) EXCEPT Carry => Y(TRUE) | RuntimeError.E(kind) => Y(kind # RuntimeError.T.ValueOutOfRange) END
    END;
    L(" " & Fmt.Int(Values[i]))
  END
END Main.
