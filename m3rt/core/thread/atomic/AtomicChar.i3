INTERFACE AtomicChar = Atomic(Char) END AtomicChar.
