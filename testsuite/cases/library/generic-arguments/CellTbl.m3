MODULE CellTbl = Table (Cell, Int32) END CellTbl.
