MODULE Work;

IMPORT Fmt, RTCollector, Text;

VAR m := NEW(MUTEX); calls := 0;

PROCEDURE Locked (callback: PROCEDURE ()) =
  BEGIN
    LOCK m DO TRY callback() FINALLY INC(calls, ORD(Churn())) END END
  END Locked;

PROCEDURE Calls (): INTEGER =
  BEGIN
    LOCK m DO RETURN calls END
  END Calls;

PROCEDURE Nothing () = BEGIN END Nothing;

PROCEDURE Churn (): BOOLEAN =
  VAR kept := Fmt.Int(12345); length := 0;
  BEGIN
    RTCollector.Collect();
    FOR i := 10000 TO 29999 DO INC(length, Text.Length(Fmt.Int(i))) END;
    RETURN length = 100000 AND Text.Equal(kept, "12345")
  END Churn;

BEGIN
END Work.
