INTERFACE TCPPosix;
(* The nonblocking socket under a connection. Use "fd" only with the connection
   locked, and after seeing that "closed" is FALSE. *)

IMPORT ConnFD, TCP;

TYPE Public = ConnFD.T OBJECT fd: INTEGER; closed: BOOLEAN := FALSE END;

REVEAL TCP.T <: Public;

END TCPPosix.
