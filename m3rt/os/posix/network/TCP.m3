UNSAFE MODULE TCP EXPORTS TCP, TCPMisc, TCPSpecial;
(* No socket ever waits. A thread makes each system call with the socket locked
   and known to be open, and waits in between, unlocked and in short slices. So
   it notices both an alert and a close by another thread. *)

IMPORT Atom, ConnFD, IP, IPError, IPPosix, OSClock, PosixFile, PosixSocket, Rd, SchedulerPosix,
       TCPPosix, Thread, Uerror, Wr;
FROM PosixSocket IMPORT Option;

CONST
  Slice = 0.1D0;
  Forever = -1.0D0;
  Loopback = IP.Address{ARRAY OF BITS 8 FOR [0 .. 255]{127, 0, 0, 1}};

TYPE Socket = TCPPosix.Public;

REVEAL
  T = Socket BRANDED "TCP.T" OBJECT
    connectError := 0; (* negated; the system tells it only once *)
  OVERRIDES
    get := Get;
    put := Put;
    shutdownIn := ShutdownIn;
    shutdownOut := ShutdownOut;
    close := Close;
  END;

  Connector = BRANDED "TCP.Connector" OBJECT socket: T; ep: IP.Endpoint END;

(*------------------------------------------------------- system calls ---*)

PROCEDURE Reason (errno: INTEGER): Atom.T =
  BEGIN
    WITH reasons = ARRAY PosixSocket.Trouble OF Atom.T{
                     Refused, Timeout, IP.PortBusy, ConnLost, IP.Unreachable, IP.NoResources, Unexpected} DO
      RETURN reasons[VAL(PosixSocket.Classify(errno), PosixSocket.Trouble)]
    END
  END Reason;

PROCEDURE Check (result: INTEGER): CARDINAL RAISES {IP.Error} =
  BEGIN
    IF result < 0 THEN IPError.Raise(Reason(-result), -result) END;
    RETURN result
  END Check;

PROCEDURE Descriptor (t: T): CARDINAL RAISES {IP.Error} =
  (* "t" is locked. *)
  BEGIN
    IF t.closed THEN RAISE IP.Error(IPError.ClosedErr) END;
    RETURN t.fd
  END Descriptor;

PROCEDURE Persist (t: T; call: PROCEDURE (fd: CARDINAL): INTEGER; read: BOOLEAN;
                   waitFor: LONGREAL): CARDINAL RAISES {IP.Error, Thread.Alerted, ConnFD.TimedOut} =
  (* Repeat "call" until it no longer says that it would have to wait. *)
  VAR
    deadline := OSClock.Steady() + waitFor;
    pause := Slice;
    fd, result: INTEGER;
  BEGIN
    LOOP
      LOCK t DO fd := Descriptor(t); result := call(fd) END;
      IF result # -Uerror.EAGAIN THEN RETURN Check(result) END;
      IF waitFor >= 0.0D0 THEN pause := MIN(Slice, deadline - OSClock.Steady()) END;
      IF pause <= 0.0D0 THEN RAISE ConnFD.TimedOut END;
      EVAL SchedulerPosix.IOAlertWait(fd, read, pause)
    END
  END Persist;

PROCEDURE SetOption (t: T; option: Option; on: BOOLEAN) RAISES {IP.Error} =
  BEGIN
    LOCK t DO EVAL Check(PosixSocket.SetOption(Descriptor(t), ORD(option), ORD(on))) END
  END SetOption;

PROCEDURE GetEnd (t: T; far: BOOLEAN): IP.Endpoint RAISES {IP.Error} =
  VAR end: PosixSocket.Endpoint;
  BEGIN
    LOCK t DO EVAL Check(PosixSocket.GetEnd(Descriptor(t), ORD(far), end)) END;
    RETURN IPPosix.Decode(end)
  END GetEnd;

PROCEDURE NewSocket (prepare: PROCEDURE (t: T) RAISES {IP.Error}): T RAISES {IP.Error} =
  VAR t := NEW(T, fd := Check(PosixSocket.Open()));
  BEGIN
    TRY prepare(t) EXCEPT IP.Error (code) => Close(t); RAISE IP.Error(code) END;
    RETURN t
  END NewSocket;

PROCEDURE Bind (t: T; READONLY ep: IP.Endpoint) RAISES {IP.Error} =
  VAR local := IPPosix.Encode(ep);
  BEGIN
    (* Or a server could not restart while its old connections fade away. *)
    SetOption(t, Option.ReuseAddress, TRUE);
    EVAL Check(PosixSocket.Bind(t.fd, local))
  END Bind;

