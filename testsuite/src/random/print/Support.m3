MODULE Support;
(* What is COLD is not copied into every caller, which would slow the build. *)
IMPORT Cstdio, Text, TextClass;

VAR litter: REF ARRAY OF INTEGER;

PROCEDURE Put (c: CHAR) =
  BEGIN
    EVAL Cstdio.putc(ORD(c), Cstdio.get_stdout())
  END Put;

(* The digits of "-n", since the least number has no positive counterpart. *)
PROCEDURE PutNegated (n: LONGINT) =
  VAR digit := (10L - n MOD 10L) MOD 10L;
  BEGIN
    IF n <= -10L THEN PutNegated((n + digit) DIV 10L) END;
    Put(VAL(ORD('0') + VAL(digit, INTEGER), CHAR))
  END PutNegated;

<*COLD*> PROCEDURE Say (n: LONGINT) =
  BEGIN
    IF n < 0L THEN Put('-'); PutNegated(n) ELSE PutNegated(-n) END;
    Put(' ')
  END Say;

<*COLD*> PROCEDURE SayReal (x: LONGREAL) =
  VAR scale := 1180591620717411303424.0D0; (* two to the 70th *)
  BEGIN
    FOR i := 1 TO 13 DO Say(TRUNC(x * scale, LONGINT)); scale := scale / 1024.0D0 END
  END SayReal;

<*COLD*> PROCEDURE SayText (t: TEXT) =
  VAR sum := 0;
  BEGIN
    IF t = NIL THEN Say(-1L); RETURN END;
    FOR i := 0 TO Text.Length(t) - 1 DO sum := (sum * 31 + ORD(Text.GetWideChar(t, i))) MOD 1000003 END;
    Say(VAL(Text.Length(t), LONGINT));
    Say(VAL(sum, LONGINT))
  END SayText;

<*COLD*> PROCEDURE EndLine (tag: CARDINAL) =
  BEGIN
    Put('#'); PutNegated(-VAL(tag, LONGINT)); Put('\n')
  END EndLine;

<*COLD*> PROCEDURE Litter (count: CARDINAL) =
  BEGIN
    FOR i := 1 TO count DO
      litter := NEW(REF ARRAY OF INTEGER, i * 37 MOD 100);
      FOR j := 0 TO LAST(litter^) DO litter[j] := -1 END
    END
  END Litter;

TYPE Watched = TEXT OBJECT watcher: Watcher OVERRIDES get_info := GetInfo; get_char := GetChar END;

PROCEDURE WatchedText (watcher: Watcher): TEXT =
  BEGIN
    RETURN NEW(Watched, watcher := watcher)
  END WatchedText;

PROCEDURE GetInfo (t: Watched; VAR info: TextClass.Info) =
  <*FATAL Signal*>
  BEGIN
    info := TextClass.Info{start := NIL, length := 1, wide := FALSE};
    t.watcher()
  END GetInfo;

PROCEDURE GetChar (t: Watched; <*UNUSED*> i: CARDINAL): CHAR =
  <*FATAL Signal*>
  BEGIN
    t.watcher();
    RETURN 'w'
  END GetChar;

BEGIN
END Support.
