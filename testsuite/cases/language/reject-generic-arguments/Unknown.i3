INTERFACE Unknown = Pair(Whole, Absent) END Unknown. (* ERROR missing-interface *)
