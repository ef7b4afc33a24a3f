UNSAFE INTERFACE PosixTime;
(* Private to the library: the system's clocks and its local time zone. Keep in
   step with PosixTime.c. *)

FROM Ctypes IMPORT char_star;

<*EXTERNAL m3_time_now*>
PROCEDURE Now (): LONGREAL;
(* Seconds since 1970 began in UTC, as a multiple of "Grain". *)

CONST Grain = 1.0D0 / 1048576.0D0; (* near a microsecond, and exact in binary *)

<*EXTERNAL m3_time_steady*>
PROCEDURE Steady (): LONGREAL;
(* Seconds since some fixed moment, on a clock that nobody sets. *)

<*EXTERNAL m3_time_zone*>
PROCEDURE LocalZone (time: LONGINT; VAR secondsWest: INTEGER): char_star;
(* The name and offset of the local zone at "time", or NIL if they are unknown. *)

END PosixTime.
