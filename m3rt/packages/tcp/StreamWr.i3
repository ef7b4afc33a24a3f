INTERFACE StreamWr;
(* A writer that may carry more characters than an INTEGER can count. Its index
   falls back now and then, so use "ByteCount" rather than "Wr.Index". *)

IMPORT Wr;

TYPE T <: Wr.T;

PROCEDURE ByteCount (swr: T): LONGREAL;
(* The number of characters written so far. *)

END StreamWr.
