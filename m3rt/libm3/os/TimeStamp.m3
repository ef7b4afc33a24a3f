MODULE TimeStamp;

IMPORT OSRandom, Process, Time, Word;

CONST
  UnitsPerSecond = 65536.0D0;
  TimeBytes = 6;
  ProcessBytes = 4;

VAR
  lock := NEW(MUTEX);
  latest := 0L;
  origin: ARRAY [TimeBytes + ProcessBytes .. LAST(Bytes)] OF Byte;

PROCEDURE Spell (n: LONGINT; VAR bytes: ARRAY OF Byte) =
  BEGIN
    FOR i := LAST(bytes) TO 0 BY -1 DO
      bytes[i] := VAL(n MOD 256L, INTEGER);
      n := n DIV 256L
    END
  END Spell;

PROCEDURE New (): T =
  VAR t: T;
  BEGIN
    LOCK lock DO
      latest := MAX(latest + 1L, FLOOR(Time.Now() * UnitsPerSecond, LONGINT));
      Spell(latest, SUBARRAY(t.r, 0, TimeBytes))
    END;
    Spell(VAL(Process.GetMyID(), LONGINT), SUBARRAY(t.r, TimeBytes, ProcessBytes));
    SUBARRAY(t.r, FIRST(origin), NUMBER(origin)) := origin;
    RETURN t
  END New;

PROCEDURE ToTime (READONLY t: T): Time.T =
  VAR units := 0.0D0;
  BEGIN
    FOR i := 0 TO TimeBytes - 1 DO units := 256.0D0 * units + FLOAT(t.r[i], LONGREAL) END;
    RETURN units / UnitsPerSecond
  END ToTime;

PROCEDURE Compare (READONLY t1, t2: T): [-1 .. 1] =
  BEGIN
    FOR i := 0 TO LAST(Bytes) DO
      IF t1.r[i] # t2.r[i] THEN RETURN ORD(t1.r[i] > t2.r[i]) - ORD(t1.r[i] < t2.r[i]) END
    END;
    RETURN 0
  END Compare;

PROCEDURE Equal (READONLY t1, t2: T): BOOLEAN =
  BEGIN
    RETURN t1 = t2
  END Equal;

PROCEDURE Min (READONLY t1, t2: T): T =
  BEGIN
    IF Compare(t1, t2) <= 0 THEN RETURN t1 ELSE RETURN t2 END
  END Min;

PROCEDURE Max (READONLY t1, t2: T): T =
  BEGIN
    IF Compare(t1, t2) >= 0 THEN RETURN t1 ELSE RETURN t2 END
  END Max;

PROCEDURE Hash (READONLY t: T): INTEGER =
  (* The exclusive or of four little-endian numbers. *)
  VAR folded := ARRAY [0 .. 3] OF INTEGER{0, ..};
  BEGIN
    FOR i := 0 TO LAST(Bytes) DO folded[i MOD 4] := Word.Xor(folded[i MOD 4], t.r[i]) END;
    IF folded[3] >= 128 THEN DEC(folded[3], 256) END;
    RETURN ((folded[3] * 256 + folded[2]) * 256 + folded[1]) * 256 + folded[0]
  END Hash;

BEGIN
  OSRandom.Fill(origin)
END TimeStamp.
