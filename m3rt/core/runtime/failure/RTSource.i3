UNSAFE INTERFACE RTSource;
(* From an instruction to the source that it came from. *)

IMPORT RT0;

TYPE Place = RECORD symbol, file: RT0.String; line: INTEGER END;
(* A point within the procedure "symbol". "file" is NIL if it is unknown. *)

PROCEDURE Describe (code: ADDRESS; visit: PROCEDURE (READONLY place: Place; inlined: BOOLEAN));
(* Call "visit" for each procedure that is inlined at "code", from the inside
   out, and last for the one that holds them. Procedures whose names are
   unknown are left out. This does not allocate. *)

END RTSource.
