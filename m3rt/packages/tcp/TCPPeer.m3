MODULE TCPPeer;

IMPORT IP, TCP, TCPMisc, Word;

PROCEDURE Get (channel: TCP.T): IP.Endpoint RAISES {IP.Error} =
  BEGIN
    RETURN TCPMisc.GetPeerName(channel)
  END Get;

PROCEDURE GetName (channel: TCP.T): TEXT RAISES {IP.Error} =
  BEGIN
    RETURN IP.GetCanonicalByAddr(Get(channel).addr)
  END GetName;

PROCEDURE Match (channel: TCP.T; address: IP.Address; maskBits: [0 .. 32]): BOOLEAN
  RAISES {IP.Error} =
  VAR peer := Get(channel).addr;
  BEGIN
    FOR i := 0 TO LAST(peer.a) DO
      WITH ignored = MIN(8, MAX(0, 8 * (i + 1) - maskBits)) DO
        IF Word.RightShift(Word.Xor(peer.a[i], address.a[i]), ignored) # 0 THEN RETURN FALSE END
      END
    END;
    RETURN TRUE
  END Match;

BEGIN
END TCPPeer.
