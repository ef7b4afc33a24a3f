INTERFACE AtomicAddress = Atomic(Address) END AtomicAddress.
