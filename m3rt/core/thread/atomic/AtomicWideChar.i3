INTERFACE AtomicWideChar = Atomic(WideChar) END AtomicWideChar.
