GENERIC MODULE Pair (Elem);

PROCEDURE Swap (READONLY pair: T): T =
  VAR first: Elem.T := pair.second;
  BEGIN
    RETURN T{first, pair.first}
  END Swap;

BEGIN
END Pair.
