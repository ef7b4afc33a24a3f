INTERFACE AtomicRefany = Atomic(Refany) END AtomicRefany.
