(* A module's body has blocks, loops and handlers like a procedure's, and its local procedures reach their variables. *)
MODULE Main;
IMPORT IO, Fmt;
EXCEPTION Done(INTEGER);
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Repeat(n: INTEGER; act: PROCEDURE () RAISES {Done}) RAISES {Done} = BEGIN FOR i := 1 TO n DO act() END END Repeat;
PROCEDURE Guarded(): INTEGER = BEGIN TRY RAISE Done(early + 1) EXCEPT Done(n) => RETURN n END END Guarded;
PROCEDURE Show(<*UNUSED*> r: ROOT) = BEGIN S("shown") END Show;
VAR kept: ROOT := NIL; early := 4; next := Guarded(); table := ARRAY [0..1] OF INTEGER{early, next};
BEGIN
  FOR round := 1 TO 2 DO
    TYPE Box = BRANDED OBJECT n := 0 METHODS show() := Show END;
    VAR count := 0; box := NEW(Box);
    PROCEDURE Step() RAISES {Done} =
      BEGIN TRY INC(count, round); IF count > 3 THEN RAISE Done(count) END FINALLY INC(box.n) END END Step;
    BEGIN
      TRY Repeat(9, Step) EXCEPT Done(n) => N(n); N(box.n); box.show() END;
      Y(ISTYPE(kept, Box)); Y(kept = NIL); kept := box
    END
  END;
  N(table[1]); L("done")
END Main.
