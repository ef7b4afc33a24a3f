UNSAFE INTERFACE IPPosix;
(* Private to the library: endpoints as the system calls take them. *)

IMPORT IP, PosixSocket;

PROCEDURE Encode (READONLY ep: IP.Endpoint): PosixSocket.Endpoint;

PROCEDURE Decode (READONLY end: PosixSocket.Endpoint): IP.Endpoint;
(* "end" holds an IPv4 address. *)

END IPPosix.
