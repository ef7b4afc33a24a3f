UNSAFE MODULE IP EXPORTS IP, IPPosix;

IMPORT Atom, AtomList, M3toC, OSError, PosixCall, PosixSocket, Text;

PROCEDURE Encode (READONLY ep: Endpoint): PosixSocket.Endpoint =
  BEGIN
    RETURN Pack(ep.addr.a, ep.port)
  END Encode;

PROCEDURE Pack (READONLY address: ARRAY OF BITS 8 FOR [0 .. 255]; port: Port):
  PosixSocket.Endpoint =
  VAR end: PosixSocket.Endpoint;
  BEGIN
    end.port := port;
    end.length := NUMBER(address);
    SUBARRAY(end.address, 0, end.length) := address;
    RETURN end
  END Pack;

PROCEDURE Decode (READONLY end: PosixSocket.Endpoint): Endpoint =
  BEGIN
    RETURN Endpoint{Address{SUBARRAY(end.address, 0, end.length)}, end.port}
  END Decode;

PROCEDURE Fail () RAISES {Error} =
  BEGIN
    RAISE Error(AtomList.List1(LookupFailure))
  END Fail;

PROCEDURE Found (verdict: INTEGER): BOOLEAN RAISES {Error} =
  BEGIN
    IF verdict < 0 THEN Fail() END;
    RETURN verdict > 0
  END Found;

PROCEDURE ToText (READONLY name: PosixSocket.Name): TEXT =
  BEGIN
    RETURN M3toC.CopyStoT(ADR(name))
  END ToText;

PROCEDURE LookUp (host, service: TEXT; anyFamily: BOOLEAN; VAR end: PosixSocket.Endpoint): TEXT
  RAISES {Error} =
  (* The canonical name of "host", or NIL if there is no such host. *)

  PROCEDURE OrNil (t: TEXT): ADDRESS RAISES {OSError.E} =
    BEGIN
      IF t = NIL OR Text.Empty(t) THEN RETURN NIL END;
      RETURN ADR(PosixCall.String(t)[0])
    END OrNil;

  VAR canonical: PosixSocket.Name;
  BEGIN
    TRY
      IF Found(PosixSocket.LookUp(OrNil(host), OrNil(service), ORD(anyFamily), end, canonical)) THEN
        RETURN ToText(canonical)
      END
    EXCEPT
    | OSError.E => (* no name holds a zero *)
    END;
    RETURN NIL
  END LookUp;

PROCEDURE GetHostByName (nm: TEXT; VAR res: Address): BOOLEAN RAISES {Error} =
  VAR end: PosixSocket.Endpoint;
  BEGIN
    IF LookUp(nm, NIL, FALSE, end) = NIL THEN RETURN FALSE END;
    res := Decode(end).addr;
    RETURN TRUE
  END GetHostByName;

PROCEDURE GetCanonicalByName (nm: TEXT): TEXT RAISES {Error} =
  VAR end: PosixSocket.Endpoint;
  BEGIN
    RETURN LookUp(nm, NIL, FALSE, end)
  END GetCanonicalByName;

PROCEDURE GetCanonicalByAddr (addr: Address): TEXT RAISES {Error} =
  VAR
    end := Pack(addr.a, NullPort);
    host, service: PosixSocket.Name;
  BEGIN
    IF NOT Found(PosixSocket.GetName(end, ORD(FALSE), host, service)) THEN RETURN NIL END;
    RETURN ToText(host)
  END GetCanonicalByAddr;

PROCEDURE GetHostAddr (): Address =
  VAR end: PosixSocket.Endpoint;
  BEGIN
    PosixSocket.GetOwnAddress(end);
    RETURN Decode(end).addr
  END GetHostAddr;

PROCEDURE GetAddrInfo (READONLY name, service: TEXT): EP RAISES {Error} =
  VAR end: PosixSocket.Endpoint;
  BEGIN
    IF LookUp(name, service, TRUE, end) = NIL THEN Fail() END;
    IF end.length = NUMBER(NullAddress4.a) THEN
      RETURN NEW(Endpoint4, port := end.port, adr := Decode(end).addr)
    END;
    RETURN NEW(Endpoint16, port := end.port, adr := Address16{end.address})
  END GetAddrInfo;

PROCEDURE GetNameInfo (ep: EP; VAR host, service: TEXT) RAISES {Error} =
  VAR
    end: PosixSocket.Endpoint;
    hostName, serviceName: PosixSocket.Name;
  BEGIN
    TYPECASE ep OF
    | Endpoint4 (v4) => end := Pack(v4.adr.a, ep.port)
    | Endpoint16 (v6) => end := Pack(v6.adr.a, ep.port)
    ELSE
      Fail()
    END;
    IF NOT Found(PosixSocket.GetName(end, ORD(TRUE), hostName, serviceName)) THEN Fail() END;
    host := ToText(hostName);
    service := ToText(serviceName)
  END GetNameInfo;

BEGIN
  LookupFailure := Atom.FromText("IP.LookupFailure");
  Unreachable := Atom.FromText("IP.Unreachable");
  PortBusy := Atom.FromText("IP.PortBusy");
  NoResources := Atom.FromText("IP.NoResources")
END IP.
