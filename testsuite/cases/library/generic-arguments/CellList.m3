MODULE CellList = List (Cell) END CellList.
