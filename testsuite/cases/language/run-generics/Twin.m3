MODULE Twin = Stack(Whole) END Twin.
