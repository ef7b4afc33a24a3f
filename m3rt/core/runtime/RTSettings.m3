<*COLD*> UNSAFE MODULE RTSettings;

IMPORT Cstdlib, RT0, RTEnd, RTIO, RTOS, RTText, Word;

PROCEDURE Read () =
  BEGIN
    heapLimit := Number("M3_HEAP_LIMIT", LAST(INTEGER), 1, LAST(INTEGER), "a size such as 512M");
    growthPercent := Number("M3_GC_GROWTH", 150, 1, 100000, "a percentage from 1 to 100000");
    statistics := Number("M3_GC_STATS", 0, 0, 2, "0, 1 or 2");
    stress := Number("M3_GC_STRESS", 0, 0, 1, "0 or 1") = 1;
    abort := Number("M3_ABORT", 0, 0, 1, "0 or 1") = 1
  END Read;

PROCEDURE Number (name: TEXT; default, least, most: INTEGER; expected: TEXT): INTEGER =
  VAR value := LOOPHOLE(Cstdlib.getenv(RTText.Terminated(name)), RT0.String); number: INTEGER;
  BEGIN
    IF value = NIL OR value^ = '\000' THEN RETURN default END;
    number := Parse(value);
    IF number < least OR number > most THEN
      RTIO.PutText("error: ");
      RTIO.PutText(name);
      RTIO.PutText(" is \"");
      RTIO.PutString(value);
      RTIO.PutText("\", but must be ");
      RTIO.PutText(expected);
      RTIO.PutChar('\n');
      RTIO.Flush();
      RTOS.Exit(RTEnd.FailureStatus)
    END;
    RETURN number
  END Number;

(* Digits and perhaps K, M or G. Negative if malformed; "LAST(INTEGER)" if too large. *)
PROCEDURE Parse (next: RT0.String): INTEGER =
  CONST Digits = SET OF CHAR{'0' .. '9'};
  VAR number, shift := 0;
  BEGIN
    IF NOT next^ IN Digits THEN RETURN -1 END;
    WHILE next^ IN Digits DO
      IF number >= LAST(INTEGER) DIV 10 THEN
        number := LAST(INTEGER)
      ELSE
        number := 10 * number + ORD(next^) - ORD('0')
      END;
      INC(next)
    END;
    CASE next^ OF 'K', 'k' => shift := 10 | 'M', 'm' => shift := 20 | 'G', 'g' => shift := 30 ELSE END;
    IF shift > 0 THEN INC(next) END;
    IF next^ # '\000' THEN RETURN -1 END;
    IF number > Word.RightShift(LAST(INTEGER), shift) THEN RETURN LAST(INTEGER) END;
    RETURN Word.LeftShift(number, shift)
  END Parse;

BEGIN
END RTSettings.
