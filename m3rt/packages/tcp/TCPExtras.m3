MODULE TCPExtras;

IMPORT IP, TCP, TCPMisc;

PROCEDURE LocalEndpoint (conn: TCP.T): IP.Endpoint RAISES {IP.Error} =
  BEGIN
    RETURN TCPMisc.GetSockName(conn)
  END LocalEndpoint;

BEGIN
END TCPExtras.
