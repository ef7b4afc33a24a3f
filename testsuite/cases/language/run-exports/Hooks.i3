INTERFACE Hooks;
VAR changes := 0;
PROCEDURE Changed(n: INTEGER);
END Hooks.
