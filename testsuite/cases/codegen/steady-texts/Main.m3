(* Loops that read a text, which is or only seems to be the same throughout. *)
MODULE Main;
IMPORT IO, RuntimeError, Text, TextClass;

VAR global: TEXT;

PROCEDURE Show (label: TEXT; n: INTEGER) =
  BEGIN
    IO.Put(label & " "); IO.PutInt(n); IO.Put("\n")
  END Show;

PROCEDURE Occurrences (t, pattern: TEXT): INTEGER =
  VAR count, j := 0;
  BEGIN
    FOR i := 0 TO Text.Length(t) - Text.Length(pattern) DO
      j := 0;
      WHILE j < Text.Length(pattern) AND Text.GetChar(t, i + j) = Text.GetChar(pattern, j) DO INC(j) END;
      IF j = Text.Length(pattern) THEN INC(count) END
    END;
    RETURN count
  END Occurrences;

(* How many characters are read before one fails. *)
PROCEDURE Runaway (t: TEXT; i, step: INTEGER): INTEGER =
  VAR count := 0;
  BEGIN
    TRY
      LOOP IF Text.GetChar(t, i) # '?' THEN INC(count) END; INC(i, step) END
    EXCEPT
      RuntimeError.E (fault) =>
        IF fault = RuntimeError.T.ValueOutOfRange THEN RETURN -count ELSE RETURN count END
    END
  END Runaway;

PROCEDURE Clip (VAR t: TEXT) = BEGIN t := Text.Sub(t, 1) END Clip;
PROCEDURE ClipGlobal () = BEGIN Clip(global) END ClipGlobal;

PROCEDURE ThroughFormal (VAR alias: TEXT; rest: TEXT): INTEGER =
  VAR n := 0;
  BEGIN
    WHILE n < 9 AND Text.GetChar(global, 0) = 'a' DO alias := rest; INC(n) END;
    RETURN n
  END ThroughFormal;

(* Each loop ends early only if it sees the change. *)
PROCEDURE Changing () =
  VAR t, captured := "aab"; n := 0;
  PROCEDURE ClipCaptured () = BEGIN Clip(captured) END ClipCaptured;
  BEGIN
    WHILE n < 9 AND Text.GetChar(t, 0) = 'a' DO t := "b"; INC(n) END;
    Show("assigned", n);
    t := "aab"; n := 0;
    WHILE n < 9 AND Text.GetChar(t, 0) = 'a' DO Clip(t); INC(n) END;
    Show("by VAR", n);
    t := "aab"; n := 0;
    WITH alias = t DO WHILE n < 9 AND Text.GetChar(t, 0) = 'a' DO alias := "b"; INC(n) END END;
    Show("through WITH", n);
    n := 0;
    WHILE n < 9 AND Text.GetChar(captured, 0) = 'a' DO ClipCaptured(); INC(n) END;
    Show("by a local procedure", n);
    global := "aab"; n := 0;
    WHILE n < 9 AND Text.GetChar(global, 0) = 'a' DO ClipGlobal(); INC(n) END;
    Show("by a callee", n);
    global := "aab";
    Show("through a formal", ThroughFormal(global, "b"))
  END Changing;

PROCEDURE ThroughCapturedAlias (t: TEXT) =
  VAR n := 0;
  BEGIN
    WITH first = t, alias = first DO
      PROCEDURE Change () = BEGIN Clip(alias) END Change;
      BEGIN
        WHILE n < 9 AND Text.GetChar(t, 0) = 'a' DO Change(); INC(n) END
      END
    END;
    Show("by a local procedure through WITH", n)
  END ThroughCapturedAlias;

(* Reading a text of this class changes "global". *)
TYPE Restless = TEXT OBJECT OVERRIDES get_info := Describe; get_char := Fetch END;

PROCEDURE Describe (<*UNUSED*> t: Restless; VAR info: TextClass.Info) =
  BEGIN
    info := TextClass.Info{NIL, 1, FALSE}
  END Describe;

PROCEDURE Fetch (<*UNUSED*> t: Restless; <*UNUSED*> i: CARDINAL): CHAR =
  BEGIN
    ClipGlobal();
    RETURN 'a'
  END Fetch;

PROCEDURE ByMethod (restless: TEXT) =
  VAR t := "a"; n := 0;
  BEGIN
    global := "aaab";
    WHILE n < 9 AND Text.GetChar(global, 0) = Text.GetChar(t, 0) DO t := restless; INC(n) END;
    Show("by a method", n)
  END ByMethod;

BEGIN
  Show("flat", Occurrences("abababa", Text.Sub("xaba", 1)));
  Show("wide", Occurrences(W"abababa", "ba"));
  Show("empty", Occurrences("", ""));
  Show("past the end", Runaway("abcde", 0, 2));
  Show("before the start", Runaway("abcde", 3, -1));
  Show("no text", Runaway(NIL, 0, 1));
  Changing();
  ThroughCapturedAlias("aab");
  ByMethod(NEW(Restless))
END Main.
