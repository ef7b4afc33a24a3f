MODULE Main;
(* "tables.hex" holds two tables, as a user may have stored them. Every release
   must find their keys on every target: never write that file anew. *)

IMPORT FileRd, IntTextTbl, IO, Lex, Pickle, Rd, TextIntTbl, TextRd, TextWr, Wr;

<* FATAL ANY *>

CONST Keys = ARRAY OF TEXT{"", "ab", "seven 7", "thirteen 1313", "seventeen of them", W"S\x016Dd"};

PROCEDURE Stored (): Rd.T =
  VAR rd := FileRd.Open("tables.hex"); wr := TextWr.New();
  BEGIN
    REPEAT
      Wr.PutChar(wr, VAL(Lex.Unsigned(rd), CHAR));
      Lex.Skip(rd)
    UNTIL Rd.EOF(rd);
    RETURN TextRd.New(TextWr.ToText(wr))
  END Stored;

VAR
  rd := Stored();
  numbers: TextIntTbl.T := Pickle.Read(rd);
  texts: IntTextTbl.T := Pickle.Read(rd);
  number: INTEGER;
  text: TEXT;
BEGIN
  FOR i := 0 TO LAST(Keys) DO
    <* ASSERT numbers.get(Keys[i], number) AND texts.get(number, text) *>
    <* ASSERT numbers.put(text, i) *>
    IO.PutInt(number); IO.Put("\n")
  END
END Main.
