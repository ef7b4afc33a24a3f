MODULE Main;

IMPORT Fmt, IO, Length;

PROCEDURE Show (from, to: TEXT) =
  BEGIN
    TRY
      WITH amount = Fmt.LongReal(Length.Convert(1.0D0, from, to), Fmt.Style.Fix, 2) DO
        IO.Put("one " & from & " = " & amount & " " & to & "\n")
      END
    EXCEPT Length.UnknownUnit(name) =>
      IO.Put("what is a " & name & "?\n")
    END
  END Show;

BEGIN
  Show("mile", "foot");
  Show("metre", "inch");
  Show("cubit", "foot")
END Main.
