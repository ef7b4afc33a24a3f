UNSAFE MODULE AtomicInteger = Atomic(Integer, AtomicInteger) END AtomicInteger.
