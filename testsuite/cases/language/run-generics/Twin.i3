INTERFACE Twin = Stack(Whole) END Twin.
