MODULE Main;
(* "sample.hex" is a pickle of version 1, as a user may have stored it. Every
   release must read it on every target: never write that file anew. *)

IMPORT Atom, FileRd, Fmt, IO, Lex, Pickle, Rd, RefList, Text, TextRd, TextWr, Wr;

<* FATAL ANY *>

TYPE
  Suit = {Clubs, Diamonds, Hearts, Spades};
  Card = RECORD suit: BITS 2 FOR Suit; rank: BITS 6 FOR [-1 .. 13] END;
  Hand = REF ARRAY OF Card;
  Person = MUTEX BRANDED "Sample.Person" OBJECT name: TEXT; partner: Person END;
  Player = Person OBJECT
             role: Atom.T;
             score: INTEGER;
             games: CARDINAL;
             winnings: LONGINT;
             luck: REAL;
             skill: LONGREAL;
             initial: WIDECHAR;
             letters: SET OF CHAR;
             hand: Hand;
             notes: RefList.T;
           END;

PROCEDURE Sample (): Player =
  VAR
    player := NEW(Player, name := "North", role := Atom.FromText("dealer"), score := -70000, games := 300,
                  winnings := 5000000000L, luck := 0.5, skill := -2.25D0, initial := W'\x03A9',
                  letters := SET OF CHAR{'A', 'z'}, hand := NEW(Hand, 2));
  BEGIN
    player.partner := NEW(Person, name := W"S\x016Dd", partner := player);
    player.hand^ := ARRAY OF Card{Card{Suit.Spades, 13}, Card{Suit.Diamonds, -1}};
    player.notes := RefList.List2(player.hand, player.name);
    RETURN player
  END Sample;

PROCEDURE Stored (): TEXT =
  VAR rd := FileRd.Open("sample.hex"); wr := TextWr.New();
  BEGIN
    REPEAT
      Wr.PutChar(wr, VAL(Lex.Unsigned(rd), CHAR));
      Lex.Skip(rd)
    UNTIL Rd.EOF(rd);
    RETURN TextWr.ToText(wr)
  END Stored;

VAR made := Sample(); p: Player := Pickle.Read(TextRd.New(Stored())); wr := TextWr.New();
BEGIN
  IO.Put(p.name & " " & Atom.ToText(p.role) & " " & Fmt.Int(p.score) & " " & Fmt.Int(p.games) & " ");
  IO.Put(Fmt.LongInt(p.winnings) & " " & Fmt.Real(p.luck) & " " & Fmt.LongReal(p.skill) & "\n");
  <* ASSERT p.initial = made.initial AND p.letters = made.letters AND p.hand^ = made.hand^ *>
  <* ASSERT p.partner.partner = p AND Text.Equal(p.partner.name, made.partner.name) *>
  <* ASSERT p.notes.head = p.hand AND p.notes.tail.head = p.name *>
  Pickle.Write(wr, made);
  IO.Put("written alike: " & Fmt.Bool(Text.Equal(TextWr.ToText(wr), Stored())) & "\n")
END Main.
