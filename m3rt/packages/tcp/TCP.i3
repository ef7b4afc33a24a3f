INTERFACE TCP;
(* TCP connections over IPv4. A server makes a connector and accepts connections
   from it; a client connects to the connector's endpoint. After that the two
   sides are alike. Waiting is alertable. Any thread may close a connection or a
   connector, which fails the threads that wait on it with "Closed". *)

IMPORT Atom, ConnFD, IP, Thread;

TYPE
  Connector <: ROOT;
  T <: ConnFD.T;

VAR (*CONST*)
  Refused: Atom.T;    (* nothing listens at the endpoint *)
  Closed: Atom.T;     (* this program closed the connection or connector *)
  Timeout: Atom.T;    (* the other machine stopped answering *)
  ConnLost: Atom.T;   (* the connection broke *)
  Unexpected: Atom.T; (* any other failure *)
(* One of these or of the atoms of "IP" heads the argument of each "IP.Error", and
   of a connection's "Rd.Failure" and "Wr.Failure". *)

PROCEDURE NewConnector (ep: IP.Endpoint): Connector RAISES {IP.Error};
(* Listen at "ep". A null address means all of this machine's, and a null port
   lets the system choose one. *)

PROCEDURE GetEndPoint (c: Connector): IP.Endpoint;
(* Where "c" listens, with neither part null. *)

PROCEDURE Accept (c: Connector): T RAISES {IP.Error, Thread.Alerted};
(* Wait for the next client of "c". Several threads may wait at once. *)

PROCEDURE CloseConnector (c: Connector);
(* Stop listening. The connections that were accepted stay open. *)

PROCEDURE Connect (ep: IP.Endpoint): T RAISES {IP.Error, Thread.Alerted};
(* Connect to "ep". A null address means this machine. *)

PROCEDURE Close (t: T);
(* "t.close()". Flush any writer on "t" first. *)

END TCP.
