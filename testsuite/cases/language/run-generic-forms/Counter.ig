GENERIC INTERFACE Counter();
VAR count := 0;
PROCEDURE Step();
END Counter.
