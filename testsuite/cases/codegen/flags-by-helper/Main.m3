MODULE Main;
(* This module never names FloatMode, and uses none of its results. *)
IMPORT Flags, Math, RTCollector;

VAR zero := 0.0D0; large := 1.0D300; count := 16777217; kept: REFANY;

PROCEDURE Guarded (x: LONGREAL): LONGREAL =
  BEGIN IF x = 0.0D0 THEN RETURN x ELSE RETURN 1.0D0 / x END END Guarded;

BEGIN
  EVAL 1.0D0 / zero; Flags.Report("quotient");
  EVAL large * large; Flags.Report("product");
  EVAL Guarded(zero); Flags.Report("guarded");
  EVAL FLOAT(large, REAL); Flags.Report("narrowed");
  EVAL FLOAT(count, REAL); Flags.Report("converted");
  EVAL Math.sqrt(-large); Flags.Report("root");
  EVAL Math.rint(2.5D0); Flags.Report("rint");
  FOR i := 1 TO 1000 DO kept := NEW(REF ARRAY OF CHAR, 100) END; RTCollector.Collect(); Flags.Report("collection")
END Main.
