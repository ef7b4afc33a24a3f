INTERFACE Opened = Cell(Chars) END Opened.
