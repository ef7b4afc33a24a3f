UNSAFE INTERFACE RTSymbol;
(* The running program's own symbol table. *)

IMPORT RT0;

<*EXTERNAL RTSymbol__Name*>
PROCEDURE Name (code: ADDRESS): RT0.String;
(* The linker's name for the procedure that holds "code". It is NIL if that
   lies in a shared library, or the program was stripped. Calls must not
   overlap. *)

END RTSymbol.
