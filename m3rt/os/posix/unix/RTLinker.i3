UNSAFE INTERFACE RTLinker;
(* The arguments of C's "main", for C libraries that ask for them. Modula-3 code
   is better served by "Params" and "Env". *)

VAR
  argc    : INTEGER;
  argv    : ADDRESS; (* "argc" C strings, the same as those of "Params", and then NIL *)
  instance: ADDRESS; (* NIL; it has a meaning only on Windows *)

<*EXTERNAL environ*> VAR envp: ADDRESS; (* "NAME=value" strings, and then NIL *)

END RTLinker.
