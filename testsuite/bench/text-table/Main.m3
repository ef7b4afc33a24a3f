(* A text-keyed table: count words, then drop the rare ones, in rounds. *)
MODULE Main;
IMPORT IO, Fmt, Text, TextIntTbl;

CONST
  Vocabulary = 50000;
  WordsPerRound = 500000;
  Rounds = 4;

VAR seed := 1;

PROCEDURE NextWord (): TEXT =
  VAR letters: ARRAY [0 .. 15] OF CHAR; length := 0; n: INTEGER;
  BEGIN
    seed := (seed * 1021 + 7) MOD 2097143;
    n := seed MOD Vocabulary * 7919;
    REPEAT
      letters[length] := VAL(ORD('a') + n MOD 26, CHAR);
      INC(length);
      n := n DIV 26
    UNTIL n = 0;
    RETURN Text.FromChars(SUBARRAY(letters, 0, length))
  END NextWord;

VAR counts := NEW(TextIntTbl.Default).init(); word: TEXT; count, dropped: INTEGER;
BEGIN
  FOR round := 1 TO Rounds DO
    FOR i := 1 TO WordsPerRound DO
      word := NextWord();
      IF NOT counts.get(word, count) THEN count := 0 END;
      EVAL counts.put(word, count + 1)
    END;
    dropped := 0;
    FOR i := 1 TO Vocabulary DO
      word := NextWord();
      IF counts.get(word, count) AND count < 10 * round THEN
        EVAL counts.delete(word, count);
        INC(dropped, count)
      END
    END;
    IO.Put(Fmt.Int(counts.size()) & " words, dropped " & Fmt.Int(dropped) & "\n")
  END
END Main.
