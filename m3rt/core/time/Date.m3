MODULE Date;

IMPORT OSClock, Time;

CONST
  SecondsPerDay = 86400L;
  DaysPer400Years = 146097L;
  EpochDay = 719528L; (* of 1 January 1970, counting from that of the year 0 *)
  EpochWeekDay = WeekDay.Thu;
  LastExactYear = 285000000; (* 2^53 seconds *)

REVEAL TimeZone = BRANDED "Date.TimeZone" REF RECORD local: BOOLEAN END;

PROCEDURE FirstDay (year: LONGINT; month: Month): LONGINT =
  (* The number of the month's first day, counting from the epoch. *)
  CONST Before = ARRAY Month OF LONGINT{
    0L, 31L, 59L, 90L, 120L, 151L, 181L, 212L, 243L, 273L, 304L, 334L};
  VAR
    last := year - VAL(ORD(month <= Month.Feb), LONGINT); (* year whose February is over *)
    leapDays := last DIV 4L - last DIV 100L + last DIV 400L + 1L;
  BEGIN
    RETURN 365L * year + leapDays + Before[month] - EpochDay
  END FirstDay;

PROCEDURE FromTime (t: Time.T; z: TimeZone := NIL): T =
  VAR
    d := T{0, Month.Dec, 1, 0, 0, 0, offset := 0, zone := "GMT", weekDay := EpochWeekDay};
    seconds := FLOOR(t, LONGINT);
    day, year: LONGINT;
  BEGIN
    IF z = NIL THEN z := Local END;
    IF z.local THEN d.zone := OSClock.LocalZone(seconds, d.offset) END;
    seconds := seconds - VAL(d.offset, LONGINT);

    day := seconds DIV SecondsPerDay;
    year := (day + EpochDay) * 400L DIV DaysPer400Years + 1L; (* never too early *)
    WHILE FirstDay(year, Month.Jan) > day DO year := year - 1L END;
    WHILE FirstDay(year, d.month) > day DO DEC(d.month) END;
    d.year := VAL(year, INTEGER);
    d.day := VAL(day - FirstDay(year, d.month), INTEGER) + 1;
    d.weekDay := VAL((VAL(day MOD 7L, INTEGER) + ORD(EpochWeekDay)) MOD 7, WeekDay);

    WITH s = VAL(seconds MOD SecondsPerDay, INTEGER) DO
      d.hour := s DIV 3600;
      d.minute := s DIV 60 MOD 60;
      d.second := s MOD 60
    END;
    RETURN d
  END FromTime;

PROCEDURE ToTime (READONLY d: T): Time.T RAISES {Error} =
  BEGIN
    IF d.year > LastExactYear THEN RAISE Error END;
    RETURN FLOAT(FirstDay(VAL(d.year, LONGINT), d.month) * SecondsPerDay, LONGREAL)
             + FLOAT((((d.day - 1) * 24 + d.hour) * 60 + d.minute) * 60 + d.second, LONGREAL)
             + FLOAT(d.offset, LONGREAL)
  END ToTime;

BEGIN
  Local := NEW(TimeZone, local := TRUE);
  UTC := NEW(TimeZone, local := FALSE)
END Date.
