(* A type that no NEW names can still have objects. *)
MODULE Main;
IMPORT IO, RTAllocator;

TYPE
  Shape = OBJECT METHODS name (): TEXT := Plain END;
  Hidden = Shape OBJECT OVERRIDES name := Special END;

PROCEDURE Plain (<*UNUSED*> shape: Shape): TEXT = BEGIN RETURN "plain\n" END Plain;
PROCEDURE Special (<*UNUSED*> shape: Shape): TEXT = BEGIN RETURN "special\n" END Special;

<*FATAL ANY*>
VAR shapes := ARRAY [0 .. 1] OF REFANY{NEW(Shape), RTAllocator.NewTraced(TYPECODE(Hidden))};
BEGIN
  FOR i := 0 TO 1 DO IO.Put(NARROW(shapes[i], Shape).name()) END
END Main.
