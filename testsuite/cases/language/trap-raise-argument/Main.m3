(* The argument of RAISE is checked before the exception is raised. *)
MODULE Main;
IMPORT IO;
EXCEPTION Level([1..2]);
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
BEGIN
  FOR i := 1 TO 4 DO
    TRY
      RAISE Level(i) (* TRAP value out of range: 3 is not in [1 .. 2] *)
    EXCEPT Level(n) => P(n)
    END
  END;
  IO.Put("not reached\n")
END Main.
