UNSAFE MODULE Socket;

IMPORT Atom, AtomList, File, FilePosix, OSError, OSErrorPosix, PosixSocket, SchedulerPosix,
       Thread, Uerror;
FROM PosixSocket IMPORT Endpoint, Trouble;

REVEAL
  T = Public BRANDED "Socket.T" OBJECT
  OVERRIDES
    read := Read;
    write := Write;
    status := Status;
    bind := Bind;
    listen := Listen;
    accept := Accept;
    connect := Connect;
    this_end := ThisEnd;
    other_end := OtherEnd;
    bytes_available := BytesAvailable;
    send_to := SendTo;
    recv_from := ReceiveFrom;
    peek := Peek;
  END;

PROCEDURE Check (result: INTEGER): CARDINAL RAISES {OSError.E} =
  BEGIN
    IF result >= 0 THEN RETURN result END;
    WITH reasons = ARRAY Trouble OF Atom.T{Refused, Timeout, PortBusy, ConnLost, Unreachable, NoResources, Unexpected} DO
      RAISE OSError.E(AtomList.List2(reasons[VAL(PosixSocket.Classify(-result), Trouble)],
                                     OSErrorPosix.ErrnoAtom(-result)))
    END
  END Check;

(* Whether a call that had this result must be made again, which it now can be. *)
PROCEDURE Waited (t: T; result: INTEGER; read: BOOLEAN): BOOLEAN =
  BEGIN
    IF result = -Uerror.EAGAIN THEN EVAL SchedulerPosix.IOWait(t.fd, read) END;
    RETURN result = -Uerror.EAGAIN
  END Waited;

PROCEDURE Encode (READONLY ep: EndPoint): Endpoint =
  CONST Length = ARRAY AddressType OF INTEGER{4, 16};
  BEGIN
    RETURN Endpoint{ep.port, Length[ep.addr.type], LOOPHOLE(ep.addr.a, PosixSocket.Address)}
  END Encode;

PROCEDURE Decode (READONLY end: Endpoint): EndPoint =
  VAR ep := EndPoint{NullAddress, end.port};
  BEGIN
    LOOPHOLE(ep.addr.a, PosixSocket.Address) := end.address;
    RETURN ep
  END Decode;

PROCEDURE Wrap (result: INTEGER): T RAISES {OSError.E} =
  BEGIN
    RETURN NEW(T, fd := Check(result), ds := FilePosix.ReadWrite)
  END Wrap;

PROCEDURE Create (reliable: BOOLEAN): T RAISES {OSError.E} =
  VAR t := Wrap(PosixSocket.Open(datagrams := ORD(NOT reliable)));
  BEGIN
    EVAL PosixSocket.SetOption(t.fd, ORD(PosixSocket.Option.ReuseAddress), ORD(reliable));
    RETURN t
  END Create;

PROCEDURE Bind (t: T; READONLY ep: EndPoint) RAISES {OSError.E} =
  VAR local := Encode(ep);
  BEGIN
    EVAL Check(PosixSocket.Bind(t.fd, local))
  END Bind;

PROCEDURE Listen (t: T; max_queue: CARDINAL) RAISES {OSError.E} =
  BEGIN
    EVAL Check(PosixSocket.Listen(t.fd, max_queue))
  END Listen;

PROCEDURE Accept (t: T): T RAISES {OSError.E, Thread.Alerted} =
  VAR peer: Endpoint;
  BEGIN
    LOOP
      WITH result = PosixSocket.Accept(t.fd, peer) DO
        IF result # -Uerror.EAGAIN THEN RETURN Wrap(result) END
      END;
      EVAL SchedulerPosix.IOAlertWait(t.fd, read := TRUE)
    END
  END Accept;

PROCEDURE Connect (t: T; READONLY ep: EndPoint) RAISES {OSError.E, Thread.Alerted} =
  VAR peer := Encode(ep);
  BEGIN
    EVAL Check(PosixSocket.Connect(t.fd, peer));
    EVAL SchedulerPosix.IOAlertWait(t.fd, read := FALSE);
    EVAL Check(PosixSocket.PendingError(t.fd))
  END Connect;

