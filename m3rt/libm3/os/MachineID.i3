INTERFACE MachineID;
(* Six bytes that tell this machine from others on its network: two zeros,
   and then its IPv4 address. *)

TYPE T = RECORD r: ARRAY [0 .. 5] OF BITS 8 FOR [0 .. 255] END;

PROCEDURE Get (): T;
(* A machine without a network has its loopback address. *)

PROCEDURE CanGet (VAR (*OUT*) t: T): BOOLEAN;
(* Set "t" to "Get()". That cannot fail, so the result is TRUE. *)

END MachineID.
