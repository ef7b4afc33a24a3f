INTERFACE CellSeq = Sequence (Cell) END CellSeq.
