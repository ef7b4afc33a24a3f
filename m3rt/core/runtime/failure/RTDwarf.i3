UNSAFE INTERFACE RTDwarf;
(* Reading the program's own debugging information, in DWARF version 4. Each
   "Read" moves "at" past what it returns. Nothing here allocates. *)

IMPORT RT0, Word;

PROCEDURE Section (name: TEXT; VAR bytes: INTEGER): ADDRESS;
(* As "RTImage.Section", for a literal "name". *)

PROCEDURE ReadFixed (VAR at: ADDRESS; bytes: INTEGER): Word.T;
(* An unsigned number of 1, 2, 4 or 8 bytes, cut to a word. *)

PROCEDURE ReadUnsigned (VAR at: ADDRESS): Word.T;
PROCEDURE ReadSigned (VAR at: ADDRESS): INTEGER;
(* The two forms of LEB128. *)

PROCEDURE ReadString (VAR at: ADDRESS): RT0.String;

PROCEDURE ReadHeader (VAR at: ADDRESS; VAR end: ADDRESS): BOOLEAN;
(* Read the length and version that start a unit, set "end" to where the unit
   ends, and tell whether the version is ours. *)

PROCEDURE FindLine (table: ADDRESS; address: Word.T; VAR file, line: INTEGER);
(* Look up a linked address in a line table. Both results are 0 if it is not
   there. *)

PROCEDURE FileName (table: ADDRESS; file: INTEGER): RT0.String;
(* The name, without its folder, of a file of a line table; or NIL. *)

END RTDwarf.
