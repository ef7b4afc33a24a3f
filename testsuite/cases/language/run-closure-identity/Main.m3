(* Procedures are equal when body and environment are, even if the body uses nothing of its environment. *)
MODULE Main;
IMPORT IO;
TYPE Act = PROCEDURE ();
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Same(a, b: Act): BOOLEAN = BEGIN RETURN a = b END Same;
PROCEDURE Level(depth: INTEGER; outer: Act) =
  PROCEDURE Idle() = BEGIN END Idle;
  PROCEDURE Twin() = BEGIN END Twin;
  PROCEDURE Below(from: Act) = PROCEDURE Deeper() = BEGIN Y(Same(Idle, from)); Y(from = Idle) END Deeper; BEGIN Deeper() END Below;
  BEGIN
    IF depth = 0 THEN Level(1, Idle); RETURN END;
    Y(Same(Idle, Idle)); Y(Same(Idle, outer)); Y(Idle = outer); Y(Idle = Twin); Y(Idle = Idle); Y(outer # NIL); Y(Idle = Top); Y(outer = outer); Below(Idle)
  END Level;
PROCEDURE Top() = BEGIN END Top;
BEGIN
  Level(0, NIL); L(" closures")
END Main.