(*---------------------------------------------------------- accepting ---*)

PROCEDURE NewConnector (ep: IP.Endpoint): Connector RAISES {IP.Error} =

  PROCEDURE Listen (t: T) RAISES {IP.Error} =
    BEGIN
      Bind(t, ep);
      EVAL Check(PosixSocket.Listen(t.fd));
      ep := GetSockName(t)
    END Listen;

  VAR socket := NewSocket(Listen);
  BEGIN
    IF ep.addr = IP.NullAddress THEN ep.addr := IP.GetHostAddr() END;
    RETURN NEW(Connector, socket := socket, ep := ep)
  END NewConnector;

PROCEDURE GetEndPoint (c: Connector): IP.Endpoint =
  BEGIN
    RETURN c.ep
  END GetEndPoint;

PROCEDURE CloseConnector (c: Connector) =
  BEGIN
    WITH t = c.socket DO
      LOCK t DO
        IF t.closed THEN RETURN END;
        (* This frees the port at once, though another thread may be polling the socket. *)
        EVAL PosixSocket.ShutDown(t.fd, sending := ORD(FALSE));
        EVAL PosixFile.Close(t.fd);
        t.closed := TRUE
      END
    END
  END CloseConnector;

PROCEDURE Accept (c: Connector): T RAISES {IP.Error, Thread.Alerted} =
  VAR peer: IP.Endpoint;
  BEGIN
    RETURN AcceptFrom(c, peer)
  END Accept;

PROCEDURE AcceptFrom (c: Connector; VAR peer: IP.Endpoint): T RAISES {IP.Error, Thread.Alerted} =
  <*FATAL ConnFD.TimedOut*>
  VAR end: PosixSocket.Endpoint;

  PROCEDURE Try (fd: CARDINAL): INTEGER =
    BEGIN
      RETURN PosixSocket.Accept(fd, end)
    END Try;

  VAR t := NEW(T, fd := Persist(c.socket, Try, read := TRUE, waitFor := Forever));
  BEGIN
    peer := IPPosix.Decode(end);
    EVAL PosixSocket.SetOption(t.fd, ORD(Option.NoDelay), ORD(TRUE));
    RETURN t
  END AcceptFrom;

(*--------------------------------------------------------- connecting ---*)

PROCEDURE StartConnect (to: IP.Endpoint; from: IP.Endpoint := IP.NullEndPoint): T
  RAISES {IP.Error} =

  PROCEDURE Start (t: T) RAISES {IP.Error} =
    VAR peer := IPPosix.Encode(to);
    BEGIN
      SetOption(t, Option.NoDelay, TRUE);
      IF from # IP.NullEndPoint THEN Bind(t, from) END;
      EVAL Check(PosixSocket.Connect(t.fd, peer))
    END Start;

  BEGIN
    IF to.addr = IP.NullAddress THEN to.addr := Loopback END;
    RETURN NewSocket(Start)
  END StartConnect;

PROCEDURE FinishConnect (t: T; waitFor: LONGREAL := -1.0D0): BOOLEAN
  RAISES {IP.Error, Thread.Alerted} =

  PROCEDURE Try (fd: CARDINAL): INTEGER =
    BEGIN
      IF SchedulerPosix.IOWait(fd, FALSE, 0.0D0) = SchedulerPosix.WaitResult.Timeout THEN
        RETURN -Uerror.EAGAIN
      END;
      IF t.connectError = 0 THEN t.connectError := PosixSocket.PendingError(fd) END;
      RETURN t.connectError
    END Try;

  BEGIN
    TRY
      EVAL Persist(t, Try, read := FALSE, waitFor := waitFor);
      RETURN TRUE
    EXCEPT
    | ConnFD.TimedOut => RETURN FALSE
    END
  END FinishConnect;

PROCEDURE ConnectFrom (to, from: IP.Endpoint): T RAISES {IP.Error, Thread.Alerted} =
  VAR
    t := StartConnect(to, from);
    connected := FALSE;
  BEGIN
    TRY connected := FinishConnect(t) FINALLY IF NOT connected THEN Close(t) END END;
    RETURN t
  END ConnectFrom;

