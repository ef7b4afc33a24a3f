INTERFACE TCPExtras;

IMPORT IP, TCP;
FROM Ctypes IMPORT unsigned_short_int;

PROCEDURE LocalEndpoint (conn: TCP.T): IP.Endpoint RAISES {IP.Error};
(* The near end of "conn". *)

<*EXTERNAL*> PROCEDURE htons (s: unsigned_short_int): unsigned_short_int;
<*EXTERNAL*> PROCEDURE ntohs (s: unsigned_short_int): unsigned_short_int;
(* From this machine's byte order to the network's, and back. *)

END TCPExtras.
