GENERIC INTERFACE Punning(From);
CONST Size = 2 * BYTESIZE(From.T);
PROCEDURE Bits(x: From.T): INTEGER;
END Punning.
