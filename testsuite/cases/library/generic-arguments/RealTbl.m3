MODULE RealTbl = Table (Real, Cell) END RealTbl.
