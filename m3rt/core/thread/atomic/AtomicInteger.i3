INTERFACE AtomicInteger = Atomic(Integer) END AtomicInteger.
