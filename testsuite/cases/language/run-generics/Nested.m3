MODULE Nested = Stack(Ints) END Nested.
