INTERFACE Valve;
CONST Size = 1;
END Valve.
