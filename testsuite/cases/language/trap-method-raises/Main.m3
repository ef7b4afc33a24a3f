(* A method's procedure may raise only what its own heading lists, though the method's lists more. *)
MODULE Main;
IMPORT IO;
EXCEPTION Jam;
TYPE Gear = OBJECT METHODS turn(n: INTEGER) RAISES {Jam} := Turn END;
PROCEDURE Turn(<*UNUSED*> g: Gear; n: INTEGER) = BEGIN IF n = 2 THEN RAISE Jam END END Turn; (* TRAP unhandled exception Main.Jam: it would leave a procedure *) (* WARNING unhandled-exception *)
BEGIN
  FOR i := 1 TO 3 DO
    TRY NEW(Gear).turn(i); IO.Put("turned\n") EXCEPT Jam => IO.Put("wrongly handled\n") END
  END;
  IO.Put("not reached\n")
END Main.
