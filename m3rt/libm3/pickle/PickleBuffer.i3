INTERFACE PickleBuffer;
(* Bytes in memory, and how numbers are spelled in them. *)

IMPORT Word;
FROM PickleFormat IMPORT Error;

TYPE
  T = RECORD
        chars   : REF ARRAY OF CHAR := NIL;
        length  : CARDINAL          := 0; (* how many of "chars" it holds *)
        position: CARDINAL          := 0; (* how many of those have been read *)
      END;

  Byte = [0 .. 255];

PROCEDURE Clear (VAR b: T);
(* Make "b" empty. A buffer must be cleared before its first use. *)

PROCEDURE Reserve (VAR b: T; more: CARDINAL);
(* Make room in "chars" for "more" bytes after "length". *)

PROCEDURE Checksum (previous: Word.T; READONLY chars: ARRAY OF CHAR): Word.T;
(* The CRC-32 of some bytes followed by "chars", given that of the former. For
   no bytes it is 0. *)

(* "Put" appends. "Get" takes the next unread bytes, and raises "Error" if they
   run out or spell no number. *)

PROCEDURE PutByte (VAR b: T; byte: Byte);
PROCEDURE GetByte (VAR b: T): Byte RAISES {Error};
PROCEDURE PutFixed (VAR b: T; value: LONGINT; bytes: [0 .. 8]);
PROCEDURE GetFixed (VAR b: T; bytes: [0 .. 8]): LONGINT RAISES {Error};
(* So many bytes, the lowest first. *)

PROCEDURE PutUnsigned (VAR b: T; value: LONGINT);
PROCEDURE GetUnsigned (VAR b: T): LONGINT RAISES {Error};
(* Seven bits in each byte, the lowest first. All bytes but the last have their
   top bit set. *)

PROCEDURE PutSigned (VAR b: T; value: LONGINT);
PROCEDURE GetSigned (VAR b: T): LONGINT RAISES {Error};
(* 0, -1, 1, -2 and so on, as the unsigned 0, 1, 2, 3. *)

PROCEDURE InRange (value, first, last: LONGINT): LONGINT RAISES {Error};
PROCEDURE ToInteger (value: LONGINT; first := FIRST(INTEGER); last := LAST(INTEGER)): INTEGER RAISES {Error};
(* "value", which must lie from "first" to "last". *)

END PickleBuffer.
