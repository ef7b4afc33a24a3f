(* A CASE without ELSE that misses values of its type draws a warning. *)
MODULE Main;
TYPE Day = {Mon, Tue, Wed};
VAR day := Day.Mon; digit: [0..3] := 0; n := 0;
BEGIN
  CASE day OF Day.Mon..Day.Tue => | Day.Wed => END;
  CASE digit OF 0, 2 => | 1, 3 => END;
  CASE n OF 1 => ELSE END;
  CASE day OF Day.Mon, Day.Wed => END; (* WARNING incomplete-case *)
  CASE digit OF 0..2 => END; (* WARNING incomplete-case *)
  CASE n OF 0..LAST(INTEGER) => END; (* WARNING incomplete-case *)
  CASE n OF 1 => END <*NOWARN*>
END Main.
