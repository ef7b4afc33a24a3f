UNSAFE INTERFACE RTProgram;
(* The running program, or the library that a C program has started. *)

IMPORT RT0;

PROCEDURE Prepare (program: RT0.Program; argc: INTEGER; argv: ADDRESS);
(* Come before all else. The array "argv" is reordered, and must last. *)

PROCEDURE RunBodies ();

PROCEDURE Finish ();
(* Run the exitors, when C calls "exit". *)

PROCEDURE ModuleCount (): CARDINAL;
PROCEDURE Module (i: CARDINAL): RT0.Module;

PROCEDURE TypeCount (): CARDINAL;
PROCEDURE Type (typecode: RT0.Typecode): RT0.Type;
(* It is a checked runtime error if there is no such type. *)

PROCEDURE Argument (n: INTEGER; forRuntime: BOOLEAN): RT0.String;
(* Counting from 0, one of the command's words that begin with "@M3" (without
   that prefix) or one of the others. NIL if there is no such word. *)

PROCEDURE ArgumentCount (forRuntime: BOOLEAN): CARDINAL;

END RTProgram.
