INTERFACE Hardship;
(* Conditions that make this process's reads and writes go wrong. *)

<*EXTERNAL hardship_limit_files*> PROCEDURE LimitFiles (bytes: INTEGER);
(* Make files refuse to grow past "bytes", or lift the limit for -1. *)

<*EXTERNAL hardship_interrupt*> PROCEDURE Interrupt (microseconds: INTEGER);
(* Interrupt system calls that often, or stop for 0. *)

END Hardship.
