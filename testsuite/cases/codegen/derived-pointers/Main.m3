(* An array survives while the only pointers that the optimizer needs lie far outside it. *)
MODULE Main;
IMPORT IO, RTCollector;

CONST Far = 1000000; Count = 200;

TYPE Row = REF ARRAY [Far .. Far + Count - 1] OF INTEGER;

PROCEDURE Filled (value: INTEGER): Row =
  VAR row := NEW(Row);
  BEGIN
    FOR i := FIRST(row^) TO LAST(row^) DO row[i] := value END;
    RETURN row
  END Filled;

VAR make := Filled; kept: Row;

PROCEDURE Sum (): INTEGER =
  VAR row := make(1); sum := 0;
  BEGIN
    FOR i := FIRST(row^) TO LAST(row^) DO
      IF i MOD 20 = 0 THEN RTCollector.Collect() END;
      FOR k := 1 TO 10 DO kept := make(-1) END;
      INC(sum, row[i])
    END;
    RETURN sum
  END Sum;

BEGIN
  IO.PutInt(Sum()); IO.Put("\n")
END Main.
