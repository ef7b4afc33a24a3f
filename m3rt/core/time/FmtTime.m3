MODULE FmtTime;

IMPORT Date, Fmt, Time;

PROCEDURE TwoDigits (n: CARDINAL; padding := '0'): TEXT =
  BEGIN
    RETURN Fmt.Pad(Fmt.Int(n), 2, padding)
  END TwoDigits;

PROCEDURE DateShort (READONLY d: Date.T): TEXT =
  BEGIN
    RETURN Month[d.month] & " " & TwoDigits(d.day, ' ') & " " & TwoDigits(d.hour) & ":"
             & TwoDigits(d.minute)
  END DateShort;

PROCEDURE DateLong (READONLY d: Date.T): TEXT =
  BEGIN
    RETURN WeekDay[d.weekDay] & " " & DateShort(d) & ":" & TwoDigits(d.second) & " " & d.zone & " "
             & Fmt.Pad(Fmt.Int(d.year), 4)
  END DateLong;

PROCEDURE Long (t: Time.T; z: Date.TimeZone := NIL): TEXT =
  BEGIN
    RETURN DateLong(Date.FromTime(t, z))
  END Long;

PROCEDURE Short (t: Time.T; z: Date.TimeZone := NIL): TEXT =
  BEGIN
    RETURN DateShort(Date.FromTime(t, z))
  END Short;

BEGIN
END FmtTime.
