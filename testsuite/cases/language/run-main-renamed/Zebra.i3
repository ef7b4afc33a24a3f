INTERFACE Zebra;
VAR state := "unready";
END Zebra.
