UNSAFE INTERFACE PosixWait;
(* Private to the library: the system calls behind "SchedulerPosix". Keep in step
   with PosixWait.c. *)

FROM Ctypes IMPORT int;

<*EXTERNAL m3_wait_poll*>
PROCEDURE Poll (fd, read, milliseconds: INTEGER): INTEGER;
(* The ordinal of a "SchedulerPosix.WaitResult". A signal makes it time out early. *)

<*EXTERNAL m3_wait_child*>
PROCEDURE Child (pid: int; VAR status: int): int;

END PosixWait.
