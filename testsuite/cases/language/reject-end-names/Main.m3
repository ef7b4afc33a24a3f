(* A procedure and a unit end with their own names. *)
MODULE Main;
IMPORT Side; (* WARNING unused-name *)
<*UNUSED*> PROCEDURE One() = BEGIN END One;
<*UNUSED*> PROCEDURE Two() = BEGIN END One; (* ERROR end-name-mismatch *)
BEGIN
END main. (* ERROR end-name-mismatch *)
