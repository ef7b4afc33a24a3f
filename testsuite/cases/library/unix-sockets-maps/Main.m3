(* The low-level interfaces for sockets, processes, directories, groups and
   mappings. Every socket here talks only to one that this program made. *)
UNSAFE MODULE Main;

IMPORT Cerrno, Ctypes, Fmt, IO, M3toC, Params, Process, RTLinker, Text, Udir, Uerror, Uexec, Ugrp, Uin,
       Umman, Unetdb, Unix, Usocket;
FROM M3toC IMPORT CopyTtoS;

<* FATAL ANY *>

CONST Loopback = 16_7F000001;

PROCEDURE Bound (kind: Ctypes.int; VAR name: Uin.struct_sockaddr_in): Ctypes.int =
  (* A socket on a loopback port of the system's choosing. *)
  VAR s := Usocket.socket(Usocket.AF_INET, kind, 0); length: Usocket.socklen_t := BYTESIZE(name);
  BEGIN
    name.sin_family := Usocket.AF_INET;
    name.sin_port := 0;
    name.sin_addr.s_addr := Uin.htonl(Loopback);
    <* ASSERT Usocket.bind(s, ADR(name), length) = 0 *>
    <* ASSERT Usocket.getsockname(s, ADR(name), ADR(length)) = 0 AND Uin.ntohs(name.sin_port) > 0 *>
    RETURN s
  END Bound;

PROCEDURE Exchange (client, server: Ctypes.int; message: TEXT) =
  VAR buffer: ARRAY [0 .. 15] OF CHAR;
  BEGIN
    <* ASSERT Usocket.send(client, CopyTtoS(message), Text.Length(message), 0) > 0 *>
    IO.Put(Text.FromChars(SUBARRAY(buffer, 0, Usocket.recv(server, ADR(buffer), NUMBER(buffer), 0))));
    <* ASSERT Usocket.shutdown(client, 1) = 0 AND Usocket.recv(server, ADR(buffer), 1, 0) = 0 *>
  END Exchange;

PROCEDURE Streams () =
  VAR
    name, peer: Uin.struct_sockaddr_in;
    listener := Bound(Usocket.SOCK_STREAM, name);
    client := Usocket.socket(Usocket.AF_INET, Usocket.SOCK_STREAM, Uin.IPPROTO_TCP);
    length: Usocket.socklen_t := BYTESIZE(peer);
    on: Ctypes.int := 1;
    option := ARRAY [0 .. 1] OF Ctypes.int{0, 0};
  BEGIN
    <* ASSERT Usocket.getpeername(client, ADR(peer), ADR(length)) < 0 *>
    <* ASSERT Cerrno.GetErrno() = Uerror.ENOTCONN *>
    <* ASSERT Usocket.listen(listener, 1) = 0 AND Usocket.connect(client, ADR(name), BYTESIZE(name)) = 0 *>
    <* ASSERT Usocket.getpeername(client, ADR(peer), ADR(length)) = 0 AND peer.sin_port = name.sin_port *>
    <* ASSERT Usocket.setsockopt(client, Usocket.SOL_SOCKET, Usocket.SO_KEEPALIVE, ADR(on), BYTESIZE(on)) = 0 *>
    length := BYTESIZE(option);
    <* ASSERT Usocket.getsockopt(client, Usocket.SOL_SOCKET, Usocket.SO_KEEPALIVE, ADR(option), ADR(length)) = 0 *>
    <* ASSERT option[0] # 0 AND length = BYTESIZE(on) *>
    Exchange(client, Usocket.accept(listener, NIL, NIL), "tcp ");

    listener := Usocket.socket(Usocket.AF_UNIX, Usocket.SOCK_STREAM, 0);
    client := Usocket.socket(Usocket.AF_UNIX, Usocket.SOCK_STREAM, 0);
    <* ASSERT Usocket.bind_un(listener, CopyTtoS(Fmt.Pad("", 200, 'x'))) < 0 *>
    <* ASSERT Cerrno.GetErrno() = Uerror.ENAMETOOLONG *>
    <* ASSERT Usocket.bind_un(listener, CopyTtoS("socket")) = 0 AND Usocket.listen(listener, 1) = 0 *>
    <* ASSERT Usocket.connect_un(client, CopyTtoS("socket")) = 0 AND Unix.unlink(CopyTtoS("socket")) = 0 *>
    Exchange(client, Usocket.accept_un(listener), "local ")
  END Streams;

PROCEDURE Datagrams () =
  VAR
    to, from, seen: Uin.struct_sockaddr_in;
    receiver := Bound(Usocket.SOCK_DGRAM, to);
    sender := Bound(Usocket.SOCK_DGRAM, from);
    length: Usocket.socklen_t := BYTESIZE(seen);
    buffer: ARRAY [0 .. 3] OF CHAR;
    host: Unetdb.struct_hostent;
  BEGIN
    <* ASSERT Usocket.sendto(sender, CopyTtoS("udp "), 4, 0, ADR(to), BYTESIZE(to)) = 4 *>
    <* ASSERT Usocket.recvfrom(receiver, ADR(buffer), 4, 0, ADR(seen), ADR(length)) = 4 *>
    <* ASSERT seen.sin_port = from.sin_port AND Uin.ntohl(seen.sin_addr.s_addr) = Loopback *>
    IO.Put(Text.FromChars(buffer));

    (* A numeric name needs no name server. *)
    <* ASSERT Unetdb.gethostbyname(CopyTtoS("127.0.0.1"), ADR(host)) # NIL AND host.h_length = 4 *>
    <* ASSERT LOOPHOLE(host.h_addr_list^, UNTRACED REF Uin.struct_in_addr)^ = seen.sin_addr *>
  END Datagrams;

PROCEDURE Processes () =
  VAR
    child := Process.GetID(Process.Create("sh", ARRAY OF TEXT{"-c", "exit 7"}));
    status: Ctypes.int;
    argv := LOOPHOLE(RTLinker.argv, UNTRACED REF ARRAY [0 .. 1] OF Ctypes.char_star);
  BEGIN
    <* ASSERT Uexec.waitpid(child, ADR(status), 0) = child *>
    Uexec.RepackStatus(status);
    IO.Put("status " & Fmt.Int(status) & "\n");
    <* ASSERT Uexec.waitpid(child, NIL, Uexec.WNOHANG) < 0 AND Cerrno.GetErrno() = Uerror.ECHILD *>
    <* ASSERT RTLinker.argc = 1 AND Text.Equal(M3toC.CopyStoT(argv[0]), Params.Get(0)) AND argv[1] = NIL *>
    <* ASSERT Uexec.execve(CopyTtoS("absent"), RTLinker.argv, RTLinker.envp) < 0 *>
    <* ASSERT Cerrno.GetErrno() = Uerror.ENOENT *>
  END Processes;

PROCEDURE Directories () =
  VAR path := CopyTtoS("empty"); entries := 0;
  BEGIN
    <* ASSERT Udir.opendir(path) = NIL AND Unix.mkdir(path, 8_700) = 0 *>
    WITH directory = Udir.opendir(path) DO
      WHILE Udir.readdir(directory) # NIL DO INC(entries) END;
      <* ASSERT Udir.closedir(directory) = 0 AND Unix.rmdir(path) = 0 *>
    END;
    IO.Put(Fmt.Int(entries) & " entries\n")
  END Directories;

PROCEDURE Groups () =
  VAR first, again: Ugrp.struct_group; name: TEXT;
  BEGIN
    Ugrp.setgrent();
    <* ASSERT Ugrp.getgrent(ADR(first)) # NIL *>
    name := M3toC.CopyStoT(first.gr_name);
    Ugrp.endgrent();
    <* ASSERT Ugrp.getgrnam(ADR(again), CopyTtoS(name)).gr_gid = first.gr_gid *>
    <* ASSERT Text.Equal(M3toC.CopyStoT(Ugrp.getgrgid(ADR(again), first.gr_gid).gr_name), name) *>
  END Groups;

PROCEDURE Mappings () =
  CONST Size = 16;
  VAR fd := Unix.open(CopyTtoS("Main.m3"), Unix.O_RDONLY, 0);
      start := Umman.mmap(NIL, Size, Umman.PROT_NONE, Umman.MAP_PRIVATE, fd, 0L);
  BEGIN
    <* ASSERT Umman.mprotect(start, Size, Umman.PROT_READ) = 0 *>
    IO.Put(Text.FromChars(LOOPHOLE(start, UNTRACED REF ARRAY [1 .. Size] OF CHAR)^) & "\n");
    <* ASSERT Umman.munmap(start, Size) = 0 *>
    <* ASSERT LOOPHOLE(Umman.mmap(NIL, Size, Umman.PROT_READ, Umman.MAP_SHARED, -1, 0L), INTEGER) = -1 *>
  END Mappings;

BEGIN
  Streams();
  Datagrams();
  Processes();
  Directories();
  Groups();
  Mappings()
END Main.
