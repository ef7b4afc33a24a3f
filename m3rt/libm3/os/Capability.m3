MODULE Capability;

IMPORT OSRandom, TimeStamp;

PROCEDURE New (): T =
  VAR t: T;
  BEGIN
    t.ts := TimeStamp.New();
    OSRandom.Fill(t.random);
    RETURN t
  END New;

PROCEDURE Equal (READONLY t1, t2: T): BOOLEAN =
  BEGIN
    RETURN t1 = t2
  END Equal;

PROCEDURE Hash (READONLY t: T): INTEGER =
  BEGIN
    RETURN TimeStamp.Hash(t.ts)
  END Hash;

BEGIN
END Capability.
