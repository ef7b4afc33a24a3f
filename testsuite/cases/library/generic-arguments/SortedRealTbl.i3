INTERFACE SortedRealTbl = SortedTable (Real, RealTbl) END SortedRealTbl.
