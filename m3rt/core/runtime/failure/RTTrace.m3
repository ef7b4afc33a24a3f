<*COLD*> UNSAFE MODULE RTTrace;

IMPORT RT0, RTImage, RTIO, RTSource, RTUnwind, Text;
FROM RTText IMPORT StartsWith;

CONST MaxFrames = 64; MaxLines = 40;

(* Show the program's procedures on the caller's stack to "visit", and tell
   whether that was all of them. *)
PROCEDURE Walk (visit: PROCEDURE (READONLY place: RTSource.Place; calls: INTEGER)): BOOLEAN =
  VAR
    frames: ARRAY [0 .. MaxFrames - 1] OF RTUnwind.Frame;
    count := RTUnwind.Trace(ADR(frames[0]), MaxFrames);
    i, shown := 0;
    atBase := FALSE;

  PROCEDURE Filter (READONLY place: RTSource.Place; inlined: BOOLEAN) =
    BEGIN
      atBase := atBase OR StartsWith(place.symbol, "RTUnwind__CallOutermost")
                  OR StartsWith(place.symbol, "RTStack__Run")
                  OR StartsWith(place.symbol, "RTHost__CallC")
                  OR StartsWith(place.symbol, "Thread.Run\000");
      IF atBase OR IsRuntime(place.symbol) THEN RETURN END;
      IF inlined THEN visit(place, 1) ELSE visit(place, frames[i].calls) END;
      INC(shown)
    END Filter;

  BEGIN
    WHILE i < count AND shown < MaxLines AND NOT atBase DO
      RTSource.Describe(frames[i].code, Filter);
      INC(i)
    END;
    RETURN atBase OR shown = 0 OR i = count AND count < MaxFrames
  END Walk;

PROCEDURE Print () =
  VAR lead := "    in ";

  PROCEDURE PutLine (READONLY place: RTSource.Place; calls: INTEGER) =
    BEGIN
      RTIO.PutText(lead);
      lead := "    called from ";
      PutSymbol(place.symbol);
      IF place.file # NIL THEN
        RTIO.PutText(" at ");
        RTIO.PutString(place.file);
        RTIO.PutChar(':');
        RTIO.PutInt(place.line)
      END;
      IF calls > 1 THEN RTIO.PutText(" ("); RTIO.PutInt(calls); RTIO.PutText(" times)") END;
      RTIO.PutChar('\n')
    END PutLine;

  BEGIN
    IF NOT Walk(PutLine) THEN RTIO.PutText("    and more\n") END
  END Print;

PROCEDURE FindInnermost (VAR file: RT0.String; VAR line: INTEGER) =
  PROCEDURE Note (READONLY place: RTSource.Place; <*UNUSED*> calls: INTEGER) =
    BEGIN
      IF file = NIL THEN file := place.file; line := place.line END
    END Note;
  BEGIN
    file := NIL;
    EVAL Walk(Note)
  END FindInnermost;

PROCEDURE PutName (code: ADDRESS) =
  VAR symbol := RTImage.Symbol(RTImage.LinkedAddress(code));
  BEGIN
    IF symbol = NIL THEN RTIO.PutAddr(code) ELSE PutSymbol(symbol) END
  END PutName;

PROCEDURE IsRuntime (symbol: RT0.String): BOOLEAN =
  BEGIN
    RETURN StartsWith(symbol, "RT") AND LOOPHOLE(symbol + 2, RT0.String)^ IN SET OF CHAR{'A' .. 'Z'}
             OR StartsWith(symbol, "RuntimeError__")
  END IsRuntime;

(* "Interface__Name" becomes "Interface.Name", and "Module..body" is put in words. *)
PROCEDURE PutSymbol (next: RT0.String) =
  CONST Shadowing = "user."; (* marks a unit that has the name of one in the library *)
  VAR qualified := FALSE;
  BEGIN
    IF StartsWith(next, Shadowing) THEN INC(next, Text.Length(Shadowing)) END;
    WHILE next^ # '\000' DO
      IF StartsWith(next, "..body") THEN
        RTIO.PutText(" (module body)");
        INC(next, Text.Length("..body"))
      ELSIF NOT qualified AND StartsWith(next, "__") THEN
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
