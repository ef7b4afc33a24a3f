(* An untraced object is checked when it is returned as a subtype. *)
MODULE Main;
IMPORT IO;
TYPE Part = UNTRACED ROOT OBJECT END; Bolt = Part OBJECT turns := 3 END; Nut = Part OBJECT sides := 6 END;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
PROCEDURE AsBolt(p: Part): Bolt =
  BEGIN
    RETURN p (* TRAP NARROW failed: the value has type Main.Nut *)
  END AsBolt;
BEGIN
  P(AsBolt(NEW(Bolt)).turns); P(AsBolt(NEW(Nut)).turns);
  IO.Put("not reached\n")
END Main.
