MODULE CellSort = ArraySort (Cell) END CellSort.
