MODULE CellListSort = ListSort (Cell) END CellListSort.
