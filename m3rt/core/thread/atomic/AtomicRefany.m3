UNSAFE MODULE AtomicRefany = Atomic(Refany, AtomicRefany) END AtomicRefany.
