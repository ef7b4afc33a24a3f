(* Gaussian elimination on a matrix that is stored row after row in one array. *)
MODULE Main;
IMPORT IO, Fmt;

CONST
  Size   = 400;
  Rounds = 120;

PROCEDURE Fill (VAR a: ARRAY OF LONGREAL; n, round: INTEGER) =
  BEGIN
    FOR i := 0 TO n - 1 DO
      FOR j := 0 TO n - 1 DO a[i * n + j] := FLOAT((i * j + round) MOD 7, LONGREAL) END;
      a[i * n + i] := FLOAT(8 * n, LONGREAL)
    END
  END Fill;

PROCEDURE Eliminate (VAR a: ARRAY OF LONGREAL; n: INTEGER) =
  BEGIN
    FOR k := 0 TO n - 1 DO
      FOR i := k + 1 TO n - 1 DO
        WITH factor = a[i * n + k] / a[k * n + k] DO
          FOR j := k TO n - 1 DO a[i * n + j] := a[i * n + j] - factor * a[k * n + j] END
        END
      END
    END
  END Eliminate;

VAR a := NEW(REF ARRAY OF LONGREAL, Size * Size); trace := 0.0D0;
BEGIN
  FOR round := 1 TO Rounds DO
    Fill(a^, Size, round);
    Eliminate(a^, Size);
    FOR i := 0 TO Size - 1 DO trace := trace + a[i * Size + i] END
  END;
  IO.Put("trace " & Fmt.Int(TRUNC(trace)) & "\n")
END Main.
