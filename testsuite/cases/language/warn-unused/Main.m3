(* A name that nothing uses draws a warning, unless UNUSED or NOWARN says that this is meant. *)
MODULE Main;
IMPORT IO;
IMPORT Text; (* WARNING unused-name *)
FROM Fmt IMPORT Int;
FROM Fmt IMPORT Bool; (* WARNING unused-name *)
IMPORT Word; <*NOWARN*>
CONST Spare = 1; (* WARNING unused-name *)
TYPE Idle = RECORD field: INTEGER END; (* WARNING unused-name *)
EXCEPTION Silent; (* WARNING unused-name *)
VAR forgotten: INTEGER; (* WARNING unused-name *)
<*UNUSED*> VAR meant: INTEGER;
<*UNUSED*> PROCEDURE Kept() = BEGIN END Kept;
PROCEDURE Never() = BEGIN END Never; (* WARNING unused-name *)
PROCEDURE Work(used: INTEGER;
               ignored: INTEGER; (* WARNING unused-name *)
               <*UNUSED*> marked: INTEGER) =
  VAR local: INTEGER; (* WARNING unused-name *)
  VAR hushed: INTEGER; <*NOWARN*>
  BEGIN
    FOR i := 1 TO used DO IO.Put(Int(used)) END
  END Work;
BEGIN
  Work(1, 2, 3)
END Main.
