(* IF tries its conditions in order, and EXIT leaves the nearest loop from inside any other statement. *)
MODULE Main;
IMPORT IO, Fmt;
EXCEPTION Stop;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Ask(n: INTEGER; answer: BOOLEAN): BOOLEAN = BEGIN N(n); RETURN answer END Ask;
PROCEDURE Early(n: INTEGER) = BEGIN LOOP REPEAT IF n = 0 THEN RETURN END; DEC(n); N(n) UNTIL FALSE END END Early;
VAR k := 0; any: REFANY := "text"; mu := NEW(MUTEX); flag: BOOLEAN;
BEGIN
  IF Ask(1, FALSE) THEN S("a") ELSIF Ask(2, TRUE) THEN S("b") ELSIF Ask(3, TRUE) THEN S("c") ELSE S("d") END;
  IF Ask(4, FALSE) THEN ELSIF Ask(5, FALSE) THEN END; IF FALSE THEN S("e") ELSIF TRUE THEN ELSE S("f") END; L("if");
  flag := Ask(1, FALSE) AND Ask(2, TRUE) OR NOT Ask(3, FALSE) AND (Ask(4, TRUE) OR Ask(5, TRUE)); Y(flag);
  EVAL Ask(6, TRUE) AND FALSE; EVAL Ask(7, FALSE) OR TRUE; EVAL FALSE AND Ask(8, TRUE); Y(NOT NOT flag); Y(1 < 2 = flag); Y(NOT k = 1); L(" conditions");
  WHILE Ask(k, k < 2) DO INC(k) END; REPEAT DEC(k) UNTIL Ask(k, TRUE); WHILE FALSE DO S("never") END; REPEAT UNTIL TRUE; L("tests");
  FOR i := 1 TO 2 DO
    LOOP CASE i OF 1 => EXIT ELSE WITH j = i DO EXIT END END END; (* WARNING unused-name *)
    WHILE TRUE DO TYPECASE any OF TEXT => EXIT ELSE END END;
    REPEAT LOCK mu DO EXIT END UNTIL Ask(0, TRUE);
    LOOP TRY RAISE Stop EXCEPT Stop => VAR local := i; BEGIN N(local); EXIT END END END
  END;
  L("exits");
  FOR i := 1 TO 3 DO FOR j := 1 TO 3 DO IF j > i THEN EXIT END; N(10 * i + j) END; IF i = 2 THEN EXIT END END; Early(2); L("nested");
  BEGIN END; BEGIN BEGIN S("inner"); END; END; CASE k OF | 1 => | 2 => END; TRY FINALLY END; TRY EXCEPT END; TRY EXCEPT | Stop => ELSE END; L("empty"); (* WARNING incomplete-case *)
END Main.
