UNSAFE MODULE AtomicBoolean = Atomic(Boolean, AtomicBoolean) END AtomicBoolean.
