MODULE Flags;
IMPORT FloatMode, IO;
FROM FloatMode IMPORT Flag;
<*FATAL FloatMode.Failure*>

CONST Names = ARRAY [Flag.Invalid .. Flag.DivByZero] OF TEXT{"invalid", "inexact", "overflow", "underflow", "zero"};

PROCEDURE Report (what: TEXT) =
  VAR flags := FloatMode.SetFlags(FloatMode.NoFlags);
  BEGIN
    IO.Put(what & ":");
    FOR flag := FIRST(Names) TO LAST(Names) DO IF flag IN flags THEN IO.Put(" " & Names[flag]) END END;
    IO.Put("\n")
  END Report;

BEGIN
  EVAL FloatMode.SetFlags(FloatMode.NoFlags)
END Flags.
