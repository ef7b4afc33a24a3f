(* A loop that reads an array's lengths, as the code before it does. LLVM crashes if it unrolls that in part. *)
MODULE Main;
IMPORT IO, RuntimeError;

TYPE Switch = OBJECT state := 0 END;

VAR grid := NEW(REF ARRAY OF ARRAY OF INTEGER, 3, 20); seven := 7;

PROCEDURE Fill (VAR value: INTEGER; switch: Switch; n: INTEGER) =
  VAR row := 0;
  BEGIN
    TRY
      FOR i := n - 2 TO 1 BY -1 DO
        switch.state := 1 - switch.state;
        grid[row MOD 3][i + row] := value
      END
    EXCEPT
      RuntimeError.E => IO.Put("failed ")
    END;
    IO.PutInt(grid[0, 1]);
    IO.Put("\n")
  END Fill;

BEGIN
  Fill(seven, NEW(Switch), 17);
  Fill(grid[1, 0], NEW(Switch), 17);
  Fill(grid[2, 0], NEW(Switch, state := 5), 17);
  Fill(seven, NIL, 17)
END Main.
