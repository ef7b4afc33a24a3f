INTERFACE RTTrace;
(* Procedure names for reports, put with "RTIO". Calls must not overlap. *)

PROCEDURE Print ();
(* A line for each procedure on the caller's stack, innermost first. The
   runtime's own are left out, as are those that were inlined. *)

PROCEDURE PutName (code: ADDRESS);
(* The name of the procedure that holds "code", or else that address. *)

END RTTrace.
