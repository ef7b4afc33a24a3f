(* Imports are simultaneous: a local name for an interface wins over a global one, and FROM brings in any kind of entity. *)
MODULE Main;
FROM East IMPORT Name, count, Colour, Full, Paint;
IMPORT IO AS Out, West AS East, East AS West, West AS Sunset;
FROM Fmt IMPORT Int;
BEGIN
  Out.Put(Name & " " & East.Name & " " & West.Name & "\n");
  INC(count); INC(East.count, 10); INC(Sunset.count, 100); Out.Put(Int(count) & " " & Int(West.count) & "\n");
  TRY Paint(Colour.Red); Paint(Sunset.Colour.Blue) EXCEPT Full(c) => Out.Put(Int(ORD(c)) & "\n") END;
  TRY RAISE East.Full(West.Shade.Red) EXCEPT Sunset.Full(c) => Out.Put(Int(ORD(c)) & "\n") END;
  West.Brush(Colour.Red); Out.Put(Int(count) & "\n")
END Main.
