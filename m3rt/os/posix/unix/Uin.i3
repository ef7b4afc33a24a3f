INTERFACE Uin;
(* IPv4 addresses for "Usocket". Ports and hosts are in network byte order. *)

FROM Ctypes IMPORT char, const_int, unsigned, unsigned_short;

TYPE
  struct_in_addr = RECORD s_addr: unsigned END;

  struct_sockaddr_in = RECORD
    sin_family, sin_port: unsigned_short;
    sin_addr: struct_in_addr;
    sin_zero: ARRAY [0 .. 7] OF char;
  END;

<*EXTERNAL m3_IPPROTO_TCP*> VAR IPPROTO_TCP: const_int; (* do not assign to it *)

(* From the host's byte order to the network's, and back. *)
<*EXTERNAL*> PROCEDURE htons (x: unsigned_short): unsigned_short;
<*EXTERNAL*> PROCEDURE ntohs (x: unsigned_short): unsigned_short;
<*EXTERNAL*> PROCEDURE htonl (x: unsigned): unsigned;
<*EXTERNAL*> PROCEDURE ntohl (x: unsigned): unsigned;

END Uin.
