UNSAFE INTERFACE RTWords;
(* Copying and clearing memory that may hold traced references. The collector
   may stop a thread anywhere and then read them, so none may be half written.
   C's "memmove" and "memset" may take a short run byte by byte.

   Compiled code calls these too, by their symbols. *)

<*EXTERNAL RTWords__Move*>
PROCEDURE Move (to, from: ADDRESS; bytes: CARDINAL);
(* The two may overlap. *)

<*EXTERNAL RTWords__Zero*>
PROCEDURE Zero (to: ADDRESS; bytes: CARDINAL);

END RTWords.
