MODULE Ints = Stack(Whole) END Ints.
