INTERFACE RealTbl = Table (Real, Cell) END RealTbl.
