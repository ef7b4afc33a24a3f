INTERFACE TCPSpecial;
(* Using TCP connections without waiting for them. *)

IMPORT IP, TCP, Thread;

PROCEDURE StartConnect (to: IP.Endpoint; from: IP.Endpoint := IP.NullEndPoint): TCP.T
  RAISES {IP.Error};
(* Begin "TCPMisc.ConnectFrom(to, from)". Close the result even if connecting fails. *)

PROCEDURE FinishConnect (t: TCP.T; waitFor: LONGREAL := -1.0D0): BOOLEAN
  RAISES {IP.Error, Thread.Alerted};
(* Whether "t" is connected, after waiting at most "waitFor" seconds, or without
   limit if that is negative. Raises "IP.Error" if connecting has failed. *)

PROCEDURE EOF (t: TCP.T): BOOLEAN;
(* Whether it is known that no more bytes will come from "t". *)

END TCPSpecial.
