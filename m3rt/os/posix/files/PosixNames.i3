UNSAFE INTERFACE PosixNames;
(* Private to the library: the system calls on names and directories. Each
   returns the negated error number on failure. Paths are C strings. Keep in
   step with PosixNames.c. *)

FROM Ctypes IMPORT char_star;

<*EXTERNAL m3_names_delete_file*>
PROCEDURE DeleteFile (path: ADDRESS): INTEGER;

<*EXTERNAL m3_names_rename*>
PROCEDURE Rename (from, to: ADDRESS): INTEGER;

<*EXTERNAL m3_names_set_modified*>
PROCEDURE SetModified (path: ADDRESS; time: LONGREAL): INTEGER;

<*EXTERNAL m3_names_resolve*>
PROCEDURE Resolve (path: ADDRESS; VAR absolute: char_star): INTEGER;
(* The caller frees "absolute". *)

<*EXTERNAL m3_names_create_directory*>
PROCEDURE CreateDirectory (path: ADDRESS): INTEGER;

<*EXTERNAL m3_names_delete_directory*>
PROCEDURE DeleteDirectory (path: ADDRESS): INTEGER;

<*EXTERNAL m3_names_open_directory*>
PROCEDURE OpenDirectory (path: ADDRESS; VAR stream: ADDRESS): INTEGER;
(* Returns the descriptor under "stream". *)

<*EXTERNAL m3_names_next_entry*>
PROCEDURE NextEntry (stream: ADDRESS; VAR name: char_star): INTEGER;
(* "name" lasts until the next call. It is NIL after the last entry. *)

<*EXTERNAL m3_names_close_directory*>
PROCEDURE CloseDirectory (stream: ADDRESS);

END PosixNames.
