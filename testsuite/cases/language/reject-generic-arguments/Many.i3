INTERFACE Many = Pair(Whole, Whole, Whole) END Many. (* ERROR generic-arity *)
