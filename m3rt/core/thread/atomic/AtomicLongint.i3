INTERFACE AtomicLongint = Atomic(Longint) END AtomicLongint.
