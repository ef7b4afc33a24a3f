INTERFACE ConnFD;
(* A two-way channel of bytes without buffers, such as a TCP connection. "ConnRW"
   and "ConnMsgRW" put a reader and a writer on it. One thread may read while
   another writes. *)

IMPORT Rd, Thread, Wr;

EXCEPTION TimedOut;

TYPE
  T = TRep;
  TRep = MUTEX OBJECT METHODS
    get (VAR arr: ARRAY OF CHAR; waitFor: LONGREAL := -1.0D0): CARDINAL
      RAISES {Rd.Failure, Thread.Alerted, TimedOut};
    (* Read some bytes into the start of "arr" and return how many: 0 once the
       other side has stopped sending. Wait at most "waitFor" seconds, unless
       that is negative. *)

    put (READONLY arr: ARRAY OF CHAR) RAISES {Wr.Failure, Thread.Alerted};
    (* Send all of "arr". *)

    shutdownIn () RAISES {Rd.Failure};
    shutdownOut () RAISES {Wr.Failure};
    (* Stop receiving, or sending, and leave the other direction open. *)

    close ();
    (* Release the channel. Closing it again does nothing. *)
  END;

END ConnFD.
