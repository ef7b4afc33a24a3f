MODULE Main;
(* Pickles of a "Box" with their parts made up, and a checksum that matches. *)

IMPORT IO, Pickle, PickleBuffer, Text, TextRd, TextWr, Word;

<* FATAL ANY *>

TYPE
  Fruit = UNION Apple | Lemon | Orange END;
  Citrus = Fruit UNION Lemon | Orange END;
  List = UNION Nil | Cons(fruit: Fruit; rest: List) | Snoc(fruit: Fruit; rest: List) END;
  Sour = List UNION Nil | Cons(fruit: Citrus; rest: Sour) END;
  Box = REF RECORD citrus: Citrus; list: List; sour: Sour; any: REFANY END;

CONST UpToBlock = 15; (* the header, the item's tag and the type *)

PROCEDURE Try (what, rest: TEXT) =
  VAR wr := TextWr.New(); pickle: TEXT; bytes: ARRAY [0 .. 99] OF CHAR; sum: Word.T;
  BEGIN
    Pickle.Write(wr, NEW(Box));
    pickle := Text.Sub(TextWr.ToText(wr), 0, UpToBlock) & rest;
    Text.SetChars(bytes, pickle);
    sum := PickleBuffer.Checksum(0, SUBARRAY(bytes, 0, Text.Length(pickle)));
    FOR i := 0 TO 3 DO pickle := pickle & Text.FromChar(VAL(Word.Extract(sum, 8 * i, 8), CHAR)) END;
    TRY
      EVAL Pickle.Read(TextRd.New(pickle));
      IO.Put(what & ": accepted\n")
    EXCEPT
    | Pickle.Error (why) => IO.Put(what & ": " & why & "\n")
    END
  END Try;

CONST
  Apples = "\000\002\000\000"; (* a new cell: Apple, then Nil *)
  Lemons = "\000\002\001\000";

BEGIN
  Try("good", "\003\001\001\001" & Apples & Lemons & "\000");
  Try("Apple as Citrus", "\003\000\000\000\000");
  Try("no such variant", "\003\001\003\000\000");
  Try("Snoc as Sour", "\003\001\000\002" & Lemons & "\000");
  Try("Apple within Sour", "\003\001\000\001" & Apples & "\000");
  Try("List shared as Sour", "\003\001\001\001" & Apples & "\001\000");
  Try("Cons shared as Snoc", "\003\001\001\000" & "\000\002\000\002" & "\001\000");
  Try("unread cell", "\003\001\001\000\001\000");
  Try("cell as REFANY", "\003\001\001\000" & Apples & "\001\001");
  Try("endless", "\003\001\001\000" & "\000\002\000\001" & "\000\002\000\001" & "\001\000")
END Main.
