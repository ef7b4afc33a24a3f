INTERFACE VisitHeap = Heap(Visit) END VisitHeap.
