UNSAFE INTERFACE RTTrace;
(* Procedure names for reports, put with "RTIO". *)

IMPORT RT0;

PROCEDURE Print ();
(* A line for each procedure on the caller's stack, innermost first. The
   runtime's own are left out. *)

PROCEDURE FindInnermost (VAR file: RT0.String; VAR line: INTEGER);
(* The first place that "Print" would show; "file" is NIL if there is none. *)

PROCEDURE PutName (code: ADDRESS);
(* The name of the procedure that holds "code", or else that address. *)

END RTTrace.
