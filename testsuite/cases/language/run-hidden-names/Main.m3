(* A field or method that one scope cannot see neither masks nor is masked there, whatever other scopes see. *)
MODULE Main;
IMPORT IO, Fmt, Gadget;
TYPE Mine = Gadget.T OBJECT OVERRIDES name := Own END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Own(<*UNUSED*> m: Mine): TEXT = BEGIN RETURN "mine" END Own;
VAR g := NEW(Gadget.T, size := 5); m := NEW(Mine); n := NEW(Gadget.T, name := Gadget.Public.name);
BEGIN
  N(g.size); S(g.name()); S(Gadget.T.name(g)); L(Gadget.Inside(g));
  m.size := 7; S(m.name()); L(Gadget.Inside(m)); L(Gadget.Inside(n))
END Main.
