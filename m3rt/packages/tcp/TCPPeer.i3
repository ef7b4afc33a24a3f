INTERFACE TCPPeer;
(* Who is at the far end of a connection. *)

IMPORT IP, TCP;

PROCEDURE Get (channel: TCP.T): IP.Endpoint RAISES {IP.Error};

PROCEDURE GetName (channel: TCP.T): TEXT RAISES {IP.Error};
(* The official name of that host, or NIL if it has none. *)

PROCEDURE Match (channel: TCP.T; address: IP.Address; maskBits: [0 .. 32]): BOOLEAN
  RAISES {IP.Error};
(* Whether its address agrees with "address" in the leading "maskBits" bits. *)

END TCPPeer.
