INTERFACE CellQueue = Fifo(Cell) END CellQueue.
