INTERFACE SchedulerPosix;
(* Waiting for a descriptor or a child process while other threads run on. *)

IMPORT Thread;
FROM Ctypes IMPORT int;

TYPE
  WaitResult = {
    Ready,   (* a read or write would not have waited, though it may fail *)
    Error,   (* the descriptor is not open *)
    FDError, (* it has an exceptional condition, such as urgent data *)
    Timeout};

PROCEDURE IOWait (fd: CARDINAL; read: BOOLEAN; timeoutInterval: LONGREAL := -1.0D0): WaitResult;
(* Wait until "fd" can be read or, if "read" is FALSE, written. Give up after
   "timeoutInterval" seconds unless that is negative, but look at least once. *)

PROCEDURE IOAlertWait (fd: CARDINAL; read: BOOLEAN; timeoutInterval: LONGREAL := -1.0D0):
  WaitResult RAISES {Thread.Alerted};
(* Likewise, noticing an alert within a twentieth of a second. *)

PROCEDURE WaitProcess (pid: int; VAR status: int): int;
(* C's "waitpid(pid, &status, 0)", repeated if a signal interrupts it. *)

END SchedulerPosix.
