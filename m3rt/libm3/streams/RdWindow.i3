INTERFACE RdWindow;
(* Private to the library: moving a reader's window, while keeping the recent
   characters that "UnGetChar" may ask for. The caller holds the lock. *)

IMPORT RdClass;
FROM Rd IMPORT Failure, T;
FROM Thread IMPORT Alerted;

REVEAL RdClass.Private <: MUTEX;

PROCEDURE CheckOpen (rd: T);
(* It is a checked runtime error if "rd" is closed. *)

PROCEDURE Advance (rd: T; dontBlock: BOOLEAN): RdClass.SeekResult RAISES {Failure, Alerted};
(* Given that the window is used up, move on to the next. *)

PROCEDURE Available (rd: T): CARDINAL RAISES {Failure, Alerted};
(* The number of unread characters in the window, after advancing if there are
   none. It is 0 only at the end of the source. *)

PROCEDURE Back (rd: T; n: CARDINAL): CARDINAL;
(* Move the index back by up to "n", and return how far. *)

PROCEDURE Restore (rd: T);
(* If "Back" set the class's window aside, return to its start. *)

PROCEDURE Read (rd: T; VAR str: ARRAY OF CHAR): CARDINAL RAISES {Failure, Alerted};
PROCEDURE Length (rd: T): INTEGER RAISES {Failure, Alerted};
PROCEDURE Seek (rd: T; n: CARDINAL) RAISES {Failure, Alerted};
PROCEDURE Close (rd: T) RAISES {Failure, Alerted};
(* "GetSub" and its namesakes in "Rd", which call the class's methods. *)

END RdWindow.
