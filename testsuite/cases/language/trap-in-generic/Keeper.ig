GENERIC INTERFACE Keeper(Value);
VAR kept: Value.T;
PROCEDURE Keep(n: INTEGER);
END Keeper.
