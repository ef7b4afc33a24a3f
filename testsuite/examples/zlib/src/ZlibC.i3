<*EXTERNAL*> UNSAFE INTERFACE ZlibC;
(* The part of <zlib.h> that "Zlib" needs. C is not told the length of an open
   array, so each has a count after it. *)

FROM Ctypes IMPORT const_char_star, int, unsigned_int, unsigned_long;

CONST Ok = 0; BufferTooSmall = -5;

PROCEDURE compressBound (count: unsigned_long): unsigned_long;

PROCEDURE compress (VAR to: ARRAY OF CHAR; VAR room: unsigned_long;
                    READONLY from: ARRAY OF CHAR; count: unsigned_long): int;

PROCEDURE uncompress (VAR to: ARRAY OF CHAR; VAR room: unsigned_long;
                      READONLY from: ARRAY OF CHAR; count: unsigned_long): int;

PROCEDURE crc32 (start: unsigned_long; READONLY bytes: ARRAY OF CHAR; count: unsigned_int): unsigned_long;

PROCEDURE zError (status: int): const_char_star;

END ZlibC.
