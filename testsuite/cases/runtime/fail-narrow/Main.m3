MODULE Main;

TYPE Shape = OBJECT END; Circle = Shape OBJECT radius := 1 END; Square = Shape OBJECT side := 1 END;

VAR shape: Shape := NEW(Circle);

BEGIN
  INC(NARROW(shape, Square).side) (* TRAP *)
END Main.
