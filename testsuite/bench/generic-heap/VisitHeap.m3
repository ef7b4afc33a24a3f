MODULE VisitHeap = Heap(Visit) END VisitHeap.
