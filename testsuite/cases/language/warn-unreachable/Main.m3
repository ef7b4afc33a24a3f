(* A statement or arm that cannot be reached draws one warning. *)
MODULE Main;
TYPE Base = OBJECT END; Sub = Base OBJECT END;
EXCEPTION Jam;
VAR n := 0; base: Base := NIL;
PROCEDURE Work() RAISES {Jam} =
  BEGIN
    LOOP
      EXIT;
      INC(n); (* WARNING unreachable *)
      INC(n)
    END;
    WHILE n > 0 DO
      IF n = 1 THEN RETURN ELSE RAISE Jam END;
      INC(n) (* WARNING unreachable *)
    END;
    IF n = 2 THEN
      RETURN;
      INC(n) <*NOWARN*>
    END;
    TYPECASE base OF
    | Base =>
    | Sub => (* WARNING unreachable *)
    END;
    LOOP INC(n) END;
    INC(n) (* WARNING unreachable *)
  END Work;
BEGIN
  TRY Work() EXCEPT Jam => END
END Main.
