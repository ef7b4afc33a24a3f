INTERFACE CellList = List (Cell) END CellList.
