INTERFACE StreamRd;
(* A reader that may carry more characters than an INTEGER can count. Its index
   falls back now and then, so use "ByteCount" rather than "Rd.Index". *)

IMPORT Rd;

TYPE T <: Rd.T;

PROCEDURE ByteCount (srd: T): LONGREAL;
(* The number of characters read so far. *)

END StreamRd.
