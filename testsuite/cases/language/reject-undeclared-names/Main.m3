(* A name is known only inside the scope that declares it, and only as it is spelled. *)
MODULE Main;
TYPE Day = {Mon, Tue}; Spot = RECORD x: INTEGER END;
EXCEPTION Code(INTEGER);
VAR count := 0; day := Day.Mon; spot: Spot; any: REFANY;
VAR odd: Missing; (* ERROR undeclared-name *)
PROCEDURE Work(size: INTEGER) = VAR local := size; BEGIN count := local END Work;
PROCEDURE Sized(n: INTEGER; m := n) = BEGIN END Sized; (* ERROR undeclared-name *)
BEGIN
  Count := 1; (* ERROR undeclared-name *)
  count := local; (* ERROR undeclared-name *)
  day := Tue; (* ERROR undeclared-name *)
  WITH s = spot DO count := x END; (* ERROR undeclared-name *)
  FOR i := 1 TO i DO END; (* ERROR undeclared-name *)
  WITH a = b, b = 1 DO END; (* ERROR undeclared-name *)
  TRY EXCEPT Code(n) => count := n ELSE count := n END; (* ERROR undeclared-name *)
  TYPECASE any OF TEXT(t) => | ROOT => any := t END; (* ERROR undeclared-name *)
  REPEAT VAR done := TRUE; BEGIN END UNTIL done; (* ERROR undeclared-name *)
  IO.Put("no import") (* ERROR undeclared-name *)
END Main.
