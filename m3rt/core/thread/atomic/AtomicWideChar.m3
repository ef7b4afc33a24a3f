UNSAFE MODULE AtomicWideChar = Atomic(WideChar, AtomicWideChar) END AtomicWideChar.
