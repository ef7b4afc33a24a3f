GENERIC INTERFACE Leak(Elem);
TYPE T = Raw.T; (* ERROR undeclared-name *)
END Leak.
