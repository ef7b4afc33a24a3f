(* Writing a file line by line, then copying it line by line. *)
MODULE Main;
IMPORT FS, FileRd, FileWr, Fmt, IO, Rd, Text, Wr;

<*FATAL ANY*>

CONST
  Lines = 1000000;
  Rounds = 3;
  Original = "line-io-original.tmp";
  Copy = "line-io-copy.tmp";
  Words = ARRAY [0 .. 3] OF TEXT{
    "ok", "request served from the cache", "retrying after a timeout on the second replica",
    "connection closed by the peer while a response was still being written"};

PROCEDURE Write () =
  VAR wr := FileWr.Open(Original);
  BEGIN
    FOR i := 1 TO Lines DO Wr.PutText(wr, Fmt.Int(i) & " " & Words[i * 7 MOD 11 MOD 4] & "\n") END;
    Wr.Close(wr)
  END Write;

PROCEDURE CopyLongLines () =
  VAR
    rd := FileRd.Open(Original);
    wr := FileWr.Open(Copy);
    characters, copied := 0;
  BEGIN
    WHILE NOT Rd.EOF(rd) DO
      WITH line = Rd.GetLine(rd) DO
        INC(characters, Text.Length(line));
        IF Text.Length(line) > 20 THEN
          Wr.PutText(wr, line);
          Wr.PutChar(wr, '\n');
          INC(copied)
        END
      END
    END;
    Rd.Close(rd);
    Wr.Close(wr);
    IO.Put(Fmt.Int(characters) & " " & Fmt.Int(copied) & "\n")
  END CopyLongLines;

BEGIN
  FOR round := 1 TO Rounds DO
    Write();
    CopyLongLines();
    FS.DeleteFile(Original);
    FS.DeleteFile(Copy)
  END
END Main.
