UNSAFE MODULE MachineID;

IMPORT PosixSocket;

PROCEDURE CanGet (VAR (*OUT*) t: T): BOOLEAN =
  BEGIN
    t := Get();
    RETURN TRUE
  END CanGet;

PROCEDURE Get (): T =
  VAR t: T; own: PosixSocket.Endpoint;
  BEGIN
    PosixSocket.GetOwnAddress(own);
    t.r[0] := 0;
    t.r[1] := 0;
    SUBARRAY(t.r, 2, 4) := SUBARRAY(own.address, 0, 4);
    RETURN t
  END Get;

BEGIN
END MachineID.
