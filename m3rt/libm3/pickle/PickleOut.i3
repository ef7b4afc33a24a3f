UNSAFE INTERFACE PickleOut;
(* The state of one pickle that is being written, and the writing of its parts. *)

IMPORT PickleSlots, Thread, Wr;
FROM PickleFormat IMPORT Error, Tag;

TYPE
  T <: Public;
  Public = OBJECT wr: Wr.T; slots: PickleSlots.Stack END;

PROCEDURE New (): T;

PROCEDURE Header (out: T) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE Trailer (out: T) RAISES {Wr.Failure, Thread.Alerted};
(* Write the magic number and the version, and at the end the checksum. *)

PROCEDURE Chars (out: T; READONLY chars: ARRAY OF CHAR) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE Fixed (out: T; value: LONGINT; bytes: [0 .. 8]) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE Signed (out: T; value: LONGINT) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE PutTag (out: T; tag: Tag) RAISES {Wr.Failure, Thread.Alerted};
PROCEDURE Type (out: T; tc: CARDINAL) RAISES {Wr.Failure, Thread.Alerted};
(* Numbers are spelled as in "PickleBuffer". A type is its fingerprint the first
   time, and a small number after that. *)

PROCEDURE Earlier (out: T; ref: REFANY): BOOLEAN RAISES {Wr.Failure, Thread.Alerted};
(* If "ref" was met before, write the item that says so and return TRUE.
   Otherwise give it the next number. *)

PROCEDURE PutText (out: T; text: TEXT) RAISES {Wr.Failure, Thread.Alerted};
(* Its tag and its block. *)

PROCEDURE Referent (out: T; ref: REFANY) RAISES {Error, Wr.Failure, Thread.Alerted};
(* Write its block, and push its slots. *)

PROCEDURE Cell (out: T; READONLY slot: PickleSlots.Slot) RAISES {Error, Wr.Failure, Thread.Alerted};
(* Likewise for the cell of the union in "slot", unless it was met before. *)

END PickleOut.
