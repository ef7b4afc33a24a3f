UNSAFE INTERFACE RTFailure;
(* Checked runtime errors. None of these procedures returns. If "file" is
   NIL, the place is taken from the stack trace. *)

IMPORT RT0, RTNative, RuntimeError;

PROCEDURE Raise (kind: RuntimeError.T; file: RT0.String; line: INTEGER; describe: PROCEDURE ());
(* Raise "RuntimeError.E(kind)", or if nothing would handle it, "Report". *)

PROCEDURE Say (kind: RuntimeError.T; file: RT0.String; line: INTEGER; message: TEXT);
(* Likewise, with a fixed description. *)

PROCEDURE Report (file: RT0.String; line: INTEGER; describe: PROCEDURE ());
(* End the program. "describe" puts the error's kind and values with "RTIO",
   and ends no line. *)

PROCEDURE Trapped (fault: RTNative.Fault; address: ADDRESS);
(* Report a trap by the processor, from its signal handler. *)

END RTFailure.
