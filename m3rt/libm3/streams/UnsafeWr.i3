INTERFACE UnsafeWr;
(* The operations of "Wr" without their locking. The caller holds the lock,
   which makes a run of output atomic and spares locking for each piece:

     LOCK wr DO UnsafeWr.FastPutInt(wr, n); UnsafeWr.FastPutChar(wr, '\n') END

   A unit that also imports "WrClass" adds "REVEAL WrClass.Private <: MUTEX". *)

IMPORT Convert, Wr;
FROM Thread IMPORT Alerted;
FROM Wr IMPORT Failure;

REVEAL Wr.T <: MUTEX;

PROCEDURE FastPutChar (wr: Wr.T; ch: CHAR) RAISES {Failure, Alerted};
PROCEDURE FastPutText (wr: Wr.T; t: TEXT) RAISES {Failure, Alerted};
PROCEDURE FastPutString (wr: Wr.T; READONLY a: ARRAY OF CHAR) RAISES {Failure, Alerted};
PROCEDURE FastPutWideChar (wr: Wr.T; ch: WIDECHAR) RAISES {Failure, Alerted};
PROCEDURE FastPutWideText (wr: Wr.T; t: TEXT) RAISES {Failure, Alerted};
PROCEDURE FastPutWideString (wr: Wr.T; READONLY a: ARRAY OF WIDECHAR) RAISES {Failure, Alerted};
PROCEDURE FastSeek (wr: Wr.T; n: CARDINAL) RAISES {Failure, Alerted};
PROCEDURE FastFlush (wr: Wr.T) RAISES {Failure, Alerted};
PROCEDURE FastClose (wr: Wr.T) RAISES {Failure, Alerted};
PROCEDURE FastLength (wr: Wr.T): CARDINAL RAISES {Failure, Alerted};

(* These write a number as "Convert" spells it. *)

PROCEDURE FastPutInt (wr: Wr.T; n: INTEGER; base: Convert.Base := 10) RAISES {Failure, Alerted};

PROCEDURE FastPutReal (wr: Wr.T; r: REAL; precision: CARDINAL := 6; style := Convert.Style.Mix)
  RAISES {Failure, Alerted};

PROCEDURE FastPutLongReal (wr: Wr.T; r: LONGREAL; precision: CARDINAL := 6;
                           style := Convert.Style.Mix) RAISES {Failure, Alerted};

END UnsafeWr.
