(* An initializer fits the variable's type, and gives its own type to a variable that names none. *)
MODULE Main;
PROCEDURE Proper() = BEGIN END Proper;
VAR digit: [0..9] := 3; copy := digit; sum := digit + 0; x := 1.0;
VAR wrong: INTEGER := 1.0; (* ERROR type-mismatch *)
VAR a, b: TEXT := 'c'; (* ERROR type-mismatch *)
VAR nothing := Proper(); (* ERROR no-result *)
PROCEDURE Change(VAR n: INTEGER) = BEGIN END Change;
BEGIN
  Change(sum);
  Change(copy); (* ERROR var-type-mismatch *)
  x := 1.0D0; (* ERROR type-mismatch *)
  VAR none := NIL; BEGIN none := 1 END (* ERROR type-mismatch *)
END Main.
