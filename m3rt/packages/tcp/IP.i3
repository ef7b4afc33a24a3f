INTERFACE IP;
(* Internet addresses, and the names of hosts. An endpoint is the address of a
   machine and the number of a port on it. *)

IMPORT Atom, AtomList;

TYPE
  Port = [0 .. 65535];
  Address4 = RECORD a: ARRAY [0 .. 3] OF BITS 8 FOR [0 .. 255] END;
  Address16 = RECORD a: ARRAY [0 .. 15] OF BITS 8 FOR [0 .. 255] END;
  (* The bytes come in the order in which they are written. *)

  Address = Address4;
  Endpoint = RECORD addr: Address; port: Port END;

  EP = OBJECT port: Port := NullPort END; (* an endpoint of IPv4 or of IPv6 *)
  Endpoint4 = EP OBJECT adr: Address4 := NullAddress4 END;
  Endpoint16 = EP OBJECT adr: Address16 := NullAddress16 END;

CONST
  NullPort: Port = 0;
  NullAddress4 = Address4{ARRAY [0 .. 3] OF BITS 8 FOR [0 .. 255]{0, ..}};
  NullAddress16 = Address16{ARRAY [0 .. 15] OF BITS 8 FOR [0 .. 255]{0, ..}};
  NullAddress = NullAddress4;
  NullEndPoint = Endpoint{NullAddress, NullPort};

TYPE EC = AtomList.T;

EXCEPTION Error(EC);
(* The first atom is one of those below or in "TCP". The system's reason may follow. *)

VAR (*CONST*)
  LookupFailure: Atom.T; (* the name service gave no answer *)
  Unreachable: Atom.T;   (* no route leads to the address *)
  PortBusy: Atom.T;      (* something else is using the port *)
  NoResources: Atom.T;   (* the system is out of descriptors or memory *)

PROCEDURE GetHostByName (nm: TEXT; VAR (*OUT*) res: Address): BOOLEAN RAISES {Error};
(* Set "res" to an address of "nm", which is a name or in dotted form; or return
   FALSE if there is no such host. *)

PROCEDURE GetCanonicalByName (nm: TEXT): TEXT RAISES {Error};
PROCEDURE GetCanonicalByAddr (addr: Address): TEXT RAISES {Error};
(* The host's official name, or NIL if there is no such host. *)

PROCEDURE GetHostAddr (): Address;
(* An address of this machine: the loopback one only if it has no other. *)

PROCEDURE GetAddrInfo (READONLY name, service: TEXT): EP RAISES {Error};
(* The preferred endpoint for a host and a TCP service, each given by name or by
   number. One of them may be NIL or empty. An unknown one is a "LookupFailure". *)

PROCEDURE GetNameInfo (ep: EP; VAR (*OUT*) host, service: TEXT) RAISES {Error};
(* The reverse, giving numbers for what has no name. *)

END IP.
