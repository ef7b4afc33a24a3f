MODULE Pickled EXPORTS Main;
IMPORT FileRd, FileWr, IO, Params, Pickle, Text, Wr;
<*FATAL ANY*>

TYPE
  Values = RECORD
    small : BITS 3 FOR [0 .. 7];
    signed: BITS 9 FOR [-200 .. 200];
    whole : INTEGER;
    long  : LONGINT;
    reals : RECORD short: REAL; long: LONGREAL END;
    wide  : WIDECHAR;
    set   : SET OF [0 .. 40];
    bits  : ARRAY [0 .. 2] OF BITS 1 FOR BOOLEAN;
  END;
  Node = OBJECT values: Values; name: TEXT; rows: REF ARRAY OF ARRAY OF CARDINAL; self: Node END;

VAR node := NEW(Node, name := "n" & W"\x03A9", rows := NEW(REF ARRAY OF ARRAY OF CARDINAL, 2, 3));
BEGIN
  node.values.small := 5; node.values.signed := -100; node.values.whole := -70000; node.values.long := -5000000000L;
  node.values.reals.short := 0.5; node.values.reals.long := -2.25D100; node.values.wide := W'\x03BB';
  node.values.set := SET OF [0 .. 40]{0, 31, 32, 40}; node.values.bits[2] := TRUE;
  node.rows[1, 2] := 300;
  node.self := node;
  IF Text.Equal(Params.Get(1), "write") THEN
    WITH wr = FileWr.Open(Params.Get(2)) DO Pickle.Write(wr, node); Wr.Close(wr) END
  ELSE
    WITH copy = NARROW(Pickle.Read(FileRd.Open(Params.Get(2))), Node) DO
      <*ASSERT copy.values = node.values AND Text.Equal(copy.name, node.name)*>
      <*ASSERT copy.rows^ = node.rows^ AND copy.self = copy*>
      IO.Put("same")
    END
  END
END Pickled.
