GENERIC INTERFACE Cell(Elem);
VAR held: Elem.T; (* ERROR misplaced-open-array *)
CONST Name = Elem.Brand; (* ERROR not-in-interface *)
END Cell.
