UNSAFE MODULE Trial;

IMPORT Pickle2, PickleBuffer, PickleFormat, Rd, RTCollector, RTRegion, Soundness;
IMPORT Text, TextRd, TextWr, Thread, Word;

<* FATAL ANY *>

CONST MaxHeapGrowth = 32 * 1024 * 1024;

PROCEDURE Run (input: TEXT): BOOLEAN =
  VAR value: REFANY; heapBefore := RTRegion.mappedBytes;
  BEGIN
    TRY
      TRY
        value := ReadWithAnyChecksum(input)
      FINALLY
        <* ASSERT RTRegion.mappedBytes - heapBefore <= MaxHeapGrowth *>
      END
    EXCEPT
    | Rd.EndOfFile => <* ASSERT Text.Empty(input) *> RETURN FALSE
    | Pickle2.Error => RETURN FALSE
    END;
    RTCollector.Collect();
    Soundness.Check(value, maxDepth := Text.Length(input));
    WITH again = Pickled(value) DO <* ASSERT Text.Equal(Pickled(Pickle2.Read(TextRd.New(again))), again) *> END;
    RETURN TRUE
  END Run;

PROCEDURE Pickled (value: REFANY): TEXT =
  VAR wr := TextWr.New();
  BEGIN
    Pickle2.Write(wr, value);
    RETURN TextWr.ToText(wr)
  END Pickled;

(* Only the reader can tell where a pickle ends, so it gets a second try. *)
PROCEDURE ReadWithAnyChecksum (input: TEXT): REFANY RAISES {Pickle2.Error, Rd.EndOfFile} =
  VAR rd := TextRd.New(input);
  BEGIN
    TRY
      RETURN Pickle2.Read(rd)
    EXCEPT
    | Pickle2.Error (why) =>
        IF NOT Text.Equal(why, "the checksum of the pickle is wrong") THEN RAISE Pickle2.Error(why) END
    END;
    rd := TextRd.New(WithChecksum(Text.Sub(input, 0, Rd.Index(rd) - PickleFormat.ChecksumBytes)));
    (* A reader with an override takes another way through the library. *)
    RETURN NEW(Pickle2.Reader, rd := rd, read := ReadByOverride).read()
  END ReadWithAnyChecksum;

PROCEDURE ReadByOverride (reader: Pickle2.Reader): REFANY
  RAISES {Pickle2.Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN Pickle2.Reader.read(reader)
  END ReadByOverride;

PROCEDURE WithChecksum (bytes: TEXT): TEXT =
  VAR chars := NEW(REF ARRAY OF CHAR, Text.Length(bytes)); checksum: Word.T;
  BEGIN
    Text.SetChars(chars^, bytes);
    checksum := PickleBuffer.Checksum(0, chars^);
    FOR i := 0 TO PickleFormat.ChecksumBytes - 1 DO
      bytes := bytes & Text.FromChar(VAL(Word.Extract(checksum, 8 * i, 8), CHAR))
    END;
    RETURN bytes
  END WithChecksum;

BEGIN
END Trial.
