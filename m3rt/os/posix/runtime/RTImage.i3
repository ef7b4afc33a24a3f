UNSAFE INTERFACE RTImage;
(* The running program's own executable file. *)

IMPORT RT0, Word;

<*EXTERNAL RTImage__LinkedAddress*>
PROCEDURE LinkedAddress (code: ADDRESS): Word.T;
(* The address that the file's tables give to "code". *)

<*EXTERNAL RTImage__Symbol*>
PROCEDURE Symbol (address: Word.T): RT0.String;
(* The linker's name for the procedure that holds a linked address. It is NIL
   if that lies in a shared library, or the program was stripped. *)

<*EXTERNAL RTImage__Section*>
PROCEDURE Section (name: RT0.String; VAR bytes: INTEGER): ADDRESS;
(* The contents of a section, or NIL and 0 if it is absent or compressed. *)

END RTImage.
