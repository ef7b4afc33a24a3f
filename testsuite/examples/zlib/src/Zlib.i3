INTERFACE Zlib;
(* The system's zlib, for safe modules. Texts stand for strings of bytes. *)

IMPORT Word;

EXCEPTION Error(TEXT);

PROCEDURE Compress (plain: TEXT): TEXT RAISES {Error};

PROCEDURE Expand (compressed: TEXT): TEXT RAISES {Error};
(* The inverse of "Compress". Raise "Error" if the input is damaged. *)

PROCEDURE Checksum (bytes: TEXT): Word.T;
(* The CRC-32. *)

END Zlib.
