UNSAFE INTERFACE PosixSocket;
(* Private to the library: the system calls on sockets and host names. Each
   returns the negated error number on failure. The sockets never wait, and do
   not survive an "exec". Keep in step with PosixSocket.c. *)

TYPE
  Address = ARRAY [0 .. 15] OF BITS 8 FOR [0 .. 255];
  Endpoint = RECORD
    port: INTEGER;
    length: INTEGER; (* of the address: 4 or 16 *)
    address: Address;
  END;

  Option = {ReuseAddress, NoDelay, KeepAlive, Linger};
  Name = ARRAY [0 .. 1024] OF CHAR; (* a C string *)

  Trouble = {Refused, Timeout, PortBusy, ConnLost, Unreachable, NoResources, Unexpected};

<*EXTERNAL m3_socket_classify*> PROCEDURE Classify (errno: INTEGER): INTEGER;
(* The ordinal of the "Trouble" that an error number stands for. *)

<*EXTERNAL m3_socket_open*> PROCEDURE Open (datagrams := 0): INTEGER;
<*EXTERNAL m3_socket_bind*> PROCEDURE Bind (fd: INTEGER; VAR local: Endpoint): INTEGER;
<*EXTERNAL m3_socket_listen*> PROCEDURE Listen (fd: INTEGER; queue := LAST(INTEGER)): INTEGER;
<*EXTERNAL m3_socket_accept*> PROCEDURE Accept (fd: INTEGER; VAR peer: Endpoint): INTEGER;

<*EXTERNAL m3_socket_connect*> PROCEDURE Connect (fd: INTEGER; VAR peer: Endpoint): INTEGER;
(* Start connecting. Once "fd" is writable, "PendingError" tells how it went. *)

<*EXTERNAL m3_socket_pending_error*> PROCEDURE PendingError (fd: INTEGER): INTEGER;

<*EXTERNAL m3_socket_receive*>
PROCEDURE Receive (fd: INTEGER; bytes: ADDRESS; count, peek: INTEGER): INTEGER;

<*EXTERNAL m3_socket_receive_from*>
PROCEDURE ReceiveFrom (fd: INTEGER; bytes: ADDRESS; count, peek: INTEGER; VAR sender: Endpoint): INTEGER;
(* "sender" is set only for a datagram. *)

<*EXTERNAL m3_socket_available*> PROCEDURE Available (fd: INTEGER): INTEGER;

<*EXTERNAL m3_socket_send_to*>
PROCEDURE SendTo (fd: INTEGER; bytes: ADDRESS; count: INTEGER; VAR peer: Endpoint): INTEGER;

<*EXTERNAL m3_socket_send*> PROCEDURE Send (fd: INTEGER; bytes: ADDRESS; count: INTEGER): INTEGER;
<*EXTERNAL m3_socket_shut_down*> PROCEDURE ShutDown (fd, sending: INTEGER): INTEGER;
<*EXTERNAL m3_socket_set_option*> PROCEDURE SetOption (fd, option, on: INTEGER): INTEGER;
<*EXTERNAL m3_socket_end*> PROCEDURE GetEnd (fd, far: INTEGER; VAR end: Endpoint): INTEGER;
(* "datagrams", "peek", "sending", "on" and "far" are 0 or 1. "option" is an ordinal. *)

<*EXTERNAL m3_socket_look_up*>
PROCEDURE LookUp (host, service: ADDRESS; anyFamily: INTEGER; VAR found: Endpoint;
                  VAR canonical: Name): INTEGER;

<*EXTERNAL m3_socket_name*>
PROCEDURE GetName (VAR end: Endpoint; numericWillDo: INTEGER; VAR host, service: Name): INTEGER;
(* These two return 1 on success, 0 if there is no such name, and -1 if they
   cannot tell. *)

<*EXTERNAL m3_socket_own_address*> PROCEDURE GetOwnAddress (VAR own: Endpoint);
(* An IPv4 address of this machine: the loopback one only if it has no other. *)

END PosixSocket.
