INTERFACE BlockDigest;
(* Private to the library: the padding and chaining that "MD5" and "SHA256"
   share. *)

IMPORT Rd, Swap, Word;

TYPE
  Lane = Word.T; (* only its low 32 bits count *)
  Block = ARRAY [0 .. 15] OF Lane;

  Compressor = PROCEDURE (VAR state: ARRAY OF Lane; READONLY block: Block);

PROCEDURE Digest (rd: Rd.T; state: ARRAY OF Lane; compress: Compressor; order: Swap.Endian): TEXT;
(* Feed the rest of "rd" and its padding to "compress", starting from "state", and
   return the final state in hexadecimal. "order" is that of a lane's bytes. *)

PROCEDURE RotateRight (x: Lane; n: [1 .. 31]): Lane;
PROCEDURE ShiftRight (x: Lane; n: [1 .. 31]): Lane;

END BlockDigest.
