INTERFACE CellSeqRep = SequenceRep (Cell, CellSeq) END CellSeqRep.
