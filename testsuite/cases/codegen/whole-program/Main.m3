(* What the optimizer is told of types, copies and lengths is true. *)
UNSAFE MODULE Main;
IMPORT IO, Parts, RuntimeError;

TYPE
  Shape = OBJECT METHODS sides (): INTEGER END;
  Unfinished = Shape BRANDED OBJECT END;
  Polygon = Shape BRANDED OBJECT END; (* never allocated, though its one subtype is *)
  Square = Polygon BRANDED OBJECT OVERRIDES sides := Four END;
  Unused = Shape BRANDED OBJECT OVERRIDES sides := Four END;

PROCEDURE Four (<*UNUSED*> shape: Shape): INTEGER = BEGIN RETURN 4 END Four;

PROCEDURE Describe (shape: Shape) =
  BEGIN
    TYPECASE shape OF
    | NULL => IO.Put("NIL ")
    | Unused => IO.Put("unused ")
    | Polygon => IO.Put("polygon ")
    ELSE IO.Put("other ")
    END;
    TRY IO.PutInt(shape.sides()) EXCEPT RuntimeError.E => IO.Put("fails") END;
    IO.Put("\n")
  END Describe;

PROCEDURE IsAligned (address: ADDRESS): BOOLEAN =
  BEGIN
    RETURN LOOPHOLE(address, INTEGER) MOD 64 = 0
  END IsAligned;

VAR shapes := ARRAY [1 .. 4] OF Shape{NEW(Square), NEW(Unfinished), NEW(Shape, sides := Four), NIL};
BEGIN
  FOR i := FIRST(shapes) TO LAST(shapes) DO Describe(shapes[i]) END;
  Parts.Run();
  FOR rows := 30 TO 3000 BY 990 DO
    <*ASSERT IsAligned(ADR(NEW(REF ARRAY OF ARRAY OF LONGREAL, rows, 50)[0, 0]))*>
    <*ASSERT IsAligned(ADR(NEW(REF ARRAY [0 .. 9999] OF CHAR)[0]))*>
  END
END Main.
