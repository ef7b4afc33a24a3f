INTERFACE Few = Pair(Whole) END Few. (* ERROR generic-arity *)
