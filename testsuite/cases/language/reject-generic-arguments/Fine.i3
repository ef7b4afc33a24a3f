INTERFACE Fine = Pair(Whole, Whole) END Fine.
