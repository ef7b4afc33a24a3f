(* RdCopy, RdUtils, RdExtras and NullRd. *)
MODULE Main;

IMPORT ASCII, Atom, AtomList, Fmt, IO, NullRd, Rd, RdCopy, RdExtras, RdUtils, Text, TextRd, TextWr;

<*FATAL ANY*>

EXCEPTION Enough;

PROCEDURE Copying () =
  VAR
    long := Fmt.Pad("end", 10000, '.');
    rd := TextRd.New(long);
    wr := TextWr.New();

  PROCEDURE Supply (VAR a: ARRAY OF CHAR): CARDINAL RAISES ANY =
    BEGIN
      RETURN Rd.GetSub(rd, a)
    END Supply;

  PROCEDURE Refuse (<*UNUSED*> READONLY a: ARRAY OF CHAR) RAISES {Enough} =
    BEGIN
      RAISE Enough
    END Refuse;

  BEGIN
    TRY EVAL RdCopy.ToProc(rd, Refuse) EXCEPT Enough => IO.Put("refused\n") END;
    IO.Put("copied " & Fmt.Int(RdCopy.ToWriter(rd, wr, 10)));
    IO.Put(" " & Fmt.Int(RdCopy.FromProc(wr, Supply, 5000)));
    IO.Put(" " & Fmt.Int(RdCopy.FromProc(wr, Supply)));
    IO.Put(" " & Fmt.Int(RdCopy.ToWriter(NEW(NullRd.T).init(), wr)) & "\n");
    <*ASSERT Text.Equal(TextWr.ToText(wr), long)*>
  END Copying;

PROCEDURE Find (source, pattern: TEXT; canonicalize: RdUtils.Canonicalize := NIL) =
  VAR rd := TextRd.New(source);
  BEGIN
    IO.Put("found at " & Fmt.Int(RdUtils.Find(rd, pattern, canonicalize)));
    IO.Put(" before [" & Rd.GetText(rd, 99) & "]\n")
  END Find;

PROCEDURE Words () =
  VAR
    rd := TextRd.New("  one,three," & Fmt.Pad("", 600, 'x') & " ");
    chars: ARRAY [0 .. 2] OF CHAR;
    comma := ASCII.Set{','};
  BEGIN
    <*ASSERT RdExtras.Skip(rd) = 'o'*>
    <*ASSERT RdExtras.GetChars(rd, chars, terminate := comma, unget := FALSE) = 3*>
    <*ASSERT RdExtras.GetUntil(rd, chars, comma) = 4*>
    IO.Put(Text.FromChars(chars) & "/" & RdExtras.GetText(rd, terminate := comma) & "\n");
    <*ASSERT Text.Length(RdExtras.GetText(rd, skip := comma)) = 600*>
    TRY EVAL RdExtras.Skip(rd) EXCEPT Rd.EndOfFile => IO.Put("only blanks\n") END
  END Words;

BEGIN
  Copying();
  Find("aabaabaabc!", "aabaabc");
  Find("abc", "");
  Find("abcab", "abd");
  Find("Hello World.", "wORLD", RdUtils.ToUpperCaseASCII);
  <*ASSERT RdUtils.FindChar(TextRd.New("xyz"), 'z') = 2*>
  IO.Put(RdUtils.FailureText(AtomList.List2(Atom.FromText("a"), Atom.FromText("b"))) & "\n");
  IO.Put(RdUtils.FailureText(NIL) & "\n");
  Words()
END Main.
