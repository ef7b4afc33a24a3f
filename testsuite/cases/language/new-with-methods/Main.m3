MODULE Main;
(* A variable that NEW with a method binding initializes has the type that NEW names. *)
IMPORT Fmt, IO;

TYPE
  Lamp = OBJECT watts := 0 METHODS colour (): TEXT := White END;
  AmberLamp = Lamp OBJECT OVERRIDES colour := Amber END;

PROCEDURE White (<*UNUSED*> l: Lamp): TEXT = BEGIN RETURN "white" END White;
PROCEDURE Amber (<*UNUSED*> l: Lamp): TEXT = BEGIN RETURN "amber" END Amber;
PROCEDURE Brighten (VAR l: Lamp) = BEGIN INC(l.watts, 40) END Brighten;
PROCEDURE Dim (VAR l: AmberLamp) = BEGIN DEC(l.watts, 15) END Dim;
PROCEDURE Show (l: Lamp) = BEGIN IO.Put(l.colour() & " " & Fmt.Int(l.watts) & "\n") END Show;

VAR lamp := NEW(Lamp, colour := Amber); exact: AmberLamp := lamp;
BEGIN
  Brighten(lamp);
  Dim(lamp);
  Show(exact);
  lamp := NEW(Lamp);
  Show(lamp);
  WITH first = NEW(Lamp, colour := Amber) DO
    VAR second := first;
    BEGIN second := lamp; Brighten(second); Show(second); Show(first) END
  END;
  Dim(lamp) (* TRAP NARROW *)
END Main.
