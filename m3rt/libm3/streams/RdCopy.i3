INTERFACE RdCopy;
(* Moving characters in bulk. Each procedure moves at most "length" of them,
   and returns how many it moved. A stream stays locked while "proc" runs. *)

IMPORT Rd, Thread, Wr;

PROCEDURE ToWriter (rd: Rd.T; wr: Wr.T; length: CARDINAL := LAST(CARDINAL)): CARDINAL
  RAISES {Rd.Failure, Wr.Failure, Thread.Alerted};
(* Write what is left of "rd" to "wr". *)

PROCEDURE ToProc (rd: Rd.T; proc: PROCEDURE (READONLY a: ARRAY OF CHAR) RAISES ANY;
                  length: CARDINAL := LAST(CARDINAL)): CARDINAL RAISES ANY;
(* Pass what is left of "rd" to "proc", in pieces of any size. *)

PROCEDURE FromProc (wr: Wr.T; proc: PROCEDURE (VAR a: ARRAY OF CHAR): CARDINAL RAISES ANY;
                    length: CARDINAL := LAST(CARDINAL)): CARDINAL RAISES ANY;
(* Write to "wr" what "proc" stores in "a" and counts in its result, until it
   leaves "a" less than full. *)

END RdCopy.
