UNSAFE MODULE AtomicChar = Atomic(Char, AtomicChar) END AtomicChar.
