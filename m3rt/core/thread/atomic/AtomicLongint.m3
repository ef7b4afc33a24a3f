UNSAFE MODULE AtomicLongint = Atomic(Longint, AtomicLongint) END AtomicLongint.
