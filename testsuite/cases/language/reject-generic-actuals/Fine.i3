INTERFACE Fine = Cell(Whole) END Fine.
