UNSAFE MODULE OSRandom;

IMPORT PosixHost;

PROCEDURE Fill (VAR bytes: ARRAY OF BITS 8 FOR [0 .. 255]) =
  VAR result := PosixHost.getentropy(ADR(bytes[0]), NUMBER(bytes));
  BEGIN
    <*ASSERT result = 0 WITH "the system has no source of random bytes"*>
  END Fill;

BEGIN
END OSRandom.
