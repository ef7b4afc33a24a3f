MODULE CellSeq = Sequence (Cell, CellSeq, CellSeqRep) END CellSeq.
