INTERFACE RTError;
(* Ending the program with a report like that of a checked runtime error,
   but one that no handler can catch. The message is the texts "a", "b" and
   "c" in a row. Any text may be NIL. *)

PROCEDURE Msg (file: TEXT; line: INTEGER; a, b, c: TEXT := NIL);

PROCEDURE MsgS (file: ADDRESS; line: INTEGER; a, b, c: TEXT := NIL);
(* "file" is a C string. *)

PROCEDURE MsgI (file: TEXT; line: INTEGER; msg: TEXT := NIL; i: INTEGER);
(* The message is "msg" and then "i". *)

PROCEDURE MsgPC (pc: INTEGER; a, b, c: TEXT := NIL);
(* The place is the procedure that holds the instruction at "pc". *)

PROCEDURE ReportPC (pc: INTEGER; a, b, c: TEXT := NIL);
(* Print as "MsgPC" does, but return. *)

END RTError.
