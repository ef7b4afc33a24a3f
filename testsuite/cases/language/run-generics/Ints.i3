INTERFACE Ints = Stack(Whole) END Ints.