PROCEDURE End (t: T; far: BOOLEAN): EndPoint RAISES {OSError.E} =
  VAR end: Endpoint;
  BEGIN
    EVAL Check(PosixSocket.GetEnd(t.fd, ORD(far), end));
    RETURN Decode(end)
  END End;

PROCEDURE ThisEnd (t: T): EndPoint RAISES {OSError.E} = BEGIN RETURN End(t, far := FALSE) END ThisEnd;
PROCEDURE OtherEnd (t: T): EndPoint RAISES {OSError.E} = BEGIN RETURN End(t, far := TRUE) END OtherEnd;

PROCEDURE BytesAvailable (t: T): CARDINAL RAISES {OSError.E} =
  BEGIN
    RETURN Check(PosixSocket.Available(t.fd))
  END BytesAvailable;

PROCEDURE Start (READONLY b: ARRAY OF File.Byte): ADDRESS =
  BEGIN
    IF NUMBER(b) = 0 THEN RETURN NIL ELSE RETURN ADR(b[0]) END
  END Start;

PROCEDURE Receive (t: T; VAR ep: EndPoint; VAR b: ARRAY OF File.Byte; mayBlock, peek: BOOLEAN): INTEGER
  RAISES {OSError.E} =
  VAR sender := Encode(NullEndPoint); result: INTEGER;
  BEGIN
    REPEAT
      result := PosixSocket.ReceiveFrom(t.fd, Start(b), NUMBER(b), ORD(peek), sender);
      IF result = -Uerror.EAGAIN AND NOT mayBlock THEN RETURN -1 END
    UNTIL NOT Waited(t, result, read := TRUE);
    ep := Decode(sender);
    RETURN Check(result)
  END Receive;

PROCEDURE ReceiveFrom (t: T; VAR ep: EndPoint; VAR buf: ARRAY OF File.Byte; mayBlock: BOOLEAN): INTEGER
  RAISES {OSError.E} =
  BEGIN
    RETURN Receive(t, ep, buf, mayBlock, peek := FALSE)
  END ReceiveFrom;

PROCEDURE Read (t: T; VAR b: ARRAY OF File.Byte; mayBlock: BOOLEAN): INTEGER RAISES {OSError.E} =
  VAR sender: EndPoint;
  BEGIN
    RETURN Receive(t, sender, b, mayBlock, peek := FALSE)
  END Read;

PROCEDURE Peek (t: T): EndPoint RAISES {OSError.E} =
  VAR sender: EndPoint; first: ARRAY [0 .. 0] OF File.Byte;
  BEGIN
    EVAL Receive(t, sender, first, mayBlock := TRUE, peek := TRUE);
    RETURN sender
  END Peek;

PROCEDURE SendTo (t: T; READONLY ep: EndPoint; READONLY buf: ARRAY OF File.Byte) RAISES {OSError.E} =
  VAR peer := Encode(ep); result: INTEGER;
  BEGIN
    REPEAT
      result := PosixSocket.SendTo(t.fd, Start(buf), NUMBER(buf), peer)
    UNTIL NOT Waited(t, result, read := FALSE);
    (* A stream may take only a part. *)
    WITH sent = Check(result) DO Write(t, SUBARRAY(buf, sent, NUMBER(buf) - sent)) END
  END SendTo;

PROCEDURE Write (t: T; READONLY b: ARRAY OF File.Byte) RAISES {OSError.E} =
  VAR sent := 0;
  BEGIN
    WHILE sent < NUMBER(b) DO
      WITH result = PosixSocket.Send(t.fd, ADR(b[sent]), NUMBER(b) - sent) DO
        IF NOT Waited(t, result, read := FALSE) THEN INC(sent, Check(result)) END
      END
    END
  END Write;

PROCEDURE Status (<*UNUSED*> t: T): File.Status =
  BEGIN
    RETURN File.Status{FileType, 0.0D0, 0L}
  END Status;

BEGIN
  FileType := Atom.FromText("Socket");
  Unreachable := Atom.FromText("Socket.Unreachable");
  PortBusy := Atom.FromText("Socket.PortBusy");
  NoResources := Atom.FromText("Socket.NoResources");
  Refused := Atom.FromText("Socket.Refused");
  Timeout := Atom.FromText("Socket.Timeout");
  ConnLost := Atom.FromText("Socket.ConnLost");
  Unexpected := Atom.FromText("Socket.Unexpected")
END Socket.
