(* Reserved identifiers cannot be declared, in any scope; their other spellings can. *)
MODULE Main;
VAR Max, max, Text: INTEGER;
CONST TRUE = 1; (* ERROR reserved-name *)
TYPE CARDINAL = [0..9]; (* ERROR reserved-name *)
VAR NUMBER: INTEGER; (* ERROR reserved-name *)
EXCEPTION NULL; (* ERROR reserved-name *)
PROCEDURE ABS() = BEGIN END ABS; (* ERROR reserved-name *)
PROCEDURE Count(LAST: INTEGER) = BEGIN END Count; (* ERROR reserved-name *)
BEGIN
  FOR MIN := 1 TO 2 DO END; (* ERROR reserved-name *)
  WITH VAL = 1 DO END (* ERROR reserved-name *)
END Main.
