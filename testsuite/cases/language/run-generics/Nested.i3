INTERFACE Nested = Stack(Ints) END Nested.
