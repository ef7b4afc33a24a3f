UNSAFE MODULE SchedulerPosix;

IMPORT PosixTime, PosixWait, Thread;
FROM Ctypes IMPORT int;

CONST Slice = ARRAY (* alertable *) BOOLEAN OF LONGREAL{3600.0D0, 0.05D0};

PROCEDURE Wait (fd: CARDINAL; read: BOOLEAN; timeout: LONGREAL; alertable: BOOLEAN): WaitResult
  RAISES {Thread.Alerted} =
  VAR
    deadline := PosixTime.Steady() + timeout;
    seconds := Slice[alertable];
    result: WaitResult;
  BEGIN
    REPEAT
      IF alertable AND Thread.TestAlert() THEN RAISE Thread.Alerted END;
      IF timeout >= 0.0D0 THEN
        seconds := MAX(0.0D0, MIN(seconds, deadline - PosixTime.Steady()))
      END;
      result := VAL(PosixWait.Poll(fd, ORD(read), CEILING(seconds * 1000.0D0)), WaitResult)
    UNTIL result # WaitResult.Timeout OR seconds = 0.0D0;
    RETURN result
  END Wait;

PROCEDURE IOWait (fd: CARDINAL; read: BOOLEAN; timeoutInterval: LONGREAL := -1.0D0): WaitResult =
  <*FATAL Thread.Alerted*>
  BEGIN
    RETURN Wait(fd, read, timeoutInterval, alertable := FALSE)
  END IOWait;

PROCEDURE IOAlertWait (fd: CARDINAL; read: BOOLEAN; timeoutInterval: LONGREAL := -1.0D0):
  WaitResult RAISES {Thread.Alerted} =
  BEGIN
    RETURN Wait(fd, read, timeoutInterval, alertable := TRUE)
  END IOAlertWait;

PROCEDURE WaitProcess (pid: int; VAR status: int): int =
  BEGIN
    RETURN PosixWait.Child(pid, status)
  END WaitProcess;

BEGIN
END SchedulerPosix.
