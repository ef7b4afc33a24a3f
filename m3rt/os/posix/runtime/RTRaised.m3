UNSAFE MODULE RTRaised;

IMPORT RT0;

PROCEDURE Note (exception: RT0.ExceptionPtr; file: RT0.String; line: INTEGER) =
  VAR mine := Mine();
  BEGIN
    mine^ := T{RT0.RaiseActivation{exception, NIL, line}, RT0.ModuleInfo{file}};
    IF file # NIL THEN mine.activation.module := ADR(mine.module) END
  END Note;

BEGIN
END RTRaised.
