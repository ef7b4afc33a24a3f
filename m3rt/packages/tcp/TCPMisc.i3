INTERFACE TCPMisc;
(* The ends and the options of a TCP connection. *)

IMPORT IP, TCP, Thread;

PROCEDURE AcceptFrom (c: TCP.Connector; VAR (*OUT*) peer: IP.Endpoint): TCP.T
  RAISES {IP.Error, Thread.Alerted};
(* "TCP.Accept", also telling who connected. *)

PROCEDURE ConnectFrom (to, from: IP.Endpoint): TCP.T RAISES {IP.Error, Thread.Alerted};
(* "TCP.Connect(to)", with "from" as the near end. The system fills in its null parts. *)

PROCEDURE GetSockName (tcp: TCP.T): IP.Endpoint RAISES {IP.Error};
PROCEDURE GetPeerName (tcp: TCP.T): IP.Endpoint RAISES {IP.Error};
(* The near end, and the far one. *)

(* A new connection has each of these options off. *)

PROCEDURE CoalesceWrites (tcp: TCP.T; allow: BOOLEAN) RAISES {IP.Error};
(* Let the system hold back small writes, to send them together. *)

PROCEDURE KeepAlive (tcp: TCP.T; allow: BOOLEAN) RAISES {IP.Error};
(* Probe an idle connection, to find out if it has broken. *)

PROCEDURE LingerOnClose (tcp: TCP.T; allow: BOOLEAN) RAISES {IP.Error};
(* Make closing wait, for up to 30 seconds, until what was sent has arrived. *)

END TCPMisc.
