INTERFACE CellListSort = ListSort (Cell, CellList) END CellListSort.
