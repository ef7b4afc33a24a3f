INTERFACE OSClock;
(* Private to the library: what "Date" and "Tick" need from the system. *)

PROCEDURE Steady (): LONGREAL;
(* Seconds since some fixed moment, on a clock that nobody sets. *)

PROCEDURE LocalZone (time: LONGINT; VAR (*OUT*) secondsWest: INTEGER): TEXT;
(* The name and offset of the local zone at "time", in seconds since 1970. *)

END OSClock.
