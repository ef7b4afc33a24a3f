UNSAFE INTERFACE RTOS;
(* What the runtime needs of the process and its address space. *)

<*EXTERNAL RTOS__PageBytes*>
PROCEDURE PageBytes (): INTEGER;
(* The unit of the next four. It is a power of two. *)

<*EXTERNAL RTOS__Map*>
PROCEDURE Map (bytes: INTEGER): ADDRESS;
(* Fresh zeroed pages, or NIL if the system refuses. *)

<*EXTERNAL RTOS__Unmap*>
PROCEDURE Unmap (start: ADDRESS; bytes: INTEGER);

<*EXTERNAL RTOS__Discard*>
PROCEDURE Discard (start: ADDRESS; bytes: INTEGER);
(* Give the pages' memory back but keep their addresses. *)

<*EXTERNAL RTOS__PreferHugePages*>
PROCEDURE PreferHugePages (start: ADDRESS; bytes: INTEGER);

<*EXTERNAL RTOS__Now*>
PROCEDURE Now (): LONGREAL;
(* Seconds on a clock that never jumps. *)

<*EXTERNAL RTOS__WriteError*>
PROCEDURE WriteError (start: ADDRESS; bytes: INTEGER);
(* Write to standard error, as much as it will take. *)

<*EXTERNAL RTOS__FormatFloat*>
PROCEDURE FormatFloat (buffer: ADDRESS; bytes: INTEGER; style: CHAR; x: LONGREAL);
(* Spell "x" as C's "%e", "%f" or "%g" does, and end it with a zero. *)

<*EXTERNAL RTOS__Exit*>
PROCEDURE Exit (status: INTEGER);
<*EXTERNAL RTOS__ExitAtOnce*>
PROCEDURE ExitAtOnce (status: INTEGER);
<*EXTERNAL RTOS__Abort*>
PROCEDURE Abort ();
(* End the process: after C's own clean-up; without it; or with a core dump. *)

<*EXTERNAL RTOS__Fork*>
PROCEDURE Fork (): INTEGER;
<*EXTERNAL RTOS__AtFork*>
PROCEDURE AtFork (prepare, parent, child: PROCEDURE ()): INTEGER;
(* As "RTProcess.Fork" and "RTProcess.RegisterForkHandlers". *)

END RTOS.
