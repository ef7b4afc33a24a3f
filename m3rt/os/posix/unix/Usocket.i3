INTERFACE Usocket;
(* POSIX sockets. A call that fails returns -1 with "Cerrno.GetErrno()" set. One
   that waits may be interrupted by the collector, and fail with "EINTR". The
   package "tcp" is easier to use. Do not assign to the variables. *)

IMPORT Uin, Utypes;
FROM Cstddef IMPORT size_t;
FROM Ctypes IMPORT const_char_star, const_int, const_void_star, int, void_star;

(* Families, kinds and protocols, for "socket". *)
<*EXTERNAL m3_AF_UNSPEC*> VAR AF_UNSPEC: const_int;
<*EXTERNAL m3_AF_INET*> VAR AF_INET: const_int;
<*EXTERNAL m3_AF_INET6*> VAR AF_INET6: const_int;
<*EXTERNAL m3_AF_UNIX*> VAR AF_UNIX: const_int;
<*EXTERNAL m3_AF_LOCAL*> VAR AF_LOCAL: const_int;
<*EXTERNAL m3_SOCK_STREAM*> VAR SOCK_STREAM: const_int;
<*EXTERNAL m3_SOCK_DGRAM*> VAR SOCK_DGRAM: const_int;
<*EXTERNAL m3_SOCK_RAW*> VAR SOCK_RAW: const_int;
<*EXTERNAL m3_SOCK_RDM*> VAR SOCK_RDM: const_int;
<*EXTERNAL m3_SOCK_SEQPACKET*> VAR SOCK_SEQPACKET: const_int;
<*EXTERNAL m3_IPPROTO_TCP*> VAR IPPROTO_TCP: const_int;
<*EXTERNAL m3_IPPROTO_UDP*> VAR IPPROTO_UDP: const_int;
<*EXTERNAL m3_IPPROTO_IGMP*> VAR IPPROTO_IGMP: const_int;

(* The level "SOL_SOCKET" and its options. *)
<*EXTERNAL m3_SOL_SOCKET*> VAR SOL_SOCKET: const_int;
<*EXTERNAL m3_SO_BROADCAST*> VAR SO_BROADCAST: const_int;
<*EXTERNAL m3_SO_DONTROUTE*> VAR SO_DONTROUTE: const_int;
<*EXTERNAL m3_SO_ERROR*> VAR SO_ERROR: const_int;
<*EXTERNAL m3_SO_KEEPALIVE*> VAR SO_KEEPALIVE: const_int;
<*EXTERNAL m3_SO_LINGER*> VAR SO_LINGER: const_int;
<*EXTERNAL m3_SO_OOBINLINE*> VAR SO_OOBINLINE: const_int;
<*EXTERNAL m3_SO_RCVBUF*> VAR SO_RCVBUF: const_int;
<*EXTERNAL m3_SO_RCVLOWAT*> VAR SO_RCVLOWAT: const_int;
<*EXTERNAL m3_SO_REUSEADDR*> VAR SO_REUSEADDR: const_int;
<*EXTERNAL m3_SO_REUSEPORT*> VAR SO_REUSEPORT: const_int;
<*EXTERNAL m3_SO_SNDBUF*> VAR SO_SNDBUF: const_int;
<*EXTERNAL m3_SO_SNDLOWAT*> VAR SO_SNDLOWAT: const_int;
<*EXTERNAL m3_SO_NO_CHECK*> VAR SO_NO_CHECK: const_int;
<*EXTERNAL m3_SO_PASSCRED*> VAR SO_PASSCRED: const_int;
<*EXTERNAL m3_SO_PEERCRED*> VAR SO_PEERCRED: const_int;
<*EXTERNAL m3_SO_PRIORITY*> VAR SO_PRIORITY: const_int;
<*EXTERNAL m3_SO_RCVTIMEO*> VAR SO_RCVTIMEO: const_int;
<*EXTERNAL m3_SO_SNDTIMEO*> VAR SO_SNDTIMEO: const_int;
<*EXTERNAL m3_SO_TYPE*> VAR SO_TYPE: const_int;

(* Flags for sending and receiving, and the greatest backlog. *)
<*EXTERNAL m3_MSG_CTRUNC*> VAR MSG_CTRUNC: const_int;
<*EXTERNAL m3_MSG_DONTROUTE*> VAR MSG_DONTROUTE: const_int;
<*EXTERNAL m3_MSG_OOB*> VAR MSG_OOB: const_int;
<*EXTERNAL m3_MSG_PEEK*> VAR MSG_PEEK: const_int;
<*EXTERNAL m3_SOMAXCONN*> VAR SOMAXCONN: const_int;

TYPE
  socklen_t = Utypes.socklen_t;
  socklen_t_star = UNTRACED REF socklen_t;
  struct_sockaddr_in_star = UNTRACED REF Uin.struct_sockaddr_in;
  const_struct_sockaddr_in_star = struct_sockaddr_in_star;
  struct_linger = RECORD l_onoff, l_linger: int END;

<*EXTERNAL*> PROCEDURE socket (af, type, protocol: int): int;
<*EXTERNAL*> PROCEDURE listen (s, backlog: int): int;
<*EXTERNAL*> PROCEDURE shutdown (s, how: int): int;
<*EXTERNAL*> PROCEDURE send (s: int; buf: const_void_star; len: size_t; flags: int): INTEGER;
<*EXTERNAL*> PROCEDURE recv (s: int; buf: void_star; len: size_t; flags: int): INTEGER;

<*EXTERNAL m3_unix_bind*>
PROCEDURE bind (s: int; name: const_struct_sockaddr_in_star; namelen: socklen_t): int;
<*EXTERNAL m3_unix_connect*>
PROCEDURE connect (s: int; name: const_struct_sockaddr_in_star; namelen: socklen_t): int;
<*EXTERNAL m3_unix_sendto*>
PROCEDURE sendto (s: int; msg: const_void_star; len: size_t; flags: int;
                  to: const_struct_sockaddr_in_star; tolen: socklen_t): INTEGER;
<*EXTERNAL m3_unix_setsockopt*>
PROCEDURE setsockopt (s, level, optname: int; optval: const_void_star; optlen: socklen_t): int;

(* In these, the last argument gives the room for a result, and gets its length. *)
<*EXTERNAL m3_unix_accept*>
PROCEDURE accept (s: int; addr: struct_sockaddr_in_star; addrlen: socklen_t_star): int;
<*EXTERNAL m3_unix_getsockname*>
PROCEDURE getsockname (s: int; name: struct_sockaddr_in_star; namelen: socklen_t_star): int;
<*EXTERNAL m3_unix_getpeername*>
PROCEDURE getpeername (s: int; name: struct_sockaddr_in_star; namelen: socklen_t_star): int;
<*EXTERNAL m3_unix_recvfrom*>
PROCEDURE recvfrom (s: int; buf: void_star; len: size_t; flags: int;
                    from: struct_sockaddr_in_star; fromlen: socklen_t_star): INTEGER;
<*EXTERNAL m3_unix_getsockopt*>
PROCEDURE getsockopt (s, level, optname: int; optval: void_star; optlen: socklen_t_star): int;

(* For "AF_UNIX". A path too long for an address fails with "ENAMETOOLONG". *)
<*EXTERNAL m3_unix_bind_path*> PROCEDURE bind_un (fd: int; path: const_char_star): int;
<*EXTERNAL m3_unix_connect_path*> PROCEDURE connect_un (fd: int; path: const_char_star): int;
<*EXTERNAL m3_unix_accept_path*> PROCEDURE accept_un (fd: int): int;

END Usocket.
