UNSAFE INTERFACE PosixHost;
(* Private to the library: facts about the machine and the user. Keep in step
   with PosixHost.c. *)

FROM Ctypes IMPORT char_star, int;

TYPE Fact = {HostName, Architecture, SystemName, SystemVersion, UserName, UserHome};

<*EXTERNAL m3_host_fact*>
PROCEDURE Get (fact: INTEGER): char_star;
(* The "Fact" of that ordinal, which the caller frees; or NIL if it is unknown. *)

<*EXTERNAL*> PROCEDURE getentropy (bytes: ADDRESS; count: INTEGER): int;

END PosixHost.
