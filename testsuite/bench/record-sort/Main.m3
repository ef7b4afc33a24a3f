(* Sorting records: a merge sort whose order is a procedure parameter. *)
MODULE Main;
IMPORT IO, Fmt;

CONST Count = 1000000;

TYPE
  Parcel = RECORD id, weight: INTEGER; zone: [0 .. 99]; urgent: BOOLEAN END;
  Order  = PROCEDURE (READONLY a, b: Parcel): BOOLEAN;

VAR seed := 1;

PROCEDURE Random (bound: INTEGER): INTEGER =
  BEGIN
    seed := (seed * 1021 + 7) MOD 2097143;
    RETURN seed MOD bound
  END Random;

PROCEDURE Lighter (READONLY a, b: Parcel): BOOLEAN =
  BEGIN
    RETURN a.weight < b.weight
  END Lighter;

PROCEDURE Earlier (READONLY a, b: Parcel): BOOLEAN =
  BEGIN
    RETURN a.id < b.id
  END Earlier;

PROCEDURE Sooner (READONLY a, b: Parcel): BOOLEAN =
  BEGIN
    IF a.urgent # b.urgent THEN RETURN a.urgent END;
    RETURN a.zone < b.zone
  END Sooner;

PROCEDURE Sort (VAR a, spare: ARRAY OF Parcel; before: Order) =
  VAR half := NUMBER(a) DIV 2; left := 0; right := half; next := 0;
  BEGIN
    IF half = 0 THEN RETURN END;
    Sort(SUBARRAY(a, 0, half), spare, before);
    Sort(SUBARRAY(a, half, NUMBER(a) - half), spare, before);
    SUBARRAY(spare, 0, half) := SUBARRAY(a, 0, half);
    WHILE left < half DO
      IF right < NUMBER(a) AND before(a[right], spare[left]) THEN
        a[next] := a[right]; INC(right)
      ELSE
        a[next] := spare[left]; INC(left)
      END;
      INC(next)
    END
  END Sort;

PROCEDURE SortAndReport (label: TEXT; before: Order) =
  VAR digest := 0;
  BEGIN
    Sort(parcels^, spare^, before);
    FOR i := 0 TO LAST(parcels^) DO digest := (digest * 31 + parcels[i].id) MOD 1000003 END;
    IO.Put(label & " " & Fmt.Int(digest) & "\n")
  END SortAndReport;

VAR parcels, spare := NEW(REF ARRAY OF Parcel, Count);
BEGIN
  FOR i := 0 TO LAST(parcels^) DO
    WITH parcel = parcels[i] DO
      parcel.id := i;
      parcel.weight := Random(1000000);
      parcel.zone := Random(100);
      parcel.urgent := Random(8) = 0
    END
  END;
  FOR round := 1 TO 2 DO
    SortAndReport("weight", Lighter);
    SortAndReport("route", Sooner);
    SortAndReport("id", Earlier)
  END
END Main.
