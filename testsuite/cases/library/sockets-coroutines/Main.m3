UNSAFE MODULE Main;
(* Sockets on the loopback address, coroutines, tools and identifiers. *)

IMPORT Atom, Capability, Coroutine, File, Fmt, IO, MachineID, OSError, PerfTool, Rd, Socket, Usched, Wr;

<*FATAL ANY*>

TYPE Bytes = ARRAY [0 .. 3] OF File.Byte;

PROCEDURE Bound (reliable: BOOLEAN): Socket.T =
  VAR socket := Socket.Create(reliable); local := Socket.NullEndPoint;
  BEGIN
    LOOPHOLE(local.addr.a[0], Bytes) := Bytes{127, 0, 0, 1};
    socket.bind(local);
    RETURN socket
  END Bound;

PROCEDURE Streams () =
  VAR listener := Bound(TRUE); client := Socket.Create(TRUE); server: Socket.T; got: Bytes;
  BEGIN
    listener.listen(1);
    client.connect(listener.this_end());
    server := listener.accept();
    <*ASSERT server.other_end() = client.this_end() AND server.status().type = Socket.FileType*>
    <*ASSERT server.read(got, mayBlock := FALSE) = -1*>
    client.write(Bytes{1, 2, 3, 4});
    client.close();
    <*ASSERT server.read(got) = 4 AND got = Bytes{1, 2, 3, 4} AND server.read(got) = 0*>
    TRY
      Socket.Create(TRUE).bind(listener.this_end())
    EXCEPT
    | OSError.E (code) => IO.Put(Atom.ToText(code.head) & "\n")
    END
  END Streams;

PROCEDURE Datagrams () =
  VAR a := Bound(FALSE); b := Bound(FALSE); sender: Socket.EndPoint; got: Bytes;
  BEGIN
    a.send_to(b.this_end(), ARRAY OF File.Byte{7, 8});
    <*ASSERT b.peek() = a.this_end() AND b.bytes_available() = 2*>
    <*ASSERT b.recv_from(sender, got) = 2 AND sender = a.this_end() AND got[1] = 8*>
    <*ASSERT b.recv_from(sender, got, mayBlock := FALSE) = -1*>
  END Datagrams;

PROCEDURE CountUp (<*UNUSED*> self: Coroutine.Closure; from: Coroutine.T): REFANY =
  BEGIN
    FOR i := 1 TO 3 DO IO.Put(Fmt.Int(i)); from := Coroutine.Call(from) END;
    RETURN "done\n"
  END CountUp;

PROCEDURE Turns () =
  VAR counter := Coroutine.Create(NEW(Coroutine.Closure, apply := CountUp));
  BEGIN
    WHILE Coroutine.Retval(counter) = NIL DO
      <*ASSERT Coroutine.Call(counter) = counter*>
      IO.Put(", ")
    END;
    IO.Put(Coroutine.Retval(counter))
  END Turns;

PROCEDURE Tools () =
  VAR rd: Rd.T; wr: Wr.T;
  BEGIN
    <*ASSERT NOT PerfTool.Start("./absent", rd, wr) AND NOT PerfTool.ParamStart("absent", rd, wr)*>
    <*ASSERT PerfTool.ParamStart("tool", rd, wr)*>
    Wr.PutText(wr, "echoed\n");
    Wr.Close(wr);
    IO.Put(Rd.GetText(rd, 100))
  END Tools;

VAR key := Capability.New(); machine: MachineID.T;
BEGIN
  Streams();
  Datagrams();
  Turns();
  Tools();
  <*ASSERT Capability.Equal(key, key) AND key.random # Capability.New().random*>
  <*ASSERT MachineID.CanGet(machine) AND machine.r[0] = 0 AND machine.r[2] # 0 AND Usched.yield() = 0*>
END Main.
