(* Writes four pickles, or prints the character that each holds. Only the third fits both sizes of WIDECHAR. *)
MODULE Main;
IMPORT FileRd, FileWr, Fmt, IO, Params, Pickle, Text, Wr;
<*FATAL ANY*>

TYPE
  Char = REF RECORD byte: CHAR; wide: WIDECHAR END;
  Row = REF ARRAY OF WIDECHAR;
  Set = REF SET OF WIDECHAR;

PROCEDURE Write () =
  VAR row := NEW(Row, 3); set := NEW(Set);
  BEGIN
    row[2] := W'\xFFFF';
    set^ := SET OF WIDECHAR{LAST(WIDECHAR)};
    WITH values = ARRAY OF REFANY{NEW(Char, wide := LAST(WIDECHAR)), Text.FromWideChar(LAST(WIDECHAR)), row, set} DO
      FOR i := 0 TO LAST(values) DO
        WITH wr = FileWr.Open(Fmt.Int(i)) DO Pickle.Write(wr, values[i]); Wr.Close(wr) END
      END
    END
  END Write;

PROCEDURE Read (file: TEXT): WIDECHAR RAISES {Pickle.Error} =
  BEGIN
    TYPECASE Pickle.Read(FileRd.Open(file)) OF <*NOWARN*>
    | Char (char) => RETURN char.wide
    | TEXT (text) => RETURN Text.GetWideChar(text, 0)
    | Row (row) => RETURN row[2]
    | Set (set) => FOR c := FIRST(WIDECHAR) TO LAST(WIDECHAR) DO IF c IN set^ THEN RETURN c END END; RETURN W'?'
    END
  END Read;

BEGIN
  IF Text.Equal(Params.Get(1), "write") THEN
    Write()
  ELSE
    FOR i := 0 TO 3 DO
      TRY IO.Put(Fmt.Int(ORD(Read(Fmt.Int(i)))) & " ") EXCEPT Pickle.Error => IO.Put("refused ") END
    END
  END
END Main.
