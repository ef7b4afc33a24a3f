INTERFACE UnsafeRd;
(* The operations of "Rd" without their locking. The caller holds the lock,
   which makes a run of input atomic and spares locking for each piece:

     LOCK rd DO WHILE UnsafeRd.FastGetChar(rd) # ';' DO END END

   A unit that also imports "RdClass" adds "REVEAL RdClass.Private <: MUTEX". *)

IMPORT Rd;
FROM Rd IMPORT EndOfFile, Failure;
FROM Thread IMPORT Alerted;

REVEAL Rd.T <: MUTEX;

PROCEDURE FastGetChar (rd: Rd.T): CHAR RAISES {EndOfFile, Failure, Alerted};
PROCEDURE FastGetWideChar (rd: Rd.T): WIDECHAR RAISES {EndOfFile, Failure, Alerted};
PROCEDURE FastGetSub (rd: Rd.T; VAR (*OUT*) str: ARRAY OF CHAR): CARDINAL
  RAISES {Failure, Alerted};
PROCEDURE FastGetWideSub (rd: Rd.T; VAR (*OUT*) str: ARRAY OF WIDECHAR): CARDINAL
  RAISES {Failure, Alerted};

PROCEDURE FastUnGetChar (rd: Rd.T);
PROCEDURE FastUnGetCharMulti (rd: Rd.T; n: Rd.UnGetCount := 1): CARDINAL;

PROCEDURE FastEOF (rd: Rd.T): BOOLEAN RAISES {Failure, Alerted};
PROCEDURE FastCharsReady (rd: Rd.T): CARDINAL RAISES {Failure};
PROCEDURE FastLength (rd: Rd.T): INTEGER RAISES {Failure, Alerted};
PROCEDURE FastIndex (rd: Rd.T): CARDINAL;
PROCEDURE FastIntermittent (rd: Rd.T): BOOLEAN;
PROCEDURE FastSeekable (rd: Rd.T): BOOLEAN;
PROCEDURE FastClosed (rd: Rd.T): BOOLEAN;

PROCEDURE FastClose (rd: Rd.T) RAISES {Failure, Alerted};

END UnsafeRd.
