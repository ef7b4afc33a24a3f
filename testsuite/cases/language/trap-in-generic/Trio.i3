INTERFACE Trio;
TYPE T = [1..3];
END Trio.
