GENERIC MODULE Driver(Left, Right, Same);
IMPORT IO, Fmt, Counter, Pun;
FROM Same IMPORT Name;
BEGIN
  Counter.Step(); Counter.Step(); Counter.Step();
  IO.Put(Left.Name & " " & Right.Name & " " & Name & " " & Fmt.Int(Counter.count) & "\n");
  IO.Put(Fmt.Int(Pun.Bits(1.0)) & " " & Fmt.Int(Pun.Size) & "\n")
END Driver.