PROCEDURE Connect (ep: IP.Endpoint): T RAISES {IP.Error, Thread.Alerted} =
  BEGIN
    RETURN ConnectFrom(ep, IP.NullEndPoint)
  END Connect;

(*-------------------------------------------------------- connections ---*)

PROCEDURE Get (t: T; VAR arr: ARRAY OF CHAR; waitFor: LONGREAL := -1.0D0): CARDINAL
  RAISES {Rd.Failure, Thread.Alerted, ConnFD.TimedOut} =

  PROCEDURE Try (fd: CARDINAL): INTEGER =
    BEGIN
      IF NUMBER(arr) = 0 THEN RETURN 0 END;
      RETURN PosixSocket.Receive(fd, ADR(arr[0]), NUMBER(arr), peek := ORD(FALSE))
    END Try;

  BEGIN
    TRY
      RETURN Persist(t, Try, read := TRUE, waitFor := waitFor)
    EXCEPT
    | IP.Error (code) => RAISE Rd.Failure(code)
    END
  END Get;

PROCEDURE Put (t: T; READONLY arr: ARRAY OF CHAR) RAISES {Wr.Failure, Thread.Alerted} =
  <*FATAL ConnFD.TimedOut*>
  VAR done := 0;

  PROCEDURE Try (fd: CARDINAL): INTEGER =
    BEGIN
      RETURN PosixSocket.Send(fd, ADR(arr[done]), NUMBER(arr) - done)
    END Try;

  BEGIN
    TRY
      WHILE done < NUMBER(arr) DO INC(done, Persist(t, Try, read := FALSE, waitFor := Forever)) END
    EXCEPT
    | IP.Error (code) => RAISE Wr.Failure(code)
    END
  END Put;

PROCEDURE ShutDown (t: T; sending: BOOLEAN) RAISES {IP.Error} =
  BEGIN
    LOCK t DO EVAL Check(PosixSocket.ShutDown(Descriptor(t), ORD(sending))) END
  END ShutDown;

PROCEDURE ShutdownIn (t: T) RAISES {Rd.Failure} =
  BEGIN
    TRY ShutDown(t, sending := FALSE) EXCEPT IP.Error (code) => RAISE Rd.Failure(code) END
  END ShutdownIn;

PROCEDURE ShutdownOut (t: T) RAISES {Wr.Failure} =
  BEGIN
    TRY ShutDown(t, sending := TRUE) EXCEPT IP.Error (code) => RAISE Wr.Failure(code) END
  END ShutdownOut;

PROCEDURE Close (t: T) =
  BEGIN
    LOCK t DO
      IF NOT t.closed THEN EVAL PosixFile.Close(t.fd) END;
      t.closed := TRUE
    END
  END Close;

PROCEDURE EOF (t: T): BOOLEAN =
  VAR ch: CHAR;
  BEGIN
    LOCK t DO
      IF t.closed THEN RETURN TRUE END;
      WITH result = PosixSocket.Receive(t.fd, ADR(ch), 1, peek := ORD(TRUE)) DO
        RETURN result <= 0 AND result # -Uerror.EAGAIN
      END
    END
  END EOF;

PROCEDURE GetPeerName (tcp: T): IP.Endpoint RAISES {IP.Error} =
  BEGIN
    RETURN GetEnd(tcp, far := TRUE)
  END GetPeerName;

PROCEDURE GetSockName (tcp: T): IP.Endpoint RAISES {IP.Error} =
  BEGIN
    RETURN GetEnd(tcp, far := FALSE)
  END GetSockName;

PROCEDURE CoalesceWrites (tcp: T; allow: BOOLEAN) RAISES {IP.Error} =
  BEGIN
    SetOption(tcp, Option.NoDelay, NOT allow)
  END CoalesceWrites;

PROCEDURE KeepAlive (tcp: T; allow: BOOLEAN) RAISES {IP.Error} =
  BEGIN
    SetOption(tcp, Option.KeepAlive, allow)
  END KeepAlive;

PROCEDURE LingerOnClose (tcp: T; allow: BOOLEAN) RAISES {IP.Error} =
  BEGIN
    SetOption(tcp, Option.Linger, allow)
  END LingerOnClose;

BEGIN
  Refused := Atom.FromText("TCP.Refused");
  Timeout := Atom.FromText("TCP.Timeout");
  ConnLost := Atom.FromText("TCP.ConnLost");
  Closed := IPError.ClosedErr.head;
  Unexpected := IPError.Unexpected
END TCP.
