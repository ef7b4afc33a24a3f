(* T.m is a constant even where the value that T gives to m is hidden, and a default may name a hidden procedure. *)
MODULE Main;
IMPORT IO, Fmt, Lamp;
TYPE Dim = Lamp.T OBJECT END; Reset = Lamp.Loud OBJECT OVERRIDES glow := Lamp.T.glow END; Glow = PROCEDURE (l: Lamp.T): INTEGER;
CONST Hidden = Lamp.T.glow; Table = ARRAY [0..1] OF Glow{Lamp.T.glow, NIL};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Use(g: Glow := Hidden): INTEGER = BEGIN RETURN g(NEW(Lamp.Loud)) END Use;
VAR held := Lamp.Loud.glow; entry := NEW(REF RECORD g: Glow := Lamp.T.glow END);
BEGIN
  N(Use()); N(held(NEW(Lamp.Loud))); N(NEW(Reset).glow()); N(Table[0](NIL)); N(entry.g(NIL)); N(NEW(Lamp.Loud, glow := Hidden).glow()); L("values");
  Y(Dim.glow = NIL); Y(Hidden = Lamp.Own()); Y(Table[1] = NIL); Y(Lamp.T.glow = NIL); Y(Table[0] # Hidden); Y(Lamp.T.fade = NIL); L(" identity")
END Main.
