UNSAFE INTERFACE PickleIn;
(* The state of one pickle that is being read, and the reading of its parts.
   Input that ends or breaks the format raises "Error". *)

IMPORT PickleSlots, Rd, Thread;
FROM PickleFormat IMPORT Error, Tag;

TYPE
  T <: Public;
  Public = OBJECT rd: Rd.T; slots: PickleSlots.Stack END;

CONST Truncated = "the pickle is truncated";

PROCEDURE New (): T;

PROCEDURE Header (in: T) RAISES {Error, Rd.Failure, Thread.Alerted};
PROCEDURE Trailer (in: T) RAISES {Error, Rd.Failure, Thread.Alerted};
(* Check the magic number and the version, and at the end the checksum. *)

PROCEDURE Chars (in: T; VAR chars: ARRAY OF CHAR) RAISES {Error, Rd.Failure, Thread.Alerted};
PROCEDURE Fixed (in: T; bytes: [0 .. 8]): LONGINT RAISES {Error, Rd.Failure, Thread.Alerted};
PROCEDURE Signed (in: T): LONGINT RAISES {Error, Rd.Failure, Thread.Alerted};
PROCEDURE Count (in: T): CARDINAL RAISES {Error, Rd.Failure, Thread.Alerted};
PROCEDURE GetTag (in: T): Tag RAISES {Error, Rd.Failure, Thread.Alerted};
PROCEDURE Type (in: T): CARDINAL RAISES {Error, Rd.Failure, Thread.Alerted};
(* Each takes what "PickleOut" wrote: "Count" an unsigned number, and "Type" a
   type, whose typecode here it returns. *)

PROCEDURE GetText (in: T; tag: Tag): TEXT RAISES {Error, Rd.Failure, Thread.Alerted};
(* The text whose tag has just been read. *)

PROCEDURE Referent (in: T; tc: INTEGER): REFANY RAISES {Error, Rd.Failure, Thread.Alerted};
(* Read its block, and push its slots. *)

PROCEDURE Cell (in: T; READONLY slot: PickleSlots.Slot) RAISES {Error, Rd.Failure, Thread.Alerted};
(* Likewise for the cell of the union in "slot", and store it there. *)

PROCEDURE NewId (in: T): INTEGER;
(* The number that the writer gave the next new reference. *)

PROCEDURE NewPrivateId (in: T): INTEGER;
(* A fresh id that the writer gave to no reference. *)

PROCEDURE Note (in: T; id: INTEGER; ref: REFANY);
(* Make "ref" the reference with this id. FIRST(INTEGER) is ignored. *)

PROCEDURE Noted (in: T; id: INTEGER): REFANY RAISES {Error};
(* The reference with this id, which must have been noted. *)

END PickleIn.
