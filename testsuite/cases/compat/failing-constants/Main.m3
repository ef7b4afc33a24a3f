(* A constant with a component out of range compiles, and fails wherever it is used. *)
MODULE Main;

IMPORT IO, Marks, RuntimeError;

TYPE
  Digit = [0..9];
  Pair = RECORD low, high: Digit END;

CONST
  Wide = Pair{1, 10};                      (* WARNING certain-failure *)
  Row = ARRAY OF BITS 4 FOR Digit{3, -1};  (* WARNING certain-failure *)
  Nested = ARRAY [0..0] OF Pair{Wide};
  Low = Wide.low;
  Count = 0;
  Skipped = Count # 0 AND 8 DIV Count > 1;
  Taken = Count = 0 OR Pair{Count - 1, 1 MOD Count} = Pair{0, 0};

PROCEDURE Take (READONLY pair := Pair{11, 0}): INTEGER = (* WARNING certain-failure *)
  BEGIN
    RETURN pair.low
  END Take;

PROCEDURE Use (which: INTEGER): INTEGER =
  BEGIN
    CASE which OF
    | 0 => RETURN Take(Pair{7, 0})
    | 1 => RETURN Take(Wide)
    | 2 => RETURN Take()
    | 3 => RETURN Row[0]
    | 4 => RETURN Nested[0].low
    | 5 => RETURN Low
    | 6 => RETURN ORD(1 IN Marks.Best)
    ELSE RETURN ORD(Skipped) + 2 * ORD(Taken)
    END
  END Use;

BEGIN
  FOR which := 0 TO 7 DO
    TRY
      IO.PutInt(Use(which))
    EXCEPT
    | RuntimeError.E (error) =>
        <*ASSERT error = RuntimeError.T.ValueOutOfRange*>
        IO.Put("!")
    END
  END;
  IO.Put("\n");
  EVAL Wide (* TRAP value out of range *)
END Main.
