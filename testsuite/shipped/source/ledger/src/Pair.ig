GENERIC INTERFACE Pair (Elem);

TYPE T = RECORD first, second: Elem.T END;

PROCEDURE Swap (READONLY pair: T): T;

END Pair.
