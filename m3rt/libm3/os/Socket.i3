INTERFACE Socket;
(* File handles on TCP and UDP sockets, for IPv4. As with other handles, the
   client does any locking. *)

IMPORT Atom, File, OSError, Thread;
FROM Cstdint IMPORT uint32_t;

TYPE
  T <: Public;
  Public = File.T OBJECT METHODS
    bind (READONLY ep: EndPoint) RAISES {OSError.E};
    (* Take the local end "ep". The system chooses for a null port or address. *)

    listen (max_queue: CARDINAL) RAISES {OSError.E};
    accept (): T RAISES {OSError.E, Thread.Alerted};
    (* Let callers queue up; and wait for the next of them. *)

    connect (READONLY ep: EndPoint) RAISES {OSError.E, Thread.Alerted};

    this_end (): EndPoint RAISES {OSError.E};
    other_end (): EndPoint RAISES {OSError.E};

    bytes_available (): CARDINAL RAISES {OSError.E};
    (* How many bytes the next read could give without waiting. *)

    send_to (READONLY ep: EndPoint; READONLY buf: ARRAY OF File.Byte) RAISES {OSError.E};

    recv_from (VAR (*OUT*) ep: EndPoint; VAR (*OUT*) buf: ARRAY OF File.Byte; mayBlock := TRUE):
      INTEGER RAISES {OSError.E};
    (* Like "read", and set "ep" to the sender of a datagram. *)

    peek (): EndPoint RAISES {OSError.E};
    (* Wait for a datagram and return its sender, but leave it unread. *)
  END;

  Port = [0 .. 65535];
  AddressType = {IPv4, IPv6};
  Address = RECORD type: AddressType; a: ARRAY [0 .. 3] OF uint32_t END;
  (* The bytes of "a" lie in the network's order. IPv4 uses only "a[0]". *)
  EndPoint = RECORD addr: Address; port: Port END;

CONST
  NullPort: Port = 0;
  NullAddress = Address{AddressType.IPv4, ARRAY [0 .. 3] OF uint32_t{0, ..}};
  NullEndPoint = EndPoint{NullAddress, NullPort};

VAR (*CONST*) FileType: File.Type; (* the atom "Socket" *)

PROCEDURE Create (reliable: BOOLEAN): T RAISES {OSError.E};
(* A new socket: for TCP if "reliable", and otherwise for UDP. *)

VAR (*CONST*) Unreachable, PortBusy, NoResources, Refused, Timeout, ConnLost, Unexpected: Atom.T;
(* The argument of "OSError.E" is one of these, and then the error number. *)

END Socket.
