(* Loops over open arrays of two dimensions: matrix products, then heat spreading over a plate. *)
MODULE Main;
IMPORT IO, Fmt;

CONST
  Size     = 300;
  Products = 40;
  Sweeps   = 4000;

TYPE Matrix = ARRAY OF ARRAY OF LONGREAL;

PROCEDURE Patterned (stride: INTEGER): REF Matrix =
  VAR m := NEW(REF Matrix, Size, Size);
  BEGIN
    FOR i := 0 TO LAST(m^) DO
      FOR j := 0 TO LAST(m[i]) DO
        m[i, j] := FLOAT((i * stride + j * j) MOD 17, LONGREAL) / FLOAT(8 * Size, LONGREAL)
      END
    END;
    RETURN m
  END Patterned;

PROCEDURE Multiply (READONLY a, b: Matrix; VAR product: Matrix) =
  BEGIN
    FOR i := 0 TO LAST(a) DO
      FOR j := 0 TO LAST(product[i]) DO product[i, j] := 0.0D0 END;
      FOR k := 0 TO LAST(b) DO
        VAR scale := a[i, k];
        BEGIN
          FOR j := 0 TO LAST(b[k]) DO product[i, j] := product[i, j] + scale * b[k, j] END
        END
      END
    END
  END Multiply;

PROCEDURE Spread (READONLY old: Matrix; VAR new: Matrix) =
  BEGIN
    FOR i := 1 TO LAST(old) - 1 DO
      FOR j := 1 TO LAST(old[i]) - 1 DO
        new[i, j] := 0.25D0 * (old[i - 1, j] + old[i + 1, j] + old[i, j - 1] + old[i, j + 1])
      END
    END
  END Spread;

PROCEDURE Report (label: TEXT; READONLY m: Matrix) =
  VAR sum := 0.0D0;
  BEGIN
    FOR i := 0 TO LAST(m) DO
      FOR j := 0 TO LAST(m[i]) DO sum := sum + m[i, j] END
    END;
    IO.Put(label & " " & Fmt.Int(TRUNC(sum * 1.0D5)) & "\n")
  END Report;

VAR a := Patterned(3); b := Patterned(5); c := Patterned(7);
BEGIN
  FOR round := 1 TO Products DIV 2 DO Multiply(a^, b^, c^); Multiply(c^, b^, a^) END;
  Report("product", a^);
  FOR round := 1 TO Sweeps DIV 2 DO Spread(b^, c^); Spread(c^, b^) END;
  Report("heat", b^)
END Main.
