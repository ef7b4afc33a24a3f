MODULE SortedRealTbl = SortedTable (Real, Cell, RealTbl) END SortedRealTbl.
