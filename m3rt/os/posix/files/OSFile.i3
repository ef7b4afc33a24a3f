INTERFACE OSFile;
(* Private to the library: the handles that the standard streams and "IO" need,
   without the rest of "FS" and "Process". *)

IMPORT File, OSError;

PROCEDURE OpenToRead (path: TEXT): File.T RAISES {OSError.E};
(* As "FS.OpenFileReadonly(path)". *)

PROCEDURE OpenToWrite (path: TEXT; truncate: BOOLEAN): File.T RAISES {OSError.E};
(* As "FS.OpenFile(path, truncate)". *)

PROCEDURE Same (a, b: File.T): BOOLEAN;
(* Whether both are open, and lead to one file. *)

TYPE Standard = {In, Out, Error};

VAR (*CONST*) standard: ARRAY Standard OF File.T;
(* The handles that the process started with. Each that it lacked is closed. *)

END OSFile.
