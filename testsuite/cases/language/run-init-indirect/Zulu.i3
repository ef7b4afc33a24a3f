INTERFACE Zulu;
VAR value := 0;
END Zulu.
