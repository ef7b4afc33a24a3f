MODULE Main;
(* Each array is held only by a local variable, and its index starts far from zero. *)
IMPORT Far, Fmt, IO;

TYPE Cells = REF ARRAY [5000 .. 5063] OF Far.Cell;
CONST Rounds = 200;

PROCEDURE ByReadonly (): INTEGER =
  VAR a := NEW(Cells); sum := 0;
  BEGIN
    FOR i := 1 TO Rounds DO INC(sum, Far.Peek(a[Far.Index()])) END;
    RETURN sum
  END ByReadonly;

PROCEDURE BySubarray (): INTEGER =
  VAR a := NEW(Cells); sum := 0;
  BEGIN
    FOR i := 1 TO Rounds DO INC(sum, Far.Sum(SUBARRAY(a^, Far.Index() - 5000, 1))) END;
    RETURN sum
  END BySubarray;

PROCEDURE ByCapturedAlias (): INTEGER =
  VAR a := NEW(Cells); sum := 0;
  BEGIN
    FOR i := 1 TO Rounds DO
      WITH cell = a[Far.Index()] DO
        <*COLD*> PROCEDURE Add () = BEGIN INC(sum, cell.value) END Add;
        BEGIN Add() END
      END
    END;
    RETURN sum
  END ByCapturedAlias;

PROCEDURE OneOfTwo (): INTEGER =
  VAR a := NEW(Cells); b := NEW(Cells); sum := 0;
  BEGIN
    FOR i := 1 TO Rounds DO
      IF Far.Toss() THEN INC(sum, Far.Peek(a[Far.Index()])) ELSE INC(sum, Far.Peek(b[Far.Index()])) END
    END;
    RETURN sum
  END OneOfTwo;

PROCEDURE InTry (): INTEGER =
  VAR a := NEW(Cells); sum := 0;
  BEGIN
    FOR i := 1 TO Rounds DO
      TRY Far.Fail(a[Far.Index()]) EXCEPT Far.Odd (value) => INC(sum, value) END
    END;
    RETURN sum
  END InTry;

PROCEDURE Show (name: TEXT; p: PROCEDURE (): INTEGER) =
  BEGIN IO.Put(name & " " & Fmt.Int(p()) & "\n") END Show;

VAR tests := ARRAY [1 .. 5] OF PROCEDURE (): INTEGER{ByReadonly, BySubarray, ByCapturedAlias, OneOfTwo, InTry};
BEGIN
  FOR i := FIRST(tests) TO LAST(tests) DO Show(Fmt.Int(i), tests[i]) END
END Main.
