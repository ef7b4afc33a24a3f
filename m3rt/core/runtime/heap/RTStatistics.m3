<*COLD*> UNSAFE MODULE RTStatistics;

IMPORT RTIO, RTRegion, RTSettings;

VAR totalSeconds, longestSeconds: LONGREAL; mostLive: INTEGER;

PROCEDURE NoteCollection (live: INTEGER; seconds: LONGREAL) =
  BEGIN
    INC(collections);
    liveBytes := live;
    mostLive := MAX(mostLive, live);
    totalSeconds := totalSeconds + seconds;
    longestSeconds := MAX(longestSeconds, seconds);
    IF RTSettings.statistics >= 2 THEN
      RTIO.PutText("gc ");
      RTIO.PutInt(collections);
      PutBytes(": live ", VAL(live, LONGINT));
      PutBytes(", heap ", VAL(RTRegion.mappedBytes, LONGINT));
      PutTime(", took ", seconds);
      EndLine()
    END
  END NoteCollection;

PROCEDURE Print () =
  BEGIN
    RTIO.PutText("gc: collections ");
    RTIO.PutInt(collections);
    PutTime(", total ", totalSeconds);
    PutTime(", longest ", longestSeconds);
    PutBytes(", allocated ", allocatedBytes);
    PutBytes(", most live ", VAL(mostLive, LONGINT));
    PutBytes(", largest heap ", VAL(RTRegion.peakBytes, LONGINT));
    EndLine()
  END Print;

PROCEDURE PutBytes (label: TEXT; bytes: LONGINT) =
  BEGIN
    PutTenths(label, bytes * 10L DIV (1024L * 1024L), " MB")
  END PutBytes;

PROCEDURE PutTime (label: TEXT; seconds: LONGREAL) =
  BEGIN
    PutTenths(label, VAL(ROUND(MIN(seconds * 1.0D4, 2.0D9)), LONGINT), " ms")
  END PutTime;

PROCEDURE PutTenths (label: TEXT; tenths: LONGINT; unit: TEXT) =
  BEGIN
    RTIO.PutText(label);
    RTIO.PutLong(tenths DIV 10L);
    RTIO.PutChar('.');
    RTIO.PutLong(tenths MOD 10L);
    RTIO.PutText(unit)
  END PutTenths;

PROCEDURE EndLine () =
  BEGIN
    RTIO.PutChar('\n');
    RTIO.Flush()
  END EndLine;

BEGIN
END RTStatistics.
