INTERFACE Risky = Leak(Raw) END Risky. (* ERROR unsafe-interface *)
