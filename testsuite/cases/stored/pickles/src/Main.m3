MODULE Main;
(* Every release must read the files in "data", on every target: never write one anew.

     pickles FILE...               checks the specimens in the files, and prints their names
     pickles -write FILE [NAME...] stores these specimens, or all, in a new file

   A file is a series of pickled texts: the writer's word size, then for each
   specimen its name and the bytes that "Pickle" and "Pickle2" made of it. *)

IMPORT FileRd, FileWr, Fmt, IO, Params, Pickle, Pickle2, Rd, Specimen, Text, TextRd, TextSetDef, TextWr, Wr;
IMPORT Specimens; <* NOWARN *>

<* FATAL ANY *>

VAR
  ownWordSize := Fmt.Int(BITSIZE(INTEGER));
  checked := NEW(TextSetDef.T).init(); (* such as "32 IntSeq" *)

PROCEDURE Write (path: TEXT; READONLY names: ARRAY OF TEXT) =
  VAR file := FileWr.Open(path); bytes := TextWr.New();
  BEGIN
    Pickle.Write(file, ownWordSize);
    FOR i := 0 TO LAST(names) DO
      Pickle.Write(file, names[i]);
      Pickle.Write(bytes, Specimen.Named(names[i]).make());
      Pickle.Write(file, TextWr.ToText(bytes));
      Pickle2.Write(bytes, Specimen.Named(names[i]).make());
      Pickle.Write(file, TextWr.ToText(bytes))
    END;
    Wr.Close(file)
  END Write;

PROCEDURE CheckFile (path: TEXT) =
  VAR file := FileRd.Open(path); wordSize: TEXT := Pickle.Read(file); name, bytes: TEXT;
  BEGIN
    WHILE NOT Rd.EOF(file) DO
      name := Pickle.Read(file);
      FOR writer := 1 TO 2 DO
        bytes := Pickle.Read(file);
        Check(name, wordSize, bytes, Pickle.Read);
        Check(name, wordSize, bytes, Pickle2.Read)
      END;
      EVAL checked.insert(wordSize & " " & name)
    END;
    Rd.Close(file)
  END CheckFile;

PROCEDURE Check (name, wordSize, bytes: TEXT; read: PROCEDURE (rd: Rd.T): REFANY RAISES ANY) =
  VAR specimen := Specimen.Named(name); isReadable := specimen.crosses OR Text.Equal(wordSize, ownWordSize);
  BEGIN
    TRY
      specimen.check(read(TextRd.New(bytes)));
      <* ASSERT isReadable WITH name & " now crosses between word sizes" *>
    EXCEPT
    | Pickle.Error (why) => <* ASSERT NOT isReadable WITH name & ": " & why *>
    | Pickle2.Error (why) => <* ASSERT NOT isReadable WITH name & ": " & why *>
    END
  END Check;

VAR names := Specimen.Names();
BEGIN
  IF Text.Equal(Params.Get(1), "-write") THEN
    IF Params.Count > 3 THEN
      names := NEW(REF ARRAY OF TEXT, Params.Count - 3);
      FOR i := 0 TO LAST(names^) DO names[i] := Params.Get(3 + i) END
    END;
    Write(Params.Get(2), names^)
  ELSE
    FOR i := 1 TO Params.Count - 1 DO CheckFile(Params.Get(i)) END;
    FOR i := 0 TO LAST(names^) DO
      <* ASSERT checked.member("32 " & names[i]) AND checked.member("64 " & names[i]) WITH "no data for " & names[i] *>
      IO.Put(names[i] & "\n")
    END
  END
END Main.
