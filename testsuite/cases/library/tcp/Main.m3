(* The package tcp, between two ends in this process, on the loopback address only. *)
MODULE Main;

IMPORT Atom, AtomList, ConnFD, ConnMsgRW, ConnRW, Fmt, IO, IP, Rd, RdClass, RdCopy, StreamRd, StreamWr,
       TCP, TCPExtras, TCPMisc, TCPPeer, TCPSpecial, Text, Thread, Wr;

<*FATAL ANY*>

VAR
  loopback: IP.Address;
  connector: TCP.Connector;
  client, server: TCP.T;

PROCEDURE Report (what: TEXT; code: AtomList.T) =
  BEGIN
    IO.Put(what & ": " & Atom.ToText(code.head) & "\n")
  END Report;

PROCEDURE Connect () =
  VAR peer: IP.Endpoint;
  BEGIN
    client := TCPSpecial.StartConnect(TCP.GetEndPoint(connector));
    server := TCPMisc.AcceptFrom(connector, peer);
    <*ASSERT TCPSpecial.FinishConnect(client) AND peer = TCPExtras.LocalEndpoint(client)*>
    <*ASSERT TCPPeer.Get(client) = TCP.GetEndPoint(connector)*>
  END Connect;

TYPE Task = Thread.Closure OBJECT run: PROCEDURE () RAISES ANY OVERRIDES apply := Apply END;

PROCEDURE Apply (task: Task): REFANY =
  BEGIN
    task.run();
    RETURN NIL
  END Apply;

PROCEDURE Start (run: PROCEDURE () RAISES ANY): Thread.T =
  BEGIN
    RETURN Thread.Fork(NEW(Task, run := run))
  END Start;

PROCEDURE Echo () =
  VAR wr := ConnRW.NewWr(server);
  BEGIN
    EVAL RdCopy.ToWriter(ConnRW.NewRd(server), wr);
    Wr.Close(wr)
  END Echo;

PROCEDURE Flood () =
  VAR
    wr := ConnRW.NewWr(client);
    line := Fmt.Pad("\n", 10000, '.');
  BEGIN
    FOR i := 1 TO 500 DO Wr.PutText(wr, line) END;
    <*ASSERT StreamWr.ByteCount(wr) = 5.0D6*>
    Wr.Close(wr)
  END Flood;

PROCEDURE Streams () =
  VAR
    rd := ConnRW.NewRd(client);
    chars: ARRAY [0 .. 0] OF CHAR;
    lines := 0;
  BEGIN
    TCPMisc.CoalesceWrites(client, TRUE);
    TCPMisc.KeepAlive(client, TRUE);
    TCPMisc.LingerOnClose(client, TRUE);
    <*ASSERT Rd.CharsReady(rd) = 0 AND NOT TCPSpecial.EOF(client)*>
    TRY EVAL client.get(chars, 0.01D0) EXCEPT ConnFD.TimedOut => IO.Put("timed out\n") END;
    Thread.Alert(Thread.Self());
    TRY EVAL Rd.GetChar(rd) EXCEPT Thread.Alerted => IO.Put("alerted\n") END;
    WITH echo = Start(Echo), flood = Start(Flood) DO
      WHILE NOT Rd.EOF(rd) DO INC(lines, ORD(Text.Length(Rd.GetLine(rd)) = 9999)) END;
      EVAL Thread.Join(echo);
      EVAL Thread.Join(flood)
    END;
    <*ASSERT StreamRd.ByteCount(rd) = 5.0D6 AND TCPSpecial.EOF(client)*>
    IO.Put(Fmt.Int(lines) & " lines echoed\n")
  END Streams;

(* A channel that gives one character at a time. *)
TYPE Drip = ConnFD.T OBJECT rest: TEXT OVERRIDES get := GetOne END;

PROCEDURE GetOne (drip: Drip; VAR arr: ARRAY OF CHAR; <*UNUSED*> waitFor: LONGREAL): CARDINAL =
  BEGIN
    arr[0] := Text.GetChar(drip.rest, 0);
    drip.rest := Text.Sub(drip.rest, 1);
    RETURN 1
  END GetOne;

PROCEDURE Messages () =
  VAR
    wr := ConnMsgRW.NewWr(client);
    rd := ConnMsgRW.NewRd(server);
  BEGIN
    Wr.PutText(wr, "in two ");
    Wr.Flush(wr);
    Wr.PutText(wr, "fragments");
    wr.nextMsg();
    wr.nextMsg();
    Wr.PutText(wr, Fmt.Pad("", 20000, 'x'));
    wr.nextMsg();
    Wr.PutText(wr, "last");
    Wr.Close(wr);
    WHILE rd.nextMsg() DO IO.Put("[" & Rd.GetText(rd, 16) & "]\n") END;

    (* Stubs take a message's first words straight from the buffer. *)
    rd := ConnMsgRW.NewRd(NEW(Drip, rest := "\001\000\000\003abc"));
    <*ASSERT rd.nextMsg() AND Text.Equal(Text.FromChars(SUBARRAY(rd.buff^, rd.st, rd.hi - rd.cur)), "abc")*>

    server.put(ARRAY OF CHAR{'\001', '\000', '\000', '\005', 'a'});
    server.shutdownOut();
    TRY EVAL Rd.GetLine(ConnMsgRW.NewRd(client)) EXCEPT Rd.Failure (e) => Report("cut short", e) END
  END Messages;

PROCEDURE AcceptInVain () =
  BEGIN
    TRY EVAL TCP.Accept(connector) EXCEPT IP.Error (e) => Report("accept", e) END
  END AcceptInVain;

PROCEDURE Failures () =
  VAR
    ep := TCP.GetEndPoint(connector);
    chars: ARRAY [0 .. 0] OF CHAR;
  BEGIN
    TRY EVAL TCP.NewConnector(ep) EXCEPT IP.Error (e) => Report("listen", e) END;
    client := TCP.Connect(ep);
    server := TCP.Accept(connector);
    TCP.Close(server);
    TRY EVAL server.get(chars) EXCEPT Rd.Failure (e) => Report("get", e) END;
    TRY LOOP client.put(ARRAY OF CHAR{'x'}) END EXCEPT Wr.Failure (e) => Report("put", e) END;
    WITH waiter = Start(AcceptInVain) DO
      Thread.Pause(0.01D0);
      TCP.CloseConnector(connector);
      EVAL Thread.Join(waiter)
    END;
    TRY EVAL TCP.Connect(ep) EXCEPT IP.Error (e) => Report("connect", e) END
  END Failures;

PROCEDURE Addresses () =
  VAR
    near := loopback;
    ep: IP.Endpoint4 := IP.GetAddrInfo("127.0.0.1", "8080");
  BEGIN
    near.a[1] := 64;
    <*ASSERT TCPPeer.Match(client, near, 9) AND NOT TCPPeer.Match(client, near, 10)*>
    <*ASSERT ep.adr = loopback AND ep.port = 8080 AND loopback.a[0] = 127*>
    <*ASSERT ISTYPE(IP.GetAddrInfo("::1", NIL), IP.Endpoint16)*>
    <*ASSERT NOT IP.GetHostByName("", near) AND IP.GetCanonicalByName("a\000b") = NIL*>
    <*ASSERT TCPExtras.ntohs(TCPExtras.htons(258)) = 258*>
  END Addresses;

BEGIN
  <*ASSERT IP.GetHostByName("127.0.0.1", loopback)*>
  connector := TCP.NewConnector(IP.Endpoint{loopback, IP.NullPort});
  Connect();
  Addresses();
  Streams();
  Connect();
  Messages();
  Failures()
END Main.
