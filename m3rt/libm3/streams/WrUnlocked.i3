INTERFACE WrUnlocked;
(* Private to the library: the operations of "Wr" for a caller that holds the
   lock. "UnsafeWr" publishes them, along with number formatting that not
   every program with a writer should have to link. *)

FROM Thread IMPORT Alerted;
FROM Wr IMPORT Failure, T;
IMPORT WrClass;

REVEAL WrClass.Private <: MUTEX;

PROCEDURE PutChar (wr: T; ch: CHAR) RAISES {Failure, Alerted};
PROCEDURE PutText (wr: T; t: TEXT) RAISES {Failure, Alerted};
PROCEDURE PutString (wr: T; READONLY a: ARRAY OF CHAR) RAISES {Failure, Alerted};
PROCEDURE PutWideText (wr: T; t: TEXT) RAISES {Failure, Alerted};
PROCEDURE PutWideString (wr: T; READONLY a: ARRAY OF WIDECHAR) RAISES {Failure, Alerted};
PROCEDURE Seek (wr: T; n: CARDINAL) RAISES {Failure, Alerted};
PROCEDURE Flush (wr: T) RAISES {Failure, Alerted};
PROCEDURE Close (wr: T) RAISES {Failure, Alerted};
PROCEDURE Length (wr: T): CARDINAL RAISES {Failure, Alerted};

PROCEDURE Room (wr: T): CARDINAL RAISES {Failure, Alerted};
(* Make room in the buffer at "wr.cur", and return how much: at least 1. *)

PROCEDURE CheckOpen (wr: T);
(* It is a checked runtime error if "wr" is closed. *)

END WrUnlocked.
