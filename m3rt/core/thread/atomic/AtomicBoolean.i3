INTERFACE AtomicBoolean = Atomic(Boolean) END AtomicBoolean.
