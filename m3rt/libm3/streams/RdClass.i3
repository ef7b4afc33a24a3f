INTERFACE RdClass;
(* What it takes to define a kind of reader: make a subtype of "Rd.T", override
   "seek" and usually "length", and start each object with "closed := FALSE".

   "Rd" takes characters straight from a buffer that the class provides, and
   calls a method only when that will not do. The buffer is a window on the
   source: it holds positions "lo" up to but excluding "hi", with position "i"
   in "buff[st + i - lo]". A reader is "valid" when

   - the window is true to the source, and "lo <= cur <= hi", where "cur" is
     the reader's index;
   - it is not both "seekable" and "intermittent";
   - if it is closed, "buff = NIL" and "lo = hi".

   "buff" may be NIL whenever "lo = hi". "Rd" calls each method with the reader
   locked, open and valid, and with the window that the class last set. The
   method must leave it valid, even if it raises an exception, and must not
   call "Rd" on its own reader. *)

IMPORT Rd;
FROM Rd IMPORT Failure;
FROM Thread IMPORT Alerted;

TYPE
  Private <: ROOT;
  SeekResult = {Ready, WouldBlock, Eof};

REVEAL
  Rd.T = Private BRANDED "Rd.T" OBJECT
    buff: REF ARRAY OF CHAR := NIL;
    st: CARDINAL;
    cur, lo, hi: CARDINAL := 0;
    closed := TRUE;
    seekable, intermittent: BOOLEAN;

    (* Two more windows, which classes leave alone. "Unget" keeps the last few
       characters read. While those are read again, it serves as the buffer, and
       the class's own window is set aside in "Waiting". *)
    Ungetbuff, Waitingbuff: REF ARRAY OF CHAR := NIL;
    Ungetst, Ungetlo, Ungethi, Waitingst, Waitinglo, Waitinghi: CARDINAL := 0;
  METHODS
    seek (n: CARDINAL; dontBlock: BOOLEAN): SeekResult RAISES {Failure, Alerted};
    (* Move the window so that "cur = n < hi" and return "Ready"; or, if the
       source is too short, set "cur" to its length and return "Eof". If
       "dontBlock" is set, return "WouldBlock" rather than wait. "n = cur = hi"
       whenever "dontBlock" is set or the reader is not seekable. *)

    getSub (VAR a: ARRAY OF CHAR): CARDINAL RAISES {Failure, Alerted} := GetSubDefault;
    (* Read until "a" is full or the source ends, and return the count. Override
       it to fetch long strings around the buffer. *)

    length (): INTEGER RAISES {Failure, Alerted} := LengthDefault;
    (* The length of the source. An intermittent reader may return -1. *)

    close () RAISES {Failure, Alerted} := CloseDefault;
    (* Release resources. It need not leave the reader valid. *)
  END;

PROCEDURE Init (rd: Rd.T);
(* Empty all windows and set the index to 0. Call it before giving a used
   reader a new source. *)

PROCEDURE Lock (rd: Rd.T);
PROCEDURE Unlock (rd: Rd.T);
(* Take and release the lock of "rd", around operations that a class adds. *)

PROCEDURE GetSubDefault (rd: Rd.T; VAR (*OUT*) str: ARRAY OF CHAR): CARDINAL
  RAISES {Failure, Alerted};
(* Copy from the buffer, calling "seek" whenever that is empty. *)

PROCEDURE LengthDefault (rd: Rd.T): INTEGER RAISES {Failure, Alerted};
(* Return -1 if "rd" is intermittent. Otherwise it is a checked runtime error:
   the class should have overridden it. *)

PROCEDURE CloseDefault (rd: Rd.T) RAISES {Failure, Alerted};
(* Do nothing. *)

END RdClass.
