MODULE Fine = Pair(Whole, Whole) END Fine. (* ERROR missing-generic *)
