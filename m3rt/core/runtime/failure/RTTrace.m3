UNSAFE MODULE RTTrace;

IMPORT RT0, RTIO, RTSymbol, RTUnwind;
FROM RTText IMPORT StartsWith;

CONST MaxFrames = 64;

PROCEDURE Print () =
  VAR
    frames: ARRAY [0 .. MaxFrames - 1] OF RTUnwind.Frame;
    count := RTUnwind.Trace(ADR(frames[0]), MaxFrames);
    lead := "    in ";
  BEGIN
    FOR i := 0 TO count - 1 DO
      WITH symbol = RTSymbol.Name(frames[i].procedure) DO
        IF symbol # NIL THEN
          IF StartsWith(symbol, "RTUnwind__CallOutermost") OR StartsWith(symbol, "RTNative__Run") THEN
            RETURN
          ELSIF NOT IsRuntime(symbol) THEN
            RTIO.PutText(lead);
            PutSymbol(symbol);
            IF frames[i].calls > 1 THEN
              RTIO.PutText(" (");
              RTIO.PutInt(frames[i].calls);
              RTIO.PutText(" nested calls)")
            END;
            RTIO.PutChar('\n');
            lead := "    called from "
          END
        END
      END
    END;
    IF count = MaxFrames THEN RTIO.PutText("    and more\n") END
  END Print;

PROCEDURE PutName (code: ADDRESS) =
  VAR symbol := RTSymbol.Name(code);
  BEGIN
    IF symbol = NIL THEN RTIO.PutAddr(code) ELSE PutSymbol(symbol) END
  END PutName;

PROCEDURE IsRuntime (symbol: RT0.String): BOOLEAN =
  BEGIN
    RETURN StartsWith(symbol, "RT") AND LOOPHOLE(symbol + 2, RT0.String)^ IN SET OF CHAR{'A' .. 'Z'}
  END IsRuntime;

(* "Interface__Name" becomes "Interface.Name". *)
PROCEDURE PutSymbol (next: RT0.String) =
  VAR qualified := FALSE;
  BEGIN
    WHILE next^ # '\000' DO
      IF NOT qualified AND StartsWith(next, "__") THEN
        RTIO.PutChar('.');
        INC(next, 2);
        qualified := TRUE
      ELSE
        RTIO.PutChar(next^);
        qualified := qualified OR next^ = '.';
        INC(next)
      END
    END
  END PutSymbol;

BEGIN
END RTTrace.
