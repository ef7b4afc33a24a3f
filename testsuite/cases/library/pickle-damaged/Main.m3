MODULE Main;
(* Every truncation and every flipped bit must be noticed. Then the checksum is
   made to match, so that each of the other guards stands alone. *)

IMPORT Atom, Fmt, IO, Pickle, PickleBuffer, Rd, RTTypeFP, Text, TextRd, TextWr, Thread, Word, Wr;

<* FATAL Pickle.Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted, Wr.Failure *>

TYPE
  Bytes = REF ARRAY OF CHAR;
  Digit = REF [0 .. 9];
  Refs = REF ARRAY OF REFANY;
  EmptySets = REF ARRAY OF SET OF [1 .. 0];
  Padding = REF ARRAY OF ARRAY OF BITS 64 FOR RECORD END;
  Node = OBJECT next: Node; digit: Digit; set := SET OF [0 .. 2]{1}; name: TEXT; rest: Refs END;

CONST Header = "\211M3P\001";

PROCEDURE Outcome (pickle: TEXT): TEXT =
  BEGIN
    TRY
      EVAL Pickle.Read(TextRd.New(pickle));
      RETURN "accepted"
    EXCEPT
    | Pickle.Error (why) => RETURN why
    END
  END Outcome;

PROCEDURE Sealed (body: TEXT): TEXT =
  VAR bytes := NEW(Bytes, Text.Length(body)); sum: Word.T;
  BEGIN
    Text.SetChars(bytes^, body);
    sum := PickleBuffer.Checksum(0, bytes^);
    FOR i := 0 TO 3 DO body := body & Text.FromChar(VAL(Word.Extract(sum, 8 * i, 8), CHAR)) END;
    RETURN body
  END Sealed;

PROCEDURE Flipped (text: TEXT; bit: CARDINAL): TEXT =
  VAR at := bit DIV 8; byte := Word.Xor(ORD(Text.GetChar(text, at)), Word.LeftShift(1, bit MOD 8));
  BEGIN
    RETURN Text.Sub(text, 0, at) & Text.FromChar(VAL(byte, CHAR)) & Text.Sub(text, at + 1)
  END Flipped;

(* The start of the item for a referent of a type not named before. *)
PROCEDURE Referent (tc: CARDINAL): TEXT =
  VAR text := "\006\000"; fingerprint := RTTypeFP.ToFingerprint(tc);
  BEGIN
    FOR i := 0 TO 7 DO text := text & Text.FromChar(VAL(fingerprint.byte[i], CHAR)) END;
    RETURN text
  END Referent;

PROCEDURE Try (what, item: TEXT) =
  BEGIN
    IO.Put(what & ": " & Outcome(Sealed(Header & item)) & "\n")
  END Try;

VAR
  node := NEW(Node, digit := NEW(Digit), name := "name", rest := NEW(Refs, 9));
  wr := TextWr.New();
  whole: TEXT;
  missed := 0;
BEGIN
  node.next := node;
  node.digit^ := 7;
  node.rest[3] := Atom.FromText("atom");
  Pickle.Write(wr, node);
  whole := TextWr.ToText(wr);
  FOR length := 1 TO Text.Length(whole) - 1 DO
    IF NOT Text.Equal(Outcome(Text.Sub(whole, 0, length)), "the pickle is truncated") THEN INC(missed) END
  END;
  FOR bit := 0 TO 8 * Text.Length(whole) - 1 DO
    IF Text.Equal(Outcome(Flipped(whole, bit)), "accepted") THEN INC(missed) END;
    (* This may be a good pickle of something else, but must not crash. *)
    EVAL Outcome(Sealed(Text.Sub(Flipped(whole, bit), 0, Text.Length(whole) - 4)))
  END;
  IO.Put(Outcome(whole) & ", " & Fmt.Int(missed) & " missed\n");
  IO.Put(Outcome("plain text") & "\n" & Outcome("\211M3P\002") & "\n" & Outcome(Header & "\000sum!") & "\n");

  Try("digit 9", Referent(TYPECODE(Digit)) & "\001\011");
  Try("digit 10", Referent(TYPECODE(Digit)) & "\001\012");
  Try("two digits", Referent(TYPECODE(Digit)) & "\002\001\001");
  Try("member 3", Referent(TYPECODE(Node)) & "\001\010\000\000\000\000");
  Try("text for node", Referent(TYPECODE(Node)) & "\001\000\003\000\000\000\000");
  Try("node for digit", Referent(TYPECODE(Node)) & "\001\000\000\001\000\000\000");
  Try("huge array", Referent(TYPECODE(Refs)) & "\005\377\377\377\377\007");
  Try("4 MB of empty sets", Referent(TYPECODE(EmptySets)) & "\004\200\200\200\002");
  Try("64 MB of empty sets", Referent(TYPECODE(EmptySets)) & "\004\200\200\200\040");
  Try("2 MB of padding", Referent(TYPECODE(Padding)) & "\004\200\004\200\004");
  Try("huge text", "\003\377\377\377\377\007");
  Try("endless number", "\003\377\377\377\377\377\377\377\377\377\377");
  Try("huge character", "\004\004\377\377\377\177");
  Try("raw text", Referent(TYPECODE(TEXT)) & "\000");
  Try("raw atom", Referent(TYPECODE(Atom.T)) & "\000");
  Try("atom of NIL", "\005\000");
  Try("unknown type", "\006\000abcdefgh");
  Try("unnamed type", "\006\001");
  Try("forward", "\001\000");
  Try("special", "\002" & Text.Sub(Referent(TYPECODE(Node)), 1));
  Try("pseudo-pointer", "\007");
  Try("tag 8", "\010")
END Main.
