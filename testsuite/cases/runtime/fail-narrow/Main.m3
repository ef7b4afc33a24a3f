MODULE Main;

TYPE Shape = OBJECT END; Circle = Shape OBJECT radius := 1 END; Square = Shape OBJECT side := 1 END;

VAR shape: Shape := NEW(Circle);

BEGIN
  INC(NARROW(shape, Square).side) (* TRAP NARROW failed: the value has type Main.Circle, which is no subtype of Main.Square *)
END Main.
