MODULE Main;
(* Each value here is larger than the stack, and no variable on the stack holds it. *)
IMPORT Fmt, IO, RTCollector;

CONST N = 10000000;
TYPE
  Bytes = REF ARRAY OF CHAR;
  Block = ARRAY [1 .. N] OF CHAR;
  Texts = REF ARRAY OF TEXT;
  Two = ARRAY [1 .. 2] OF Block;
  Box = RECORD block: Block; count: INTEGER END;

VAR open := NEW(Bytes, N); fixed := NEW(REF Block); texts := NEW(Texts, N DIV 8); letter := 'x';
  mutex := NEW(MUTEX);

PROCEDURE ChangeOpen (): Bytes = BEGIN open[5] := 'x'; RETURN NEW(Bytes, N) END ChangeOpen;
PROCEDURE ChangeFixed (): REF Block = BEGIN fixed[5] := 'x'; RETURN NEW(REF Block) END ChangeFixed;
PROCEDURE Count (): INTEGER = BEGIN fixed[6] := 'y'; RETURN 3 END Count;
PROCEDURE Copy (): Block = BEGIN LOCK mutex DO RETURN fixed^ END END Copy;

(* Only the copy keeps the texts alive. *)
PROCEDURE ByValue (copy: ARRAY OF TEXT): TEXT =
  BEGIN
    texts[7] := NIL;
    copy[8] := Fmt.Int(888888);
    RTCollector.Collect();
    FOR i := 1 TO 1000 DO texts[9] := Fmt.Int(999999) END;
    RETURN copy[7] & " " & copy[8]
  END ByValue;

VAR box := NEW(REF Box);
BEGIN
  IO.Put(Fmt.Bool(open^ = ChangeOpen()^) & " " & Fmt.Bool(fixed^ = ChangeFixed()^) & "\n");
  IO.Put(Fmt.Bool(fixed^ = Block{letter, ..}) & " " & Fmt.Char(Copy()[5]) & "\n");
  box^ := Box{fixed^, Count()};
  IO.Put(Fmt.Int(ORD(box.block[6])) & " " & Fmt.Int(box.count) & "\n");
  WITH two = NEW(REF Two) DO two^ := Two{fixed^, ..}; IO.Put(Fmt.Char(two[2, 6]) & "\n") END;
  texts[7] := Fmt.Int(777777);
  IO.Put(ByValue(texts^) & "\n")
END Main.
