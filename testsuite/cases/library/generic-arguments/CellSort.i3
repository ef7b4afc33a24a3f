INTERFACE CellSort = ArraySort (Cell) END CellSort.
