INTERFACE TimeStamp;
(* Unique identifiers that sort by when they were made. One process's stamps
   always increase. Those of different processes differ in the process
   identifier or, all but certainly, in 48 random bits. *)

IMPORT Time;

TYPE
  Byte = BITS 8 FOR [0 .. 255];
  Bytes = ARRAY [0 .. 15] OF Byte;
  T = RECORD r: Bytes END;
  (* Six bytes count 65536ths of a second since 1970, four name the process, and
     six are random. The high byte of each comes first, on every target. *)

CONST
  First = T{Bytes{0, ..}};
  Last = T{Bytes{255, ..}};
  (* Every result of "New" lies strictly between these. *)

PROCEDURE New (): T;

PROCEDURE ToTime (READONLY t: T): Time.T;
(* About when "t" was made. *)

PROCEDURE Compare (READONLY t1, t2: T): [-1 .. 1];
PROCEDURE Equal (READONLY t1, t2: T): BOOLEAN;
PROCEDURE Min (READONLY t1, t2: T): T;
PROCEDURE Max (READONLY t1, t2: T): T;

PROCEDURE Hash (READONLY t: T): INTEGER;
(* A signed 32-bit number that is the same on every target. *)

END TimeStamp.
