(* Threads share the writer and the reader of one pipe, and no line is torn or lost. *)
MODULE Main;

IMPORT FileRd, FileWr, Fmt, IO, Pipe, Rd, Text, Thread, Wr;

<*FATAL ANY*>

CONST Lines = 1000;

TYPE
  Letter = ['a' .. 'd'];
  Writer = Thread.Closure OBJECT letter: Letter OVERRIDES apply := Write END;
  Reader = Thread.Closure OBJECT seen := ARRAY Letter OF INTEGER{0, ..} OVERRIDES apply := Read END;

PROCEDURE Line (letter: Letter): TEXT =
  BEGIN
    RETURN Fmt.Pad("", ORD(letter), letter)
  END Line;

PROCEDURE Write (self: Writer): REFANY =
  VAR line := Line(self.letter) & "\n";
  BEGIN
    FOR i := 1 TO Lines DO Wr.PutText(wr, line) END;
    RETURN NIL
  END Write;

PROCEDURE Read (self: Reader): REFANY =
  BEGIN
    TRY
      LOOP
        WITH line = Rd.GetLine(rd), letter = Text.GetChar(line, 0) DO
          <*ASSERT Text.Equal(line, Line(letter))*>
          INC(self.seen[letter])
        END
      END
    EXCEPT
    | Rd.EndOfFile => RETURN self
    END
  END Read;

VAR
  hr, hw: Pipe.T;
  rd: Rd.T;
  wr: Wr.T;
  readers, writers: ARRAY Letter OF Thread.T;
  total := ARRAY Letter OF INTEGER{0, ..};

BEGIN
  Pipe.Open(hr, hw);
  rd := NEW(FileRd.T).init(hr);
  wr := NEW(FileWr.T).init(hw);
  FOR c := FIRST(Letter) TO LAST(Letter) DO
    readers[c] := Thread.Fork(NEW(Reader));
    writers[c] := Thread.Fork(NEW(Writer, letter := c))
  END;
  FOR c := FIRST(Letter) TO LAST(Letter) DO EVAL Thread.Join(writers[c]) END;
  Wr.Close(wr);
  FOR r := FIRST(Letter) TO LAST(Letter) DO
    WITH reader = NARROW(Thread.Join(readers[r]), Reader) DO
      FOR c := FIRST(Letter) TO LAST(Letter) DO INC(total[c], reader.seen[c]) END
    END
  END;
  FOR c := FIRST(Letter) TO LAST(Letter) DO IO.Put(Fmt.Char(c) & " " & Fmt.Int(total[c]) & "\n") END
END Main.
