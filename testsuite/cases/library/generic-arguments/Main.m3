(* The generics, instantiated by a client with records, packed integers and floats. *)
MODULE Main;

IMPORT Cell, CellList, CellListSort, CellSeq, CellSort, CellTbl, Fmt, IO, Int32, Int32Sort, RealTbl,
       SortedRealTbl;

VAR
  cells := ARRAY [0 .. 2] OF Cell.T{Cell.T{3, "c"}, Cell.T{1, "a"}, Cell.T{2, "b"}};
  numbers := ARRAY [0 .. 2] OF Int32.T{7, -7, 0};
  table := NEW(CellTbl.Default).init();
  byWeight := ARRAY [0 .. 1] OF RealTbl.T{NEW(RealTbl.Default).init(), NEW(SortedRealTbl.Default).init()};
  cell: Cell.T;
  number: Int32.T;
BEGIN
  IO.Put(CellTbl.DefaultBrand & "\n");
  FOR i := 1 TO 100 DO EVAL table.put(Cell.T{1, Fmt.Int(i)}, -i) END;
  FOR i := 1 TO 99 DO <* ASSERT table.delete(Cell.T{1, Fmt.Int(i)}, number) AND number = -i *> END;
  <* ASSERT table.get(Cell.T{1, "100"}, number) AND number = -100 AND table.size() = 1 *>

  FOR i := 0 TO LAST(byWeight) DO
    EVAL byWeight[i].put(0.0, cells[0]);
    <* ASSERT byWeight[i].get(-0.0, cell) AND cell = cells[0] AND NOT byWeight[i].get(0.5, cell) *>
  END;

  IO.Put(CellListSort.Sort(CellList.FromArray(cells)).head.name);
  CellSort.Sort(cells);
  IO.Put(NEW(CellSeq.T).fromArray(cells).remhi().name);
  Int32Sort.Sort(numbers);
  IO.Put(Fmt.Int(numbers[0]) & "\n")
END Main.
