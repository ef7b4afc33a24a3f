(* After LINE, a failure is reported in the file and at the line that generated code came from. *)
MODULE Main;
IMPORT IO;
VAR digit: [0..9] := 9;
BEGIN
  IO.Put("before\n");
<*LINE 500 "grammar.y"*>
  DEC(digit);
  INC(digit, 2);
  IO.Put("not reached\n")
END Main.
