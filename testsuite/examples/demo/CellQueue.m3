MODULE CellQueue = Fifo(Cell) END CellQueue.
