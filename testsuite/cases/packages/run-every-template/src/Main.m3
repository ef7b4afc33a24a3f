MODULE Main;
IMPORT Assets, Bundle, Fmt, IO, KeyArraySort, KeyList, KeyListSort, KeyPQ, KeySeq, KeySetDef, KeySetList, Keys,
       Nothing, SortedKeyRefTbl, Text;
<*FATAL KeyPQ.Empty*>

PROCEDURE Show (n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END Show;

VAR
  keys := ARRAY [0 .. 2] OF INTEGER{3, 1, 2};
  table := NEW(SortedKeyRefTbl.Default).init();
  queue := NEW(KeyPQ.Default).init();
BEGIN
  KeyArraySort.Sort(keys);
  Show(keys[2]);
  Show(KeyListSort.Sort(KeyList.List2(9, 8)).head);
  Show(Keys.Length(Keys.List1(0)));
  EVAL table.put(1, NIL);
  Show(table.size());
  queue.insert(NEW(KeyPQ.Elt, priority := 4));
  Show(queue.min().priority);
  Show(NEW(KeySeq.T).fromArray(keys).gethi());
  Show(NEW(KeySetDef.T).fromArray(keys).size() + NEW(KeySetList.T).fromArray(keys).size());
  Show(Text.Length(Bundle.Get(Assets.Get(), "empty")) + ORD(Bundle.Get(Nothing.Get(), "made") = NIL));
  IO.Put(Bundle.Get(Assets.Get(), "made"))
END Main.
