INTERFACE PerfTool;
(* Starting a program that watches this one. Each procedure tells whether it
   succeeded. If so, "rd" reads the tool's standard output, and "wr" writes
   its standard input. *)

IMPORT Rd, Wr;

PROCEDURE Start (name: TEXT; VAR rd: Rd.T; VAR wr: Wr.T): BOOLEAN;

PROCEDURE StartAndWait (name: TEXT; VAR rd: Rd.T; VAR wr: Wr.T): BOOLEAN;
(* This also takes the tool's first character, as a sign that it is ready. *)

PROCEDURE ParamStart (param: TEXT; VAR rd: Rd.T; VAR wr: Wr.T): BOOLEAN;
PROCEDURE ParamStartAndWait (param: TEXT; VAR rd: Rd.T; VAR wr: Wr.T): BOOLEAN;
(* Likewise, if the command line has "@M3param" or "@M3param=name". In the
   first case, the tool is named "param". *)

END PerfTool.
