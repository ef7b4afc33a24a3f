INTERFACE WrClass;
(* What it takes to define a kind of writer: make a subtype of "Wr.T", override
   "seek" and usually "flush", and start each object with "closed := FALSE".

   "Wr" stores characters straight into a buffer that the class provides, and
   calls a method only when that will not do. The buffer is a window on the
   content: it has room for positions "lo" up to but excluding "hi", and
   position "i" belongs in "buff[st + i - lo]". A writer is "valid" when

   - "lo <= cur <= hi", where "cur" is its index;
   - positions "lo" to "cur - 1" are in the buffer, and all others have reached
     the target;
   - if it is closed, "buff = NIL" and "lo = hi".

   "buff" may be NIL whenever "lo = hi". "Wr" changes only "cur" and the
   elements of the buffer, except on closing. It calls each method with the
   writer locked, open and valid, and the method must leave it valid, even if
   it raises an exception. A method must not call "Wr" on its own writer. *)

IMPORT Wr;
FROM Thread IMPORT Alerted;
FROM Wr IMPORT Failure;

TYPE Private <: ROOT;

REVEAL
  Wr.T = Private BRANDED "Wr.T" OBJECT
    buff: REF ARRAY OF CHAR;
    st: CARDINAL;
    lo, hi, cur: CARDINAL := 0;
    closed := TRUE;
    seekable, buffered: BOOLEAN;
  METHODS
    seek (n: CARDINAL) RAISES {Failure, Alerted};
    (* Move the window so that "cur" is "n", or the content's length if that is
       less, and "cur < hi". Unless the writer is seekable, "n = cur = hi": the
       buffer is full. *)

    putString (READONLY a: ARRAY OF CHAR) RAISES {Failure, Alerted} := PutStringDefault;
    (* Write "a". Override it to send long strings around the buffer. *)

    length (): CARDINAL RAISES {Failure, Alerted} := LengthDefault;
    (* The length of the content. A seekable class must override it. *)

    flush () RAISES {Failure, Alerted} := FlushDefault;
    (* Send the buffered characters to the target, leaving "cur" as it is. *)

    close () RAISES {Failure, Alerted} := CloseDefault;
    (* Release resources. It follows a call of "flush", even one that failed,
       and need not leave the writer valid. *)
  END;

PROCEDURE Lock (wr: Wr.T);
PROCEDURE Unlock (wr: Wr.T);
(* Take and release the lock of "wr", around operations that a class adds. *)

PROCEDURE PutStringDefault (wr: Wr.T; READONLY a: ARRAY OF CHAR) RAISES {Failure, Alerted};
(* Copy "a" into the buffer, calling "seek" whenever that is full. *)

PROCEDURE LengthDefault (wr: Wr.T): CARDINAL;
(* Return "wr.cur". *)

PROCEDURE FlushDefault (wr: Wr.T);
PROCEDURE CloseDefault (wr: Wr.T);
(* Do nothing. *)

END WrClass.
