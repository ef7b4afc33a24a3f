(* FINALLY runs once on each way out, in order, at module level too, with outcomes pending at several depths. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE Pair = RECORD a, b: INTEGER END;
EXCEPTION Inner(INTEGER); Outer;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Ways(way: INTEGER): Pair RAISES {Outer} =
  VAR p := Pair{way, 0};
  BEGIN
    TRY
      FOR i := 1 TO 2 DO
        TRY
          TRY
            CASE way OF 0 => | 1 => EXIT | 2 => RETURN p | 3 => RAISE Inner(i) ELSE RAISE Outer END
          EXCEPT Inner(n) => IF n = 2 THEN RETURN Pair{way, 50} END
          END
        FINALLY INC(p.b); S("in")
        END
      END;
      RETURN p
    FINALLY p.b := -1; S("out")
    END
  END Ways;
PROCEDURE Converted() RAISES {Inner, Outer} = BEGIN TRY RAISE Inner(1) FINALLY RAISE Outer END END Converted;
PROCEDURE Quiet() RAISES {Inner} = BEGIN LOOP TRY RAISE Inner(2) FINALLY EXIT END END END Quiet;
PROCEDURE Fail(): INTEGER RAISES {Outer} = BEGIN RAISE Outer END Fail;
PROCEDURE Unfinished(): INTEGER = BEGIN TRY TRY RETURN Fail() FINALLY S("left") END EXCEPT Outer => RETURN 4 END END Unfinished;
PROCEDURE Recursive(n: INTEGER): INTEGER = BEGIN TRY RETURN n FINALLY IF n > 0 THEN N(Recursive(n - 1)) END END END Recursive;
PROCEDURE Nested(n: INTEGER) RAISES {Inner} =
  BEGIN TRY RAISE Inner(n) FINALLY IF n > 0 THEN TRY Nested(n - 1) EXCEPT Inner(k) => N(k) END END END END Nested;
PROCEDURE Declares() = BEGIN TRY RETURN FINALLY VAR n := 3; PROCEDURE Say() = BEGIN N(n); RETURN END Say; BEGIN Say(); Say() END END END Declares;
BEGIN
  FOR way := 0 TO 4 DO TRY N(Ways(way).b) EXCEPT Outer => S("raised") END; L("way") END;
  TRY Quiet(); Converted() EXCEPT Outer => S("converted") | Inner => S("inner") END; N(Unfinished()); L("replaced");
  N(Recursive(2)); TRY Nested(3) EXCEPT Inner(k) => N(k) END; Declares(); L("pending at several depths");
  TRY TRY S("body") FINALLY TRY S("first") FINALLY S("second") END END FINALLY L("last") END
END Main.
