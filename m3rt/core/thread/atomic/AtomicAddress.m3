UNSAFE MODULE AtomicAddress = Atomic(Address, AtomicAddress) END AtomicAddress.
