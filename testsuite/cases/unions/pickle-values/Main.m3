MODULE Main;

IMPORT Fmt, IO, Pickle, Text, TextRd, TextWr;

<* FATAL ANY *>

TYPE
  Fruit = UNION Apple | Lemon | Orange END;
  Citrus = Fruit UNION Lemon | Orange END;
  List = UNION Nil | Cons(rest: List; fruit: Fruit) | Twice(left, right: List) | Back(box: Box) END;
  Sour = List UNION Nil | Cons(rest: Sour; fruit: Citrus) END;
  Box = REF RECORD
              small: ARRAY [0 .. 2] OF BITS 2 FOR Citrus;
              list: List;
              sour: Sour;
            END;

VAR size: CARDINAL;

PROCEDURE Copy (box: Box): Box =
  VAR wr := TextWr.New(); pickle: TEXT;
  BEGIN
    Pickle.Write(wr, box);
    pickle := TextWr.ToText(wr);
    size := Text.Length(pickle);
    RETURN Pickle.Read(TextRd.New(pickle))
  END Copy;

PROCEDURE Say (what: TEXT; holds: BOOLEAN) = BEGIN IO.Put(what & " " & Fmt.Bool(holds) & "\n") END Say;

CONST Constant = Sour.Cons(Sour.Cons(Sour.Nil, Citrus.Lemon), Citrus.Orange);

VAR box := NEW(Box); copy: Box;
BEGIN
  box.small[1] := Citrus.Orange;
  Say("initial", Copy(box)^ = box^);

  box.sour := Constant;
  box.list := List.Cons(COERCE(box.sour, List), Fruit.Apple);
  Say("one cell as two types", Copy(box)^ = box^);

  FOR i := 1 TO 100000 DO box.list := List.Cons(box.list, Fruit.Lemon) END;
  Say("long", Copy(box)^ = box^);

  box.list := List.Nil;
  FOR i := 1 TO 60 DO box.list := List.Twice(box.list, box.list) END;
  EVAL Copy(Copy(box));
  Say("shared", size < 500);

  box.list := List.Back(box);
  copy := Copy(NEW(Box, list := box.list));
  CASE copy.list OF
  | List.Back(inner) => Say("cycle through a reference", inner # box AND inner.list = copy.list)
  ELSE
    Say("variant", FALSE)
  END
END Main.
