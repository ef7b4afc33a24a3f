UNSAFE MODULE Main;
(* The C function hides its pointer while the collector runs, as an optimizer may. *)
IMPORT Fmt, IO, RTCollector;

TYPE
  Numbers = REF ARRAY OF INTEGER;
  Slice = RECORD first: ADDRESS; count: INTEGER END;
  Reader = PROCEDURE (VAR first: INTEGER; meanwhile: PROCEDURE ()): INTEGER;

<*EXTERNAL*> PROCEDURE read_later (VAR first: INTEGER; meanwhile: PROCEDURE ()): INTEGER;

<*EXTERNAL*> PROCEDURE read_slice_later (slice: Slice; meanwhile: PROCEDURE ()): INTEGER;

VAR junk: Numbers; reader: Reader := read_later;

<*COLD*> PROCEDURE Filled (value: INTEGER): Numbers =
  VAR a := NEW(Numbers, 2000);
  BEGIN
    FOR i := 0 TO LAST(a^) DO a[i] := value END;
    RETURN a
  END Filled;

PROCEDURE Churn () =
  BEGIN
    RTCollector.Collect();
    FOR i := 1 TO 50 DO junk := Filled(-1) END
  END Churn;

PROCEDURE Fresh (): Numbers =
  BEGIN
    Churn();
    RETURN Filled(7)
  END Fresh;

<*COLD*> PROCEDURE Direct (): INTEGER = BEGIN RETURN read_later(Fresh()[1000], Churn) END Direct;
<*COLD*> PROCEDURE Indirect (): INTEGER = BEGIN RETURN reader(Fresh()[1000], Churn) END Indirect;
<*COLD*> PROCEDURE InRecord (): INTEGER = BEGIN RETURN read_slice_later(Slice{ADR(Fresh()[1000]), 1}, Churn) END InRecord;

BEGIN
  IO.Put(Fmt.Int(Direct()) & " " & Fmt.Int(Indirect()) & " " & Fmt.Int(InRecord()) & "\n")
END Main.
